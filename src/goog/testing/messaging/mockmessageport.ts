/**
 * @fileoverview A stand-in for a native `MessagePort`.
 * @provide goog.testing.messaging.MockMessagePort = MockMessagePort
 */

import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {MockControl} from '../mockcontrol.js';

/** Its `postMessage` is a mock of `control`. */
export class MockMessagePort extends GoogEventTarget {
  /** Whatever the test tells ports apart by. */
  id: any;
  /** Whether `start` has been called. */
  started = false;
  /** Whether `close` has been called. */
  closed = false;

  constructor(id: any, control: MockControl) {
    super();
    this.id = id;
    control.createMethodMock(this, 'postMessage');
  }

  /** Does nothing, once the mock has been torn down. */
  postMessage(message: any, ports?: MessagePort[] | null): void {}

  /** Sets `started`. */
  start(): void {
    this.started = true;
  }

  /** Sets `closed`. */
  close(): void {
    this.closed = true;
  }
}
