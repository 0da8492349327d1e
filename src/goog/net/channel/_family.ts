/**
 * @fileoverview What BrowserChannel and WebChannel each supply to the code that they share. They
 * speak one protocol, but report to their own listeners and run under their own hooks.
 */

import {global} from '../../../base/base.js';
import type {ServerReachability} from './_events.js';

/** The statistics that shared code reports, by their numbers in `BrowserChannel.Stat`. */
export enum Incident {
  CONNECT_ATTEMPT = 0,
  ERROR_NETWORK = 1,
  ERROR_OTHER = 2,
  UNKNOWN_SESSION = 13,
  BAD_STATUS = 14,
  INCOMPLETE_DATA = 15,
  BAD_DATA = 16,
  NO_DATA = 17,
  TIMEOUT = 18,
  BACKCHANNEL_MISSING = 19,
  BACKCHANNEL_DEAD = 20,
}

/** How a family reports and schedules. */
export interface Family {
  reportIncident: (incident: Incident) => void;
  reportReachability: (news: ServerReachability) => void;
  /** Called when the browser hands control to a channel, and when it gets it back. */
  enterHook: () => void;
  leaveHook: () => void;
  /** Gives a timer's id. */
  runLater: (action: () => void, delay: number) => number;
  /** Runs `action` once the current task's other calls are in, and gives a timer's id if it used one. */
  runSoon: (action: () => void) => number | null;
}

/** Like the global `setTimeout`, with `action` between two hooks. */
export function setHookedTimeout(
  action: Function | null,
  delay: number,
  enter: () => void,
  leave: () => void,
): number {
  if (typeof action !== 'function') throw new Error('Fn must not be null and must be a function');
  return global.setTimeout(() => {
    enter();
    try {
      action();
    } finally {
      leave();
    }
  }, delay);
}

/** At most one action that is due later, and can be called off. */
export class Alarm {
  private readonly family: Family;
  private ring: (() => void) | null = null;
  private timer: number | null = null;

  constructor(family: Family) {
    this.family = family;
  }

  isSet(): boolean {
    return !!this.ring;
  }

  /** Replaces what was due. Without a delay, `action` runs as soon as the family allows. */
  setFor(action: () => void, delay?: number): void {
    this.callOff();
    const ring = () => {
      if (this.ring !== ring) return;
      this.ring = this.timer = null;
      action();
    };
    this.ring = ring;
    this.timer =
      delay === undefined ? this.family.runSoon(ring) : this.family.runLater(ring, delay);
  }

  callOff(): void {
    if (this.timer !== null) global.clearTimeout(this.timer);
    this.ring = this.timer = null;
  }
}
