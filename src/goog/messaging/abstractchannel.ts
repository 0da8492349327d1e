/**
 * @fileoverview The receiving half of a message channel.
 * @provide goog.messaging.AbstractChannel = AbstractChannel
 */

import {abstractMethod, isObject} from '../../base/base.js';
import {Disposable} from '../disposable/disposable.js';
import * as json from '../json/json.js';
import * as log from '../log/log.js';
import type {MessageChannel} from './messagechannel.js';

type Service = {callback: (payload: any) => any; objectPayload: boolean};

/** Keeps the services. A subclass implements `send`, and passes what arrives to `deliver`. */
export class AbstractChannel extends Disposable implements MessageChannel {
  /**
   * Where it reports messages that it cannot deliver.
   * @closure protected
   */
  logger!: log.Logger | null;

  private readonly services = new Map<string, Service>();
  private fallback: ((service: string, payload: any) => any) | null = null;

  constructor() {
    super();
  }

  connect(onConnected?: Function | null): void {
    onConnected?.();
  }

  isConnected(): boolean {
    return true;
  }

  registerService(service: string, handler: (payload: any) => any, wantsObject?: boolean): void {
    this.services.set(String(service), {callback: handler, objectPayload: !!wantsObject});
  }

  registerDefaultService(handler: (service: string, payload: any) => any): void {
    this.fallback = handler;
  }

  send(service: string, payload: string | object): void {
    return abstractMethod();
  }

  /** Hands a message to its service. */
  protected deliver(name: string, payload: string | object): void {
    const service = this.getService(name, payload);
    const decoded = service && this.decodePayload(name, payload, service.objectPayload);
    if (decoded != null) service!.callback(decoded);
  }

  /** Who takes this message. If nobody does, it logs a warning. */
  protected getService(name: string, payload: string | object): Service | null {
    const fallback = this.fallback;
    const service = this.services.get(String(name));
    if (service) return service;
    if (fallback)
      return {callback: (decoded) => fallback(name, decoded), objectPayload: isObject(payload)};
    log.warning(this.logger, `Unknown service name "${name}"`);
    return null;
  }

  /** `payload` as an object or a string. For text that should be JSON and is not, it logs a warning and gives null. */
  protected decodePayload(
    name: string,
    payload: string | object,
    wantsObject: boolean,
  ): string | object | null {
    if (typeof payload !== 'string') return wantsObject ? payload : json.serialize(payload);
    try {
      return wantsObject ? (JSON.parse(payload) as object | null) : payload;
    } catch {
      log.warning(this.logger, `Expected JSON payload for ${name}, was "${payload}"`);
      return null;
    }
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.services.clear();
    this.fallback = null;
  }
}
AbstractChannel.prototype.logger = log.getLogger('goog.messaging.AbstractChannel');
