/** @fileoverview The statistics events that both channel families send. */

import {Event as GoogEvent} from '../../events/event.js';
import type {EventTarget} from '../../events/eventtarget.js';

/** The types of the events on a family's statistics target. */
export enum EventType {
  SERVER_REACHABILITY_EVENT = 'serverreachability',
  STAT_EVENT = 'statevent',
  TIMING_EVENT = 'timingevent',
}

/** What a request has shown about the way to the server. */
export enum ServerReachability {
  REQUEST_MADE = 1,
  /** The server answered, with whatever status. */
  REQUEST_SUCCEEDED = 2,
  REQUEST_FAILED = 3,
  BACK_CHANNEL_ACTIVITY = 4,
}

/** News of whether the server can be reached. */
export class ServerReachabilityEvent extends GoogEvent {
  /** The news. */
  reachabilityType: ServerReachability;

  constructor(target: EventTarget | null, reachabilityType: ServerReachability) {
    super(EventType.SERVER_REACHABILITY_EVENT, target);
    this.reachabilityType = reachabilityType;
  }
}

/** A POST has been answered. */
export class TimingEvent extends GoogEvent {
  /** The length of its body. */
  size: number;
  /** The milliseconds that it took. */
  rtt: number;
  /** How often it had been repeated. */
  retries: number;

  constructor(target: EventTarget | null, size: number, rtt: number, retries: number) {
    super(EventType.TIMING_EVENT, target);
    this.size = size;
    this.rtt = rtt;
    this.retries = retries;
  }
}
