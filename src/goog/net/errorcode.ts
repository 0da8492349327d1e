/**
 * @fileoverview Why a request failed.
 * @provide goog.net.ErrorCode = ErrorCode
 */

/** What `getLastErrorCode` gives. */
export enum ErrorCode {
  NO_ERROR = 0,
  ACCESS_DENIED = 1,
  FILE_NOT_FOUND = 2,
  FF_SILENT_ERROR = 3,
  CUSTOM_ERROR = 4,
  EXCEPTION = 5,
  HTTP_ERROR = 6,
  ABORT = 7,
  TIMEOUT = 8,
  OFFLINE = 9,
}

const MESSAGES = [
  'No Error',
  'Access denied to content document',
  'File not found',
  'Firefox silently errored',
  'Application custom error',
  'An exception occurred',
  'Http response at 400 or 500 level',
  'Request was aborted',
  'Request timed out',
  'The resource is not available offline',
];

/** Describes `code` in English, for developers. */
export function getDebugMessage(code: ErrorCode): string {
  return (typeof code === 'number' && MESSAGES[code]) || 'Unrecognized error code';
}
