/**
 * @fileoverview The type of history events.
 * @provide goog.history.EventType = EventType
 */

/** The event of a history object. */
export enum EventType {
  NAVIGATE = 'navigate',
}
