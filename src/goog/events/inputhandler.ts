/**
 * @fileoverview Changes to a field's text.
 * @provide goog.events.InputHandler = InputHandler
 * @provide goog.events.InputHandler.EventType
 */

import {listenWhileAlive, relay} from './_relay.js';
import type {BrowserEvent} from './browserevent.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';

/** The event of an `InputHandler`. */
export enum EventType {
  INPUT = 'input',
}

/** Sends `INPUT` when the user changes a field's value. */
export class InputHandler extends GoogEventTarget {
  constructor(element: Element | null) {
    super();
    listenWhileAlive(this, element, ['input'], this);
  }

  /** Passes on a native `input` event. */
  handleEvent(event: BrowserEvent | null): void {
    if (event!.type === 'input') relay(this, event!, EventType.INPUT);
  }
}
