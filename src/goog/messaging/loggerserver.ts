/**
 * @fileoverview Logs here what a `LoggerClient` sends.
 * @provide goog.messaging.LoggerServer = LoggerServer
 */

import {Disposable} from '../disposable/disposable.js';
import * as log from '../log/log.js';
import type {MessageChannel} from './messagechannel.js';

/**
 * Each record goes to the logger of the same name, with its source in brackets before the message.
 * @final
 */
export class LoggerServer extends Disposable {
  private readonly channel: MessageChannel;
  private readonly service: string;

  constructor(channel: MessageChannel, service: string, source?: string) {
    super();
    this.channel = channel;
    this.service = service;
    const onRecord = (record: {[field: string]: any}) => {
      const level = log.Level.getPredefinedLevelByValue(record['level']);
      const message = `[${source || 'remote logger'}] ${record['message']}`;
      if (level) log.log(log.getLogger(record['name']), level, message, record['exception']);
    };
    channel.registerService(service, onRecord, true);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    // A channel has no way to take a service back.
    this.channel.registerService(this.service, () => {}, true);
  }
}
