/**
 * @fileoverview A listener that keeps its events.
 * @provide goog.testing.events.EventObserver = EventObserver
 */

import type {Event as GoogEvent} from '../../events/event.js';
import type {EventId} from '../../events/eventid.js';

/** Pass it to `listen` in place of a function. */
export class EventObserver {
  private seen: GoogEvent[] = [];

  /** Keeps `event`. */
  handleEvent(event: GoogEvent): void {
    this.seen.push(event);
  }

  /** The events so far, or those of one type. */
  getEvents(type?: string | EventId<any>): GoogEvent[] {
    return this.seen.filter((event) => !type || event.type === String(type));
  }

  /** Forgets them. */
  clear(): void {
    this.seen = [];
  }
}
