/** @fileoverview What `Long` and `Integer` ask of a radix. */

/** The radix to use: 10 for none. Throws unless it is from 2 to 36. */
export function checkRadix(radix: number | undefined): number {
  if (!radix) return 10;
  if (radix < 2 || radix > 36) throw new Error(`radix out of range: ${radix}`);
  return radix;
}

/** The error for text that is not a number. */
export function formatError(cause: string): Error {
  return new Error(`number format error: ${cause}`);
}

/** How many minus signs `text` starts with. Throws if nothing follows them. */
export function countMinuses(text: string): number {
  let count = 0;
  while (text.charAt(count) == '-') count++;
  if (count == text.length) throw formatError('empty string');
  return count;
}
