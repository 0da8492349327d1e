/**
 * @fileoverview Sends this context's log to a `LoggerServer`.
 * @provide goog.messaging.LoggerClient = LoggerClient
 */

import {isObject} from '../../base/base.js';
import * as debug from '../debug/debug.js';
import {Disposable} from '../disposable/disposable.js';
import * as log from '../log/log.js';
import type {MessageChannel} from './messagechannel.js';

/** What was thrown, as plain data. */
function describe(thrown: any): object {
  const error = debug.normalizeErrorObject(thrown);
  const fields: {[name: string]: unknown} = {
    'name': error.name,
    'message': error.message,
    'lineNumber': error.lineNumber,
    'fileName': error.fileName,
    'stack': thrown?.stack || debug.getStacktrace(log.log),
  };
  // `goog.debug.enhanceError` numbers its additions so.
  for (let at = 0; isObject(thrown) && `message${at}` in thrown; at++)
    fields[`message${at}`] = String((thrown as {[name: string]: unknown})[`message${at}`]);
  return fields;
}

/**
 * There is one at a time: until that is disposed, `new` gives it again.
 * @final
 */
export class LoggerClient extends Disposable {
  private static instance_: LoggerClient | null = null;
  private forward: ((record: log.LogRecord) => void) | undefined;

  constructor(channel: MessageChannel, service: string) {
    super();
    if (LoggerClient.instance_) {
      this.dispose();
      return LoggerClient.instance_;
    }
    LoggerClient.instance_ = this;
    this.forward = (record) => {
      const thrown = record.getException();
      channel.send(service, {
        'name': record.getLoggerName(),
        'level': record.getLevel()!.value,
        'message': record.getMessage(),
        'exception': thrown === undefined ? undefined : describe(thrown),
      });
    };
    log.addHandler(log.getRootLogger(), this.forward);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    if (!this.forward) return;
    log.removeHandler(log.getRootLogger(), this.forward);
    LoggerClient.instance_ = null;
  }
}
