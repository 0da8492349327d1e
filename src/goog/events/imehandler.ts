/**
 * @fileoverview Composition with an input method editor.
 * @provide goog.events.ImeHandler = ImeHandler
 * @provide goog.events.ImeHandler.Event
 * @provide goog.events.ImeHandler.EventType
 */

import {listenWhileAlive} from './_relay.js';
import type {BrowserEvent} from './browserevent.js';
import {Event as GoogEvent} from './event.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';
import {KeyCodes} from './keycodes.js';

/** The events of an `ImeHandler`. */
export enum EventType {
  START = 'startIme',
  UPDATE = 'updateIme',
  END = 'endIme',
}

/** A step in a composition. */
class ImeEvent extends GoogEvent {
  /** The browser's event behind it. */
  reason: BrowserEvent | null;

  constructor(type: EventType, reason: BrowserEvent | null) {
    super(type);
    this.reason = reason;
  }
}

export {ImeEvent as Event};

/** Reports when the user starts, changes and ends a composition in an element. */
export class ImeHandler extends GoogEventTarget {
  /** If this is set to false, a composition is inferred from key codes. */
  static USES_COMPOSITION_EVENTS: boolean = true;

  private isComposing: boolean = false;

  constructor(element: Element | null) {
    super();
    if (!ImeHandler.USES_COMPOSITION_EVENTS) {
      listenWhileAlive(this, element, ['keydown'], this.inferFromKey);
      return;
    }
    listenWhileAlive(this, element, ['compositionstart'], (reason: BrowserEvent) => {
      if (!this.isComposing) this.report(EventType.START, reason);
    });
    listenWhileAlive(this, element, ['compositionupdate', 'text'], (reason: BrowserEvent) => {
      if (this.isComposing) this.report(EventType.UPDATE, reason);
    });
    listenWhileAlive(this, element, ['compositionend'], (reason: BrowserEvent) =>
      this.report(EventType.END, reason),
    );
  }

  /** Tells whether a composition is under way. */
  isImeMode(): boolean {
    return this.isComposing;
  }

  private inferFromKey(reason: BrowserEvent): void {
    const code = reason.keyCode;
    if (code === KeyCodes.WIN_IME) {
      this.report(this.isComposing ? EventType.UPDATE : EventType.START, reason);
    } else if (this.isComposing && code !== KeyCodes.SHIFT && code !== KeyCodes.CTRL) {
      this.report(EventType.END, reason);
    }
  }

  private report(type: EventType, reason: BrowserEvent): void {
    this.isComposing = type !== EventType.END;
    this.dispatchEvent(new ImeEvent(type, reason));
  }
}
