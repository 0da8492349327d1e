/**
 * @fileoverview The member of a `PortNetwork` that connects the others.
 * @provide goog.messaging.PortOperator = PortOperator
 */

import {Disposable} from '../disposable/disposable.js';
import {dispose} from '../disposable/dispose.js';
import * as log from '../log/log.js';
import type {MessageChannel as Channel} from './messagechannel.js';
import {PortChannel} from './portchannel.js';
import {
  GRANT_CONNECTION_SERVICE,
  REQUEST_CONNECTION_SERVICE,
  type PortNetwork,
} from './portnetwork.js';

/** Gives `caller` its end of a link to the member `name`. */
function grant(caller: Channel, name: string, port: MessagePort): void {
  caller.send(GRANT_CONNECTION_SERVICE, {'success': true, 'name': name, 'port': port});
}

/**
 * Has a channel to every caller, and owns those.
 * @final
 */
export class PortOperator extends Disposable implements PortNetwork {
  private readonly name: string;
  private readonly callers = new Map<string, Channel>();
  /** Its own links, as a member. */
  private readonly channels = new Map<string, Channel>();

  constructor(name: string) {
    super();
    this.name = name;
  }

  /** Admits the caller at the other end of `channel`, which must be able to carry ports. */
  addPort(name: string, channel: Channel): void {
    this.callers.set(name, channel);
    channel.registerService(REQUEST_CONNECTION_SERVICE, (wanted) => this.connect(name, wanted));
  }

  dial(name: string): Channel {
    if (!this.channels.has(name)) {
      const caller = this.callers.get(name);
      if (!caller) throw new Error(`Port "${name}" doesn't exist`);
      const {port1: theirs, port2: ours} = new MessageChannel();
      ours.start();
      this.channels.set(name, new PortChannel(ours));
      grant(caller, this.name, theirs);
    }
    return this.channels.get(name)!;
  }

  protected override disposeInternal(): void {
    this.callers.forEach((channel) => dispose(channel));
    this.channels.forEach((channel) => dispose(channel));
    super.disposeInternal();
  }

  private connect(from: string, to: string): void {
    if (to === this.name) return void this.dial(from);
    const caller = this.callers.get(from)!;
    const called = this.callers.get(to);
    if (called) {
      const {port1, port2} = new MessageChannel();
      grant(caller, to, port1);
      grant(called, from, port2);
    } else {
      const message = `Port "${from}" requested a connection to port "${to}", which doesn't exist`;
      log.warning(log.getLogger('goog.messaging.PortOperator'), message);
      caller.send(GRANT_CONNECTION_SERVICE, {'success': false, 'message': message});
    }
  }
}
