/**
 * @fileoverview Turns a mechanism's exceptions into calls.
 * @provide goog.storage.mechanism.ErrorHandlingMechanism = ErrorHandlingMechanism
 */

import {Mechanism} from './mechanism.js';

/** What was being done. */
export enum Operation {
  SET = 'set',
  GET = 'get',
  REMOVE = 'remove',
}

/** Gets what was thrown, with the arguments of the call. */
export type ErrorHandler = (error: any, operation: Operation, key: string, value?: any) => any;

/**
 * Passes everything on to another mechanism, and tells a handler of what fails.
 * @final
 */
export class ErrorHandlingMechanism extends Mechanism {
  private readonly inner: Mechanism;
  private readonly report: ErrorHandler;

  constructor(inner: Mechanism, handler: ErrorHandler | null) {
    super();
    this.inner = inner;
    this.report = handler as any;
  }

  /** Stores `value` if it can. */
  override set(key: string, value: string): void {
    try {
      this.inner.set(key, value);
    } catch (error) {
      this.report(error, Operation.SET, key, value);
    }
  }

  /** The value; null if there is none or it cannot be read. */
  override get(key: string): string | null {
    try {
      return this.inner.get(key);
    } catch (error) {
      this.report(error, Operation.GET, key);
    }
    return null;
  }

  /** Removes the key if it can. */
  override remove(key: string): void {
    try {
      this.inner.remove(key);
    } catch (error) {
      this.report(error, Operation.REMOVE, key);
    }
  }
}
