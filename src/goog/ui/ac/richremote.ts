/**
 * @fileoverview Suggestions from a server that draw and write themselves.
 * @provide goog.ui.ac.RichRemote = RichRemote
 */

import {offerParts, POLL_INTERVAL} from './_remote-parts.js';
import type {Row} from './_types.js';
import {Remote} from './remote.js';
import {Renderer} from './renderer.js';
import {RichInputHandler} from './richinputhandler.js';
import {RichRemoteArrayMatcher, type RowBuilder} from './richremotearraymatcher.js';

function renderRow(row: Row, token: string, element: Element): void {
  row.data.render(element, token);
}

/** An `AutoComplete` that is put together round a `RichRemoteArrayMatcher`. */
export class RichRemote extends Remote {
  constructor(url: string, input: Element | null, multi?: boolean, useSimilar?: boolean) {
    offerParts({
      matcher: new RichRemoteArrayMatcher(url, !useSimilar),
      renderer: new Renderer(null, {renderRow}),
      field: new RichInputHandler(null, null, !!multi, POLL_INTERVAL),
    });
    super(url, input);
  }

  /** Sets what makes the rows. */
  setRowBuilder(builder: RowBuilder): void {
    (this.matcher_ as RichRemoteArrayMatcher).setRowBuilder(builder);
  }

  /** Sets a function that is given the rows, and returns those to show. */
  setRowFilter(filter: ((rows: any[]) => any[]) | null): void {
    (this.matcher_ as RichRemoteArrayMatcher).setRowFilter(filter);
  }
}
