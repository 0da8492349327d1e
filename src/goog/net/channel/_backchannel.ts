/** @fileoverview The server's direction: one long GET at a time, and when to replace it. */

import type {Exchange} from './_exchange.js';
import {Alarm, type Family} from './_family.js';

/** Keeps the time. The session makes the requests. */
export class BackChannel {
  request: Exchange | null = null;
  /** The number of the GET since the last that ended well, from 1. */
  attempt = 0;
  /** The failures since the server was last heard. */
  retries = 0;
  /** Due when the next GET is. */
  readonly starter: Alarm;
  /** Due when messages that the server says it has sent are overdue. */
  readonly deadline: Alarm;
  private readonly listen: () => void;

  /** `listen` is called when it is time for a GET. */
  constructor(family: Family, listen: () => void) {
    this.starter = new Alarm(family);
    this.deadline = new Alarm(family);
    this.listen = listen;
  }

  /** Has a GET made soon, unless there is one. */
  wake(): void {
    if (this.isBusy()) return;
    this.attempt = 1;
    this.retries = 0;
    this.starter.setFor(this.listen);
  }

  /** Has a GET made in place of one that failed, and tells whether it could. */
  retry(maxRetries: number, delayFor: (retries: number) => number): boolean {
    if (this.isBusy() || this.retries >= maxRetries) return false;
    this.attempt++;
    this.starter.setFor(this.listen, delayFor(this.retries++));
    return true;
  }

  halt(): void {
    this.starter.callOff();
    this.deadline.callOff();
    this.request?.cancel();
    this.request = null;
  }

  private isBusy(): boolean {
    return !!this.request || this.starter.isSet();
  }
}
