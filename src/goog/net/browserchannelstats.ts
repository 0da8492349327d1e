/**
 * @fileoverview The statistics of all BrowserChannels, as events.
 * @provide goog.net.browserchannelinternal.stats
 */

import {Event as GoogEvent} from '../events/event.js';
import {EventTarget} from '../events/eventtarget.js';

/** The things that are counted. */
export enum Stat {
  CONNECT_ATTEMPT = 0,
  ERROR_NETWORK = 1,
  ERROR_OTHER = 2,
  TEST_STAGE_ONE_START = 3,
  CHANNEL_BLOCKED = 4,
  TEST_STAGE_TWO_START = 5,
  TEST_STAGE_TWO_DATA_ONE = 6,
  TEST_STAGE_TWO_DATA_TWO = 7,
  TEST_STAGE_TWO_DATA_BOTH = 8,
  TEST_STAGE_ONE_FAILED = 9,
  TEST_STAGE_TWO_FAILED = 10,
  PROXY = 11,
  NOPROXY = 12,
  REQUEST_UNKNOWN_SESSION_ID = 13,
  REQUEST_BAD_STATUS = 14,
  REQUEST_INCOMPLETE_DATA = 15,
  REQUEST_BAD_DATA = 16,
  REQUEST_NO_DATA = 17,
  REQUEST_TIMEOUT = 18,
  BACKCHANNEL_MISSING = 19,
  BACKCHANNEL_DEAD = 20,
  BROWSER_OFFLINE = 21,
  ACTIVE_X_BLOCKED = 22,
}

/** The type of a `StatEvent`. */
export const STAT_EVENT: string = 'statevent';

/**
 * Something that is counted has happened.
 * @final
 */
export class StatEvent extends GoogEvent {
  /** What happened. */
  stat: Stat;

  constructor(target: EventTarget | null, stat: Stat) {
    super(STAT_EVENT, target);
    this.stat = stat;
  }
}

let statistics: EventTarget | null = null;

/** Where the statistics, timing and reachability events are sent. */
export function getStatEventTarget(): EventTarget {
  return (statistics ??= new EventTarget());
}

/** Sends a `StatEvent`. */
export function notifyStatEvent(stat: Stat): void {
  const target = getStatEventTarget();
  target.dispatchEvent(new StatEvent(target, stat));
}
