/**
 * @fileoverview Focus that enters or leaves anything in an element.
 * @provide goog.events.FocusHandler = FocusHandler
 * @provide goog.events.FocusHandler.EventType
 */

import {listenWhileAlive, relay} from './_relay.js';
import type {BrowserEvent} from './browserevent.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';

/** The events of a `FocusHandler`. */
export enum EventType {
  FOCUSIN = 'focusin',
  FOCUSOUT = 'focusout',
}

/** Sends `FOCUSIN` and `FOCUSOUT` for an element and its descendants. */
export class FocusHandler extends GoogEventTarget {
  constructor(element: Element | Document | null) {
    super();
    listenWhileAlive(this, element, ['focus', 'blur'], this, true);
  }

  /** Sends the event that stands for a native one. */
  handleEvent(event: BrowserEvent | null): void {
    relay(this, event!, /^focus(in)?$/.test(event!.type) ? EventType.FOCUSIN : EventType.FOCUSOUT);
  }
}
