/** @fileoverview Finds out whether a proxy holds back the server's replies. */

import {Alarm} from '../../../net/channel/_family.js';
import {WEB_FAMILY} from './_webfamily.js';
import {notifyStatEvent, Stat} from './requeststats.js';

/** The server writes to a new back channel at once, so silence for two round trips means a proxy. */
export class ProxyDetector {
  /** How long the handshake took, in milliseconds. */
  roundTrip = 0;
  private readonly alarm = new Alarm(WEB_FAMILY);
  private hasVerdict = false;

  /** A back channel has been opened. `onProxy` is called if it stays silent. */
  expectByte(onProxy: () => void): void {
    if (this.hasVerdict || this.roundTrip <= 0) return;
    this.alarm.setFor(() => {
      this.conclude(Stat.PROXY);
      onProxy();
    }, 2 * this.roundTrip);
  }

  noteByte(): void {
    if (!this.hasVerdict) this.conclude(Stat.NOPROXY);
  }

  /** The back channel has ended. */
  stopWaiting(): void {
    this.alarm.callOff();
  }

  private conclude(verdict: Stat): void {
    this.hasVerdict = true;
    this.stopWaiting();
    notifyStatEvent(verdict);
  }
}
