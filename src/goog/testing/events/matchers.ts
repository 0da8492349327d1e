/**
 * @fileoverview A mock's matcher for events.
 * @provide goog.testing.events.EventMatcher = EventMatcher
 */

import {Event as GoogEvent} from '../../events/event.js';
import {ArgumentMatcher} from '../mockmatchers.js';

/** Accepts a `goog.events.Event` of one type. */
export class EventMatcher extends ArgumentMatcher {
  constructor(type: string) {
    super((value) => value instanceof GoogEvent && value.type == type, `isEventOfType(${type})`);
  }
}
