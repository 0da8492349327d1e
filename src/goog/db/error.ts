/**
 * @fileoverview The errors of `goog.db`.
 * @provide goog.db.Error = Error
 */

import {Error as DebugError} from '../debug/error.js';

/** The numbers of an early draft of IndexedDB. Prefer `ErrorName`, since two of them are equal. */
export enum ErrorCode {
  UNKNOWN_ERR = 1,
  NON_TRANSIENT_ERR = 2,
  NOT_FOUND_ERR = 3,
  CONSTRAINT_ERR = 4,
  DATA_ERR = 5,
  NOT_ALLOWED_ERR = 6,
  TRANSACTION_INACTIVE_ERR = 7,
  ABORT_ERR = 8,
  READ_ONLY_ERR = 9,
  TIMEOUT_ERR = 11,
  QUOTA_ERR = 12,
  INVALID_ACCESS_ERR = 15,
  // eslint-disable-next-line @typescript-eslint/no-duplicate-enum-values -- It is DOMException's number.
  INVALID_STATE_ERR = 11,
}

/** The names of the browser's errors. */
export enum ErrorName {
  ABORT_ERR = 'AbortError',
  CONSTRAINT_ERR = 'ConstraintError',
  DATA_CLONE_ERR = 'DataCloneError',
  DATA_ERR = 'DataError',
  INVALID_ACCESS_ERR = 'InvalidAccessError',
  INVALID_STATE_ERR = 'InvalidStateError',
  NOT_FOUND_ERR = 'NotFoundError',
  QUOTA_EXCEEDED_ERR = 'QuotaExceededError',
  READ_ONLY_ERR = 'ReadOnlyError',
  SYNTAX_ERROR = 'SyntaxError',
  TIMEOUT_ERR = 'TimeoutError',
  TRANSACTION_INACTIVE_ERR = 'TransactionInactiveError',
  UNKNOWN_ERR = 'UnknownError',
  VERSION_ERR = 'VersionError',
}

/** What is needed of the browser's error. */
export interface DOMErrorLike {
  name?: string;
}

/** Where two rows have one code, the first counts. */
const KINDS: Array<{code: ErrorCode; name?: ErrorName; text: string}> = [
  {code: ErrorCode.UNKNOWN_ERR, name: ErrorName.UNKNOWN_ERR, text: 'Unknown error'},
  {code: ErrorCode.NON_TRANSIENT_ERR, text: 'Invalid operation'},
  {
    code: ErrorCode.NOT_FOUND_ERR,
    name: ErrorName.NOT_FOUND_ERR,
    text: 'Required database object not found',
  },
  {code: ErrorCode.CONSTRAINT_ERR, name: ErrorName.CONSTRAINT_ERR, text: 'Constraint unsatisfied'},
  {code: ErrorCode.DATA_ERR, name: ErrorName.DATA_ERR, text: 'Invalid data'},
  {code: ErrorCode.NOT_ALLOWED_ERR, text: 'Operation disallowed'},
  {
    code: ErrorCode.TRANSACTION_INACTIVE_ERR,
    name: ErrorName.TRANSACTION_INACTIVE_ERR,
    text: 'Transaction not active',
  },
  {code: ErrorCode.ABORT_ERR, name: ErrorName.ABORT_ERR, text: 'Request aborted'},
  {
    code: ErrorCode.READ_ONLY_ERR,
    name: ErrorName.READ_ONLY_ERR,
    text: 'Modifying operation not allowed in a read-only transaction',
  },
  {code: ErrorCode.TIMEOUT_ERR, name: ErrorName.TIMEOUT_ERR, text: 'Transaction timed out'},
  {
    code: ErrorCode.QUOTA_ERR,
    name: ErrorName.QUOTA_EXCEEDED_ERR,
    text: 'Database storage space quota exceeded',
  },
  {
    code: ErrorCode.INVALID_ACCESS_ERR,
    name: ErrorName.INVALID_ACCESS_ERR,
    text: 'Invalid operation',
  },
  {code: ErrorCode.INVALID_STATE_ERR, name: ErrorName.INVALID_STATE_ERR, text: 'Invalid state'},
];

/** A failure of IndexedDB, with what was being done. */
class DbError extends DebugError {
  /** The number of its kind. */
  code: ErrorCode;
  private readonly kindName: string;

  /** `cause` is the browser's error or a code. `activity` reads on from the word "Error". */
  constructor(cause: DOMErrorLike | number, activity: string, detail?: string) {
    super();
    this.kindName = (typeof cause === 'number' ? DbError.getName(cause) : cause.name) || '';
    this.code = typeof cause === 'number' ? (cause as ErrorCode) : DbError.getCode(cause.name);
    this.message = `Error ${activity}: ${this.getName()}${detail ? ', ' + detail : ''}`;
  }

  /** The error of a request that failed. */
  static fromRequest(request: IDBRequest, activity: string): DbError {
    return new DbError(request.error || ErrorCode.UNKNOWN_ERR, activity);
  }

  /** The error for what IndexedDB threw. */
  static fromException(thrown: any, activity: string): DbError {
    return thrown.name === undefined
      ? new DbError(ErrorCode.UNKNOWN_ERR, activity)
      : new DbError(thrown, `${activity}: ${thrown.message}`);
  }

  /** The code for a name, or `UNKNOWN_ERR`. */
  static getCode(name: string | undefined): ErrorCode {
    return KINDS.find((kind) => kind.name === name && !!name)?.code || ErrorCode.UNKNOWN_ERR;
  }

  /** The name for a code, or `UNKNOWN_ERR`. */
  static getName(code: ErrorCode | number): ErrorName {
    return KINDS.find((kind) => kind.code === code)?.name || ErrorName.UNKNOWN_ERR;
  }

  /** What a code means, in English. */
  static getMessage(code: number): string {
    return (
      KINDS.find((kind) => kind.code === code)?.text || `Unrecognized exception with code ${code}`
    );
  }

  /** The name of the browser's error. */
  getName(): string {
    return this.kindName;
  }
}

/** For a program to throw when another connection holds up an upgrade. */
export class VersionChangeBlockedError extends DebugError {
  constructor() {
    super('Version change blocked');
  }
}

export {DbError as Error};
