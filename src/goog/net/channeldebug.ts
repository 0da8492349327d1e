/**
 * @fileoverview A BrowserChannel's log.
 * @provide goog.net.ChannelDebug = ChannelDebug
 */

import * as log from '../log/log.js';
import type {Uri} from '../uri/uri.js';
import {ChannelLog} from './channel/_log.js';

/** Writes to the logger `goog.net.BrowserChannel`. Every line passes `info`, `warning` or `severe`. */
export class ChannelDebug extends ChannelLog {
  /** The whole answer to a POST, before version 8 of the protocol. */
  static readonly MAGIC_RESPONSE_COOKIE: string = 'y2f%';

  private readonly logger = log.getLogger('goog.net.BrowserChannel');

  constructor() {
    super();
  }

  /** The logger, or null if logging is compiled out. */
  getLogger(): log.Logger | null {
    return this.logger;
  }

  /** Logs a request through Internet Explorer's ActiveX. */
  tridentChannelRequest(
    verb: string,
    uri: Uri | null,
    id: string | number | undefined,
    attempt: number,
  ): void {
    this.info(`TRIDENT REQ (${id}) [ attempt ${attempt}]: ${verb}\n${uri}`);
  }

  /** Logs a message that came through ActiveX. */
  tridentChannelResponseText(id: string | number | undefined, text: string): void {
    this.info(`TRIDENT TEXT (${id}): ${this.shown(text)}`);
  }

  /** Logs the end of a request through ActiveX. */
  tridentChannelResponseDone(id: string | number | undefined, isSuccessful: boolean): void {
    this.info(`TRIDENT TEXT (${id}): ${isSuccessful ? 'success' : 'failure'}`);
  }

  /** Logs a detail, as `info` does. */
  override debug(text: string): void {
    this.info(text);
  }

  /** Logs an event. */
  override info(text: string): void {
    log.info(this.logger, text);
  }

  /** Logs something odd. */
  override warning(text: string): void {
    log.warning(this.logger, text);
  }

  /** Logs a failure. */
  override severe(text: string, error?: Error): void {
    log.error(this.logger, text, error);
  }

  /** Logs what was thrown. */
  override dumpException(error: any, text: string = 'Exception'): void {
    this.severe(text, error);
  }

  protected override infoFrom(describe: () => string): void {
    this.info(describe());
  }
}
