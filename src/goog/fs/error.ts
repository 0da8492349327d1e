/**
 * @fileoverview The errors of `goog.fs`.
 * @provide goog.fs.Error = Error
 * @provide goog.fs.Error.ErrorCode
 * @provide goog.fs.DOMErrorLike
 */

import {Error as DebugError} from '../debug/error.js';

/** What is needed of the browser's error: either of these. */
export interface DOMErrorLike {
  name?: string;
  code?: number;
}

/** The names of the browser's errors. */
export enum ErrorName {
  ABORT = 'AbortError',
  ENCODING = 'EncodingError',
  INVALID_MODIFICATION = 'InvalidModificationError',
  INVALID_STATE = 'InvalidStateError',
  NOT_FOUND = 'NotFoundError',
  NOT_READABLE = 'NotReadableError',
  NO_MODIFICATION_ALLOWED = 'NoModificationAllowedError',
  PATH_EXISTS = 'PathExistsError',
  QUOTA_EXCEEDED = 'QuotaExceededError',
  SECURITY = 'SecurityError',
  SYNTAX = 'SyntaxError',
  TYPE_MISMATCH = 'TypeMismatchError',
}

/** The numbers of an early draft. Prefer the names. */
export enum ErrorCode {
  NOT_FOUND = 1,
  SECURITY = 2,
  ABORT = 3,
  NOT_READABLE = 4,
  ENCODING = 5,
  NO_MODIFICATION_ALLOWED = 6,
  INVALID_STATE = 7,
  SYNTAX = 8,
  INVALID_MODIFICATION = 9,
  QUOTA_EXCEEDED = 10,
  TYPE_MISMATCH = 11,
  PATH_EXISTS = 12,
}

const BY_CODE: string[] = [
  ErrorName.NOT_FOUND,
  ErrorName.SECURITY,
  ErrorName.ABORT,
  ErrorName.NOT_READABLE,
  ErrorName.ENCODING,
  ErrorName.NO_MODIFICATION_ALLOWED,
  ErrorName.INVALID_STATE,
  ErrorName.SYNTAX,
  ErrorName.INVALID_MODIFICATION,
  ErrorName.QUOTA_EXCEEDED,
  ErrorName.TYPE_MISMATCH,
  ErrorName.PATH_EXISTS,
];

/** A failure of a file operation. Its `name` is that of the browser's error. */
class FsError extends DebugError {
  /** The number for its name, if that has one. */
  code: ErrorCode | undefined;

  /** `activity` says what was being done, such as "reading file". */
  constructor(cause: DOMErrorLike, activity: string) {
    super();
    const name = cause.name ?? BY_CODE[cause.code! - 1];
    if (name === undefined) throw new Error('Invalid code: ' + cause.code);
    this.name = name;
    this.code = (BY_CODE.indexOf(name) + 1 || undefined) as ErrorCode | undefined;
    this.message = `${name} ${activity}`;
  }
}

export {FsError as Error};
