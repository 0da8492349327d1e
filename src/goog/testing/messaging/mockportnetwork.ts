/**
 * @fileoverview A network of mock channels.
 * @provide goog.testing.messaging.MockPortNetwork = MockPortNetwork
 */

import type {PortNetwork} from '../../messaging/portnetwork.js';
import type {MockControl} from '../mockcontrol.js';
import {MockMessageChannel} from './mockmessagechannel.js';

/** Every name can be dialled. */
export class MockPortNetwork implements PortNetwork {
  private readonly control: MockControl;
  private readonly channels = new Map<string, MockMessageChannel>();

  constructor(control: MockControl) {
    this.control = control;
  }

  /** The one channel that has this name. */
  dial(name: string): MockMessageChannel {
    const channel = this.channels.get(name) ?? new MockMessageChannel(this.control);
    this.channels.set(name, channel);
    return channel;
  }
}
