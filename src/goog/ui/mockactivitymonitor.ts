/**
 * @fileoverview An `ActivityMonitor` for tests.
 * @provide goog.ui.MockActivityMonitor = MockActivityMonitor
 */

import {EventType} from '../events/eventtype.js';
import {ActivityMonitor, Event as ActivityEvent} from './activitymonitor.js';

/** A monitor that can be told of activity that did not happen. */
export class MockActivityMonitor extends ActivityMonitor {
  private sent: number = 0;

  constructor() {
    super();
  }

  /** Notes an activity, by default a move of the mouse, and sends `ACTIVITY` however lately it has. */
  simulateEvent(type?: EventType): void {
    const before = this.sent;
    this.updateIdleTime(Date.now(), type || EventType.MOUSEMOVE);
    if (this.sent == before) this.dispatchEvent(ActivityEvent.ACTIVITY);
  }

  /** Sends an event, and counts it. */
  override dispatchEvent(event: any): boolean {
    this.sent++;
    return super.dispatchEvent(event);
  }
}
