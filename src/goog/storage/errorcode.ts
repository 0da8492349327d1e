/**
 * @fileoverview What reading from a storage can throw.
 * @provide goog.storage.ErrorCode = ErrorCode
 */

/** These strings are thrown as they are. */
export enum ErrorCode {
  INVALID_VALUE = 'Storage: Invalid value was encountered',
  DECRYPTION_ERROR = 'Storage: The value could not be decrypted',
}
