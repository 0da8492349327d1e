/** @fileoverview The reason of a cancelled promise. */

import {Error as DebugError} from '../debug/error.js';

/** What a cancelled promise is rejected with. It never counts as unhandled. */
export class CancellationError extends DebugError {
  constructor(message?: string) {
    super(message);
    this.reportErrorToServer = false;
  }
}
CancellationError.prototype.name = 'cancel';
