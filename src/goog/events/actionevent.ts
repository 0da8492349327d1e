/**
 * @fileoverview The event of an activation.
 * @provide goog.events.ActionEvent = ActionEvent
 */

import {BrowserEvent} from './browserevent.js';

/** What an `ActionHandler` sends for a click or Enter. */
export class ActionEvent extends BrowserEvent {
  constructor(cause: BrowserEvent) {
    super(cause.getBrowserEvent());
    this.type = 'action';
  }
}
