/**
 * @fileoverview A stand-in for a native `MessageEvent`.
 * @provide goog.testing.messaging.MockMessageEvent = MockMessageEvent
 */

import {BrowserEvent} from '../../events/browserevent.js';
import {Event as FakeEvent} from '../events/events.js';

/** What it is not given is null. */
export class MockMessageEvent extends FakeEvent {
  /** The message. */
  data: any;
  /** The sender's origin. */
  origin: string | null;
  /** The id of a server-sent event. */
  lastEventId: string | null;
  /** The sender. */
  source: Window | null;
  /** The ports that came with it. */
  ports: MessagePort[] | null;

  constructor(
    data: any,
    origin?: string,
    lastEventId?: string,
    source?: Window | null,
    ports?: MessagePort[] | null,
  ) {
    super('message');
    this.data = data;
    this.ports = ports ?? null;
    this.source = source ?? null;
    this.origin = origin || null;
    this.lastEventId = lastEventId || null;
  }

  /** Makes one, inside the event that listeners of `goog.events` get. */
  static wrap(
    data: any,
    origin?: string,
    lastEventId?: string,
    source?: Window | null,
    ports?: MessagePort[] | null,
  ): BrowserEvent {
    const native: any = new MockMessageEvent(data, origin, lastEventId, source, ports);
    return new BrowserEvent(native);
  }
}
