/**
 * @fileoverview The base class of events.
 * @provide goog.events.Event = Event
 */

import {EventId} from './eventid.js';

/** What a listener receives. It may stop the event, or veto what the sender would do next. */
class GoogEvent {
  /** What happened. */
  type: string;
  /** Where it happened. */
  target: object | null | undefined;
  /** Whose listeners are being called. */
  currentTarget: object | null | undefined;
  /** Whether `preventDefault` has been called. */
  defaultPrevented: boolean;
  /** `goog.testing.events` reads this. */
  private propagationStopped_: boolean;

  constructor(type: string | EventId<any>, target?: object | null) {
    this.type = type instanceof EventId ? type.id : type;
    this.currentTarget = this.target = target;
    this.defaultPrevented = this.propagationStopped_ = false;
  }

  /** A listener that stops the event. */
  static stopPropagation(event: GoogEvent): void {
    event.stopPropagation();
  }

  /** A listener that prevents the default action. */
  static preventDefault(event: GoogEvent): void {
    event.preventDefault();
  }

  /** Tells whether `stopPropagation` has been called. */
  hasPropagationStopped(): boolean {
    return this.propagationStopped_;
  }

  /** Ends the event's journey once the current target's listeners for this phase have run. */
  stopPropagation(): void {
    this.propagationStopped_ = true;
  }

  /** Vetoes the default action: `dispatchEvent` will return false. */
  preventDefault(): void {
    this.defaultPrevented = true;
  }
}

export {GoogEvent as Event};
