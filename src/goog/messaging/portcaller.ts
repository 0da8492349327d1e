/**
 * @fileoverview An ordinary member of a `PortNetwork`.
 * @provide goog.messaging.PortCaller = PortCaller
 */

import {Deferred} from '../async/deferred.js';
import {Disposable} from '../disposable/disposable.js';
import {dispose} from '../disposable/dispose.js';
import {DeferredChannel} from './deferredchannel.js';
import type {MessageChannel} from './messagechannel.js';
import {PortChannel} from './portchannel.js';
import {
  GRANT_CONNECTION_SERVICE,
  REQUEST_CONNECTION_SERVICE,
  type PortNetwork,
} from './portnetwork.js';

/**
 * Gets its channels from the operator. Dialling a name that the operator does not know throws when the refusal arrives.
 * @final
 */
export class PortCaller extends Disposable implements PortNetwork {
  private readonly operator: MessageChannel;
  private readonly channels = new Map<string, MessageChannel>();
  private readonly ringing = new Map<string, Deferred<any>>();

  /** It owns `operator`, which must be able to carry ports. */
  constructor(operator: MessageChannel) {
    super();
    this.operator = operator;
    operator.registerService(GRANT_CONNECTION_SERVICE, (grant) => this.onGrant(grant), true);
  }

  dial(name: string): MessageChannel {
    if (!this.channels.has(name)) {
      const connection: Deferred = new Deferred();
      this.ringing.set(name, connection);
      this.channels.set(name, new DeferredChannel(connection));
      this.operator.send(REQUEST_CONNECTION_SERVICE, name);
    }
    return this.channels.get(name)!;
  }

  protected override disposeInternal(): void {
    dispose(this.operator);
    super.disposeInternal();
  }

  private onGrant(grant: {[field: string]: any}): void {
    const name: string = grant['name'];
    const port: MessagePort = grant['port'];
    const connection = this.ringing.get(name);
    // Two members that dial each other get two ports each, and both keep the first.
    if (!connection && this.channels.has(name)) return port.close();
    if (!grant['success']) throw new Error(grant['message']);
    port.start();
    this.ringing.delete(name);
    if (connection) connection.callback(new PortChannel(port));
    else this.channels.set(name, new PortChannel(port));
  }
}
