/**
 * @fileoverview A WebChannel's log.
 * @provide goog.labs.net.webChannel.WebChannelDebug = WebChannelDebug
 */

import * as log from '../../../log/log.js';
import {ChannelLog} from '../../../net/channel/_log.js';

/**
 * Writes to the logger of its own name, and words a line only if that is shown.
 * @final
 */
export class WebChannelDebug extends ChannelLog {
  private readonly logger = log.getLogger('goog.labs.net.webChannel.WebChannelDebug');

  constructor() {
    super();
  }

  /** Has the log show what messages hold. */
  disableRedact(): void {
    this.isRedacting = false;
  }

  /** Logs a detail. */
  override debug(text: log.Loggable): void {
    log.fine(this.logger, text);
  }

  /** Logs an event. */
  override info(text: log.Loggable): void {
    log.info(this.logger, text);
  }

  /** Logs something odd. */
  override warning(text: log.Loggable): void {
    log.warning(this.logger, text);
  }

  /** Logs a failure. */
  override severe(text: log.Loggable): void {
    log.error(this.logger, text);
  }

  /** Logs what was thrown. */
  override dumpException(error: any, text?: log.Loggable): void {
    log.error(this.logger, text || 'Exception', error);
  }

  protected override infoFrom(describe: () => string): void {
    this.info(describe);
  }
}
