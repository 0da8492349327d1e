/**
 * @fileoverview Telling when the user goes idle, and comes back.
 * @provide goog.ui.IdleTimer = IdleTimer
 */

import * as events from '../events/events.js';
import type {Key} from '../events/events.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {Timer} from '../timer/timer.js';
import {ActivityMonitor, Event as ActivityEvent} from './activitymonitor.js';

/** The events of an `IdleTimer`. */
enum IdleEvent {
  BECOME_ACTIVE = 'active',
  BECOME_IDLE = 'idle',
}
export {IdleEvent as Event};

/** The monitor of the timers that were given none. It lasts as long as any of them. */
let shared: ActivityMonitor | null = null;
let sharers = 0;

/** Sends `BECOME_IDLE` after a time without activity, and `BECOME_ACTIVE` at the next. */
export class IdleTimer extends GoogEventTarget {
  private readonly threshold: number;
  private readonly monitor: ActivityMonitor;
  private readonly isSharer: boolean;
  /** Listens for activity, while the user is idle. */
  private waking: Key | null = null;
  private timer: number | null = null;

  /** `threshold` is in milliseconds. A `monitor` that is given stays the caller's to dispose of. */
  constructor(threshold: number, monitor?: ActivityMonitor | null) {
    super();
    this.threshold = threshold;
    this.isSharer = !monitor;
    if (!monitor) sharers++;
    this.monitor = monitor || (shared ||= new ActivityMonitor());
    this.check();
  }

  /** The time without activity after which the user counts as idle. */
  getIdleThreshold(): number {
    return this.threshold;
  }

  /** The monitor that tells of activity. */
  getActivityMonitor(): ActivityMonitor {
    return this.monitor;
  }

  /** Tells whether the user is idle. */
  isIdle(): boolean {
    return !!this.waking;
  }

  /** Stops timing and listening. */
  protected override disposeInternal(): void {
    if (this.waking) events.unlistenByKey(this.waking);
    if (this.timer !== null) Timer.clear(this.timer);
    if (this.isSharer && !--sharers) {
      this.monitor.dispose();
      shared = null;
    }
    super.disposeInternal();
  }

  /** Activity does not restart the timer: this looks again when the time could have run out. */
  private check(): void {
    this.timer = null;
    const left = this.monitor.getLastEventTime() + this.threshold + 1 - Date.now();
    if (left > 0) {
      this.timer = Timer.callOnce(() => this.check(), left);
    } else {
      this.waking = events.listen(this.monitor, ActivityEvent.ACTIVITY, () => this.wake());
      this.dispatchEvent(IdleEvent.BECOME_IDLE);
    }
  }

  private wake(): void {
    events.unlistenByKey(this.waking);
    this.waking = null;
    this.dispatchEvent(IdleEvent.BECOME_ACTIVE);
    if (!this.isDisposed()) this.check();
  }
}
