/** @fileoverview What a failed verification throws. */

import {Error as DebugError} from '../../debug/error.js';
import {Call} from './_calls.js';
import type {VerificationMode} from './verificationmode.js';

function explain(calls: Call[], method: string, mode: VerificationMode, args: any[]): string {
  const wanted = `${new Call(method, args)} ${mode.describe()}`;
  const made = calls.filter((call) => call.method === method).join(`,\n${' '.repeat(10)}`);
  return `\nExpected: ${wanted}\nRecorded: ${made || 'No recorded calls'}`;
}

/** A mock was called too seldom or too often. */
export class VerificationError extends DebugError {
  constructor(calls: any[], method: string, mode: VerificationMode, args: any[]) {
    super(explain(calls, method, mode, args));
  }
}
VerificationError.prototype.name = 'VerificationError';

/** The calls that were waited for did not come in time. */
export class TimeoutError extends DebugError {
  constructor(calls: any[], method: string, mode: VerificationMode, args: any[]) {
    super(
      `Function call was either not invoked or never met criteria specified by provided verification mode. ${explain(calls, method, mode, args)}`,
    );
  }
}
TimeoutError.prototype.name = 'TimeoutError';
