/**
 * @fileoverview What can be dispatched.
 * @provide goog.events.EventLike = EventLike
 */

/** An event, the name or id of a type, or an object with a `type` whose properties the event gets. */
export type EventLike = string | object | null;
