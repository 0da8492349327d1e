/**
 * @fileoverview What carries a cross-page channel's messages.
 * @provide goog.net.xpc.Transport = Transport
 */

import {abstractMethod} from '../../../base/base.js';
import {Disposable} from '../../disposable/disposable.js';
import {getDomHelper, type DomHelper} from '../../dom/dom.js';
import {TransportNames} from './xpc.js';

/** A subclass calls the channel's `notifyConnected` once, and its `xpcDeliver` for each message. */
export class Transport extends Disposable {
  /**
   * One of `TransportTypes`.
   * @closure protected
   */
  transportType!: number;
  private readonly dom: DomHelper;

  constructor(dom?: DomHelper | null) {
    super();
    this.dom = dom || getDomHelper();
  }

  /** One of `TransportTypes`. */
  getType(): number {
    return this.transportType;
  }

  /** The name of its type, or the empty string. */
  getName(): string {
    return TransportNames[String(this.transportType)] || '';
  }

  /** The window at this end. */
  getWindow(): Window {
    return this.dom.getWindow();
  }

  /** Takes a message of the handshake. */
  transportServiceHandler(payload: string): void {
    return abstractMethod();
  }

  /** Begins the handshake. */
  connect(): void {
    return abstractMethod();
  }

  /** Sends a message, whose service name is escaped already. */
  send(service: string, payload: string): void {
    return abstractMethod();
  }
}
Transport.prototype.transportType = 0;
