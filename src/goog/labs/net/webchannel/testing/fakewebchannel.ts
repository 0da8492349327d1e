/**
 * @fileoverview A WebChannel that only remembers what it is told.
 * @provide goog.labs.net.webChannel.testing.FakeWebChannel
 */

import {EventTarget as GoogEventTarget} from '../../../../events/eventtarget.js';
import {assertEquals, fail} from '../../../../testing/asserts.js';
import type {MessageData, RuntimeProperties, WebChannel} from '../../webchannel.js';

/** It fires no event by itself: a test dispatches those that it wants. */
export class FakeWebChannel extends GoogEventTarget implements WebChannel {
  private wasOpened: boolean | null = null;
  private readonly sent: MessageData[] = [];

  constructor() {
    super();
  }

  /** Marks it as open. */
  open(): void {
    this.wasOpened = true;
  }

  /** Marks it as closed. */
  close(): void {
    this.wasOpened = false;
  }

  /** Fails the test, since the real channel cannot do this. */
  halfClose(): void {
    fail('Should not be called: not implemented by library');
  }

  /** Keeps `message`. */
  send(message: MessageData): void {
    this.sent.push(message);
  }

  /** An empty object. */
  getRuntimeProperties(): RuntimeProperties {
    const nothing: any = {};
    return nothing;
  }

  /** Null until it has been opened or closed. */
  isOpen(): boolean | null {
    return this.wasOpened;
  }

  /** The live list of what was sent. */
  getSentMessages(): MessageData[] {
    return this.sent;
  }

  /** Fails the test unless exactly one message was sent. */
  getOnlySentMessage(): MessageData {
    assertEquals(1, this.sent.length);
    return this.sent[0];
  }

  /** Empties the list. */
  clearSentMessages(): void {
    this.sent.length = 0;
  }
}
