/**
 * @fileoverview The event that announces an activation.
 * @provide goog.events.BeforeActionEvent = BeforeActionEvent
 */

import {BrowserEvent} from './browserevent.js';

/** What an `ActionHandler` sends first. Vetoing it cancels the action. */
export class BeforeActionEvent extends BrowserEvent {
  constructor(cause: BrowserEvent) {
    super(cause.getBrowserEvent());
    this.type = 'beforeaction';
  }
}
