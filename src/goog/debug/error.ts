/**
 * @fileoverview The base of the library's errors.
 * @provide goog.debug.Error = Error
 */

/** An error that constructor functions can subclass. Its stack starts where it was created. */
class DebugError extends Error {
  /** @closure override */
  declare cause?: any;
  /** Whether an error reporter should send this error. */
  reportErrorToServer = true;

  constructor(message?: unknown, cause?: any) {
    super();
    if ((Error as any).captureStackTrace) (Error as any).captureStackTrace(this, DebugError);
    else this.stack = new Error().stack!;
    if (message) this.message = String(message);
    if (cause !== undefined) this.cause = cause;
  }
}
DebugError.prototype.name = 'CustomError';

export {DebugError as Error};
