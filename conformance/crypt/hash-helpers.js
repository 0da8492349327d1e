export const hex = (bytes) => goog.crypt.byteArrayToHex(bytes);
export const bytesOf = (binary) => goog.crypt.stringToByteArray(binary);

export function digestOf(hash, ...pieces) {
  for (const piece of pieces) hash.update(piece);
  return hex(hash.digest());
}
