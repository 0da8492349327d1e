export const hex = (bytes) => goog.crypt.byteArrayToHex(bytes);
export const bytesOf = (digits) => goog.crypt.hexToByteArray(digits);
export const counting = (length) => Array.from({length}, (_, at) => at);
