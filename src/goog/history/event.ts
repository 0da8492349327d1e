/**
 * @fileoverview The event of a history object.
 * @provide goog.history.Event = Event
 */

import {Event as GoogEvent} from '../events/event.js';
import {EventType} from './eventtype.js';

/** Says that the token has changed. */
class HistoryEvent extends GoogEvent {
  /** The new token. */
  token: string;
  /** True if the user went there, by a link or the browser's buttons; false if the program set it. */
  isNavigation: boolean;

  constructor(token: string, isNavigation: boolean) {
    super(EventType.NAVIGATE);
    this.isNavigation = isNavigation;
    this.token = token;
  }
}

export {HistoryEvent as Event};
