/**
 * @fileoverview Treats a click and Enter alike.
 * @provide goog.events.ActionHandler = ActionHandler
 * @provide goog.events.ActionHandler.EventType
 */

import * as userAgent from '../useragent/useragent.js';
import {listenWhileAlive} from './_relay.js';
import {ActionEvent} from './actionevent.js';
import {BeforeActionEvent} from './beforeactionevent.js';
import type {BrowserEvent} from './browserevent.js';
import {EventTarget as GoogEventTarget} from './eventtarget.js';
import {KeyCodes} from './keycodes.js';

/** The events of an `ActionHandler`. */
export enum EventType {
  ACTION = 'action',
  BEFOREACTION = 'beforeaction',
}

/** Sends `BEFOREACTION` and then `ACTION` when an element is activated. The cause then bubbles no further. */
export class ActionHandler extends GoogEventTarget {
  constructor(element: Element | Document | null) {
    super();
    listenWhileAlive(this, element, ['keydown', 'click'], this.onInput);
  }

  private onInput(cause: BrowserEvent): void {
    const activates =
      cause.type === 'click' ||
      cause.keyCode === KeyCodes.ENTER ||
      (cause.keyCode === KeyCodes.MAC_ENTER && userAgent.WEBKIT);
    if (!activates || !this.dispatchEvent(new BeforeActionEvent(cause))) return;
    try {
      this.dispatchEvent(new ActionEvent(cause));
    } finally {
      cause.stopPropagation();
    }
  }
}
