/**
 * @fileoverview A channel over a `MessagePort` or a worker.
 * @provide goog.messaging.PortChannel = PortChannel
 * @suppress {visibility}
 */

import {isObject} from '../../base/base.js';
import {Deferred} from '../async/deferred.js';
import {deepExpose} from '../debug/debug.js';
import type {BrowserEvent} from '../events/browserevent.js';
import * as events from '../events/events.js';
import * as log from '../log/log.js';
import {Timer} from '../timer/timer.js';
import {isA, withoutPorts, withPorts} from './_ports.js';
import {AbstractChannel} from './abstractchannel.js';
import {DeferredChannel} from './deferredchannel.js';

const messageOf = (event: BrowserEvent): MessageEvent => event.getBrowserEvent() as MessageEvent;

const isFlagged = ({data}: MessageEvent): boolean =>
  isObject(data) && !!(data as {[key: string]: unknown})[PortChannel.FLAG];

/** A port must not be offered to, or taken from, whichever page happens to be there. */
function refuseAnyOrigin(): DeferredChannel {
  return new DeferredChannel(Deferred.fail(new Error('Invalid origin')));
}

/**
 * Payloads are cloned, and may hold ports, which are transferred. Other messages on the port are
 * ignored. Disposing of it closes the port, or ends the worker.
 * @final
 */
export class PortChannel extends AbstractChannel {
  /** The key that marks this class's messages. */
  static FLAG: string = '--goog.messaging.PortChannel';

  private readonly port: MessagePort | Worker;

  /** A `MessagePort` delivers nothing until its `start` is called. */
  constructor(port: MessagePort | Worker) {
    super();
    this.port = port;
    events.listen(port, 'message', this.onMessage, false, this);
  }

  /**
   * A channel to a frame that calls `forGlobalWindow`. At each tick of `timer`, which it then owns,
   * it offers a port, until one is taken. `origin` is the frame's, and cannot be `*`.
   */
  static forEmbeddedWindow(frame: Window, origin: string, timer?: Timer | null): DeferredChannel {
    if (origin === '*') return refuseAnyOrigin();
    const ticker = timer || new Timer(50);
    const connection: Deferred = new Deferred(() => ticker.dispose());
    ticker.listen(Timer.TICK, () => {
      const {port1: ours, port2: theirs} = new MessageChannel();
      const onTaken = () => {
        ours.removeEventListener('message', onTaken, true);
        if (ticker.isDisposed()) return;
        ticker.dispose();
        connection.callback(new PortChannel(ours));
      };
      ours.addEventListener('message', onTaken, true);
      ours.start();
      frame.postMessage({[PortChannel.FLAG]: true}, origin, [theirs]);
    });
    ticker.start();
    return new DeferredChannel(connection);
  }

  /** A channel to the parent window, which calls `forEmbeddedWindow`. `origin` is the parent's, and cannot be `*`. */
  static forGlobalWindow(origin: string): DeferredChannel {
    if (origin === '*') return refuseAnyOrigin();
    const connection: Deferred = new Deferred(() => events.unlistenByKey(key));
    const key = events.listen(window, 'message', (event: BrowserEvent) => {
      const offer = messageOf(event);
      if (!isFlagged(offer) || offer.source !== window.parent || offer.origin !== origin) return;
      const port = offer.ports[0];
      events.unlistenByKey(key);
      port.postMessage({});
      port.start();
      connection.callback(new PortChannel(port));
    });
    return new DeferredChannel(connection);
  }

  override send(service: string, payload: string | object): void {
    const ports: MessagePort[] = [];
    const message = {
      'serviceName': service,
      'payload': withoutPorts(payload, ports),
      [PortChannel.FLAG]: true,
    };
    this.port.postMessage(message, ports);
  }

  protected override disposeInternal(): void {
    events.unlisten(this.port, 'message', this.onMessage, false, this);
    if (isA('MessagePort', this.port)) (this.port as MessagePort).close();
    if (isA('Worker', this.port)) (this.port as Worker).terminate();
    super.disposeInternal();
  }

  private onMessage(event: BrowserEvent): void {
    const message = messageOf(event);
    if (!isFlagged(message)) return;
    const {data, ports} = message;
    if ('serviceName' in data && 'payload' in data)
      return this.deliver(data['serviceName'], withPorts(data['payload'], ports || []));
    const lack = 'serviceName' in data ? 'payload' : 'service name';
    log.warning(this.logger, `Message object doesn't contain ${lack}: ${deepExpose(data)}`);
  }
}
PortChannel.prototype.logger = log.getLogger('goog.messaging.PortChannel');
