/**
 * @fileoverview Suggestions for a text field, from a server.
 * @provide goog.ui.ac.Remote = Remote
 */

import {POLL_INTERVAL, takeParts} from './_remote-parts.js';
import {AutoComplete} from './autocomplete.js';
import {InputHandler} from './inputhandler.js';
import {RemoteArrayMatcher} from './remotearraymatcher.js';
import {Renderer} from './renderer.js';

/** An `AutoComplete` that is put together round a `RemoteArrayMatcher`. */
export class Remote extends AutoComplete {
  /**
   * @param multi Whether the field holds a list, separated by commas or semicolons.
   * @param useSimilar Whether the server may offer rows that are merely alike.
   */
  constructor(url: string, input: Element | null, multi?: boolean, useSimilar?: boolean) {
    const parts = takeParts() || {
      matcher: new RemoteArrayMatcher(url, !useSimilar),
      renderer: new Renderer(),
      field: new InputHandler(null, null, !!multi, POLL_INTERVAL),
    };
    super(parts.matcher, parts.renderer, parts.field);
    this.registerDisposable(parts.matcher);
    parts.field.attachAutoComplete(this);
    parts.field.attachInputs(input);
  }

  /** What watches the field. */
  getInputHandler(): InputHandler {
    return this.selectionHandler_ as InputHandler;
  }

  /** Sets whether the text that matches is marked, as it is by default. */
  setUseStandardHighlighting(use: boolean): void {
    (this.renderer_ as Renderer).setUseStandardHighlighting(use);
  }

  /** Sets the requests' method: `GET` by default. */
  setMethod(method: string): void {
    (this.matcher_ as RemoteArrayMatcher).setMethod(method);
  }

  /** Sets the requests' body. */
  setContent(content: string): void {
    (this.matcher_ as RemoteArrayMatcher).setContent(content);
  }

  /** Sets the requests' headers. */
  setHeaders(headers: object | null): void {
    (this.matcher_ as RemoteArrayMatcher).setHeaders(headers);
  }

  /** Sets after how many milliseconds a request is given up. 0 means never. */
  setTimeoutInterval(milliseconds: number): void {
    (this.matcher_ as RemoteArrayMatcher).setTimeoutInterval(milliseconds);
  }
}
