/** @fileoverview Digits of other scripts, each of which has its ten in a row. */

/** The text with its ASCII digits replaced by those that start at the code `zero`. */
export function withDigits(text: string, zero: number): string {
  return zero === 48 ? text : text.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));
}

/** The value of an ASCII digit, or of one that counts from the code `zero`; otherwise -1. */
export function digitAt(text: string, index: number, zero: number): number {
  const code = text.charCodeAt(index);
  if (code >= 48 && code < 58) return code - 48;
  return code >= zero && code < zero + 10 ? code - zero : -1;
}
