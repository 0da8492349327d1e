/**
 * @fileoverview The statistics of all WebChannels, as events, and hooks around their work.
 * @provide goog.labs.net.webChannel.requestStats
 * @provide goog.labs.net.webChannel.requestStats.Event
 * @provide goog.labs.net.webChannel.requestStats.ServerReachability
 * @provide goog.labs.net.webChannel.requestStats.ServerReachabilityEvent
 * @provide goog.labs.net.webChannel.requestStats.Stat
 * @provide goog.labs.net.webChannel.requestStats.StatEvent
 * @provide goog.labs.net.webChannel.requestStats.TimingEvent
 */

import {Event as GoogEvent} from '../../../events/event.js';
import {EventTarget} from '../../../events/eventtarget.js';
import {
  EventType,
  type ServerReachability,
  ServerReachabilityEvent,
  TimingEvent,
} from '../../../net/channel/_events.js';
import {setHookedTimeout} from '../../../net/channel/_family.js';

export {
  EventType as Event,
  ServerReachability,
  ServerReachabilityEvent,
  TimingEvent,
} from '../../../net/channel/_events.js';

/** The things that are counted. */
export enum Stat {
  CONNECT_ATTEMPT = 0,
  ERROR_NETWORK = 1,
  ERROR_OTHER = 2,
  TEST_STAGE_ONE_START = 3,
  TEST_STAGE_TWO_START = 4,
  TEST_STAGE_TWO_DATA_ONE = 5,
  TEST_STAGE_TWO_DATA_TWO = 6,
  TEST_STAGE_TWO_DATA_BOTH = 7,
  TEST_STAGE_ONE_FAILED = 8,
  TEST_STAGE_TWO_FAILED = 9,
  PROXY = 10,
  NOPROXY = 11,
  REQUEST_UNKNOWN_SESSION_ID = 12,
  REQUEST_BAD_STATUS = 13,
  REQUEST_INCOMPLETE_DATA = 14,
  REQUEST_BAD_DATA = 15,
  REQUEST_NO_DATA = 16,
  REQUEST_TIMEOUT = 17,
  BACKCHANNEL_MISSING = 18,
  BACKCHANNEL_DEAD = 19,
  BROWSER_OFFLINE = 20,
}

/** Something that is counted has happened. */
export class StatEvent extends GoogEvent {
  /** What happened. */
  stat: Stat;

  constructor(target: EventTarget | null, stat: Stat) {
    super(EventType.STAT_EVENT, target);
    this.stat = stat;
  }
}

let statistics: EventTarget | null = null;
let startHook: Function | null = null;
let endHook: Function | null = null;

/** Where the events are sent. */
export function getStatEventTarget(): EventTarget {
  return (statistics ??= new EventTarget());
}

/** Sends a `StatEvent`. */
export function notifyStatEvent(stat: Stat): void {
  statistics?.dispatchEvent(new StatEvent(statistics, stat));
}

/** Sends a `ServerReachabilityEvent`. */
export function notifyServerReachabilityEvent(news: ServerReachability): void {
  statistics?.dispatchEvent(new ServerReachabilityEvent(statistics, news));
}

/** Sends a `TimingEvent`. */
export function notifyTimingEvent(size: number, rtt: number, retries: number): void {
  statistics?.dispatchEvent(new TimingEvent(statistics, size, rtt, retries));
}

/** Sets what is called when the browser hands control to a channel. */
export function setStartThreadExecutionHook(hook: Function): void {
  startHook = hook;
}

/** Sets what is called when a channel hands control back. */
export function setEndThreadExecutionHook(hook: Function): void {
  endHook = hook;
}

/** Calls the start hook. */
export function onStartExecution(): void {
  if (startHook) startHook();
}

/** Calls the end hook. */
export function onEndExecution(): void {
  if (endHook) endHook();
}

/** Like the global `setTimeout`, with `action` between the hooks. */
function setTimeoutWithHooks(action: Function, delay: number): number {
  return setHookedTimeout(action, delay, onStartExecution, onEndExecution);
}

export {setTimeoutWithHooks as setTimeout};
