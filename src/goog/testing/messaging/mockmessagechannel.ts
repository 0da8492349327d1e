/**
 * @fileoverview A channel whose other end is the test.
 * @provide goog.testing.messaging.MockMessageChannel = MockMessageChannel
 */

import {AbstractChannel} from '../../messaging/abstractchannel.js';
import type {MockControl} from '../mockcontrol.js';

/** Its `send` is a mock of `control`: calls before the replay say what must be sent. */
export class MockMessageChannel extends AbstractChannel {
  /** Whether `dispose` has been called. */
  disposed = false;

  constructor(control: MockControl) {
    super();
    control.createMethodMock(this, 'send');
  }

  /** Does nothing, once the mock has been torn down. */
  override send(service: string, payload: string | object): void {}

  /** Hands a message to the service, as if it had arrived. */
  receive(service: string, payload: string | object): void {
    this.deliver(service, payload);
  }

  /** Only sets `disposed`. */
  override dispose(): void {
    this.disposed = true;
  }
}
