/**
 * @fileoverview Why a module did not load.
 * @provide goog.module.ModuleLoadFailure = ModuleLoadFailure
 */

/** The kinds of failure. */
export enum Type {
  UNAUTHORIZED = 0,
  CONSECUTIVE_FAILURES = 1,
  TIMEOUT = 2,
  OLD_CODE_GONE = 3,
  INIT_ERROR = 4,
}

/** By `Type`. */
const WORDING = [
  'Unauthorized',
  'Consecutive load failures',
  'Timed out',
  'Out of date module id',
  'Init error',
];

/** What errbacks and `ERROR` callbacks are given. */
export class ModuleLoadFailure {
  /** Its kind. */
  readonly type: Type;
  /** The HTTP status of the last reply, if there was one. */
  readonly status: number | undefined;

  constructor(type: Type, status?: number) {
    this.type = type;
    this.status = status;
  }

  /** The kind in words, and the status. */
  toString(): string {
    return `${WORDING[this.type] ?? `Unknown failure type ${this.type}`} (${this.status ?? '?'})`;
  }
}
