/**
 * @fileoverview What a mechanism can throw.
 * @provide goog.storage.mechanism.ErrorCode = ErrorCode
 */

/** These strings are thrown as they are. */
export enum ErrorCode {
  INVALID_VALUE = 'Storage mechanism: Invalid value was encountered',
  QUOTA_EXCEEDED = 'Storage mechanism: Quota exceeded',
  STORAGE_DISABLED = 'Storage mechanism: Storage disabled',
}
