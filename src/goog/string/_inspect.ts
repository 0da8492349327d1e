/** @fileoverview Questions about a string. */

import {caseInsensitiveCompare} from './_order.js';

/** Tells whether `text` begins with `prefix`. */
export function startsWith(text: string, prefix: string): boolean {
  return text.lastIndexOf(prefix, 0) === 0;
}

/** Tells whether `text` finishes with `suffix`. */
export function endsWith(text: string, suffix: string): boolean {
  const start = text.length - suffix.length;
  return start >= 0 && text.indexOf(suffix, start) >= 0;
}

/** Tells whether `part` occurs in `text`. */
export function contains(text: string, part: string): boolean {
  return text.indexOf(part) >= 0;
}

/** Like `startsWith`, in either case. */
export function caseInsensitiveStartsWith(text: string, prefix: string): boolean {
  return !caseInsensitiveCompare(text.slice(0, prefix.length), prefix);
}

/** Like `endsWith`, in either case. */
export function caseInsensitiveEndsWith(text: string, suffix: string): boolean {
  return !caseInsensitiveCompare(text.slice(text.length - suffix.length), suffix);
}

/** Like `contains`, in either case. */
export function caseInsensitiveContains(text: string, part: string): boolean {
  return contains(text.toLowerCase(), part.toLowerCase());
}

/** Tells whether two strings differ at most in case. */
export function caseInsensitiveEquals(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** How often `part` occurs, without overlaps. The empty string never does. */
export function countOf(text: string, part: string): number {
  return text && part ? text.split(part).length - 1 : 0;
}

/** Tells whether the length is 0. */
export function isEmptyString(text: string): boolean {
  return text.length === 0;
}

/** Tells whether there is nothing but white space. */
export function isEmptyOrWhitespace(text: string): boolean {
  return !/\S/.test(text);
}

/**
 * Like `isEmptyOrWhitespace`, and true of null and undefined.
 * @deprecated Use `isEmptyOrWhitespace(makeSafe(value))`.
 */
export function isEmptyOrWhitespaceSafe(value: unknown): boolean {
  return value == null || isEmptyOrWhitespace(String(value));
}

/** Tells whether there are only spaces, tabs and line ends. */
export function isBreakingWhitespace(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

/** Tells whether there are only ASCII letters. */
export function isAlpha(text: string): boolean {
  return !/[^a-z]/i.test(text);
}

/** Tells whether the string form of `value` has only ASCII digits. */
export function isNumeric(value: unknown): boolean {
  return !/\D/.test(String(value));
}

/** Tells whether there are only ASCII letters and digits. */
export function isAlphaNumeric(text: string): boolean {
  return !/[^a-z\d]/i.test(text);
}

/** Tells whether `character` is U+0020. */
export function isSpace(character: string): boolean {
  return character == ' ';
}

/** Tells whether `character` is printable ASCII, or sorts between U+0080 and U+FFFD. */
export function isUnicodeChar(character: string): boolean {
  return character < '\x80' ? /^[ -~]$/.test(character) : character <= '\ufffd';
}

/** Tells whether there are only ASCII letters, of which the first is small. */
export function isLowerCamelCase(text: string): boolean {
  return /^[a-z][a-zA-Z]*$/.test(text);
}

/** Tells whether there are only ASCII letters, of which the first is a capital. */
export function isUpperCamelCase(text: string): boolean {
  return /^[A-Z][a-zA-Z]*$/.test(text);
}

/** Java's string hash, as an unsigned 32-bit number. */
export function hashCode(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = ((hash << 5) - hash + text.charCodeAt(at)) | 0;
  return hash >>> 0;
}

/** The fewest insertions, deletions and substitutions of code units that turn `a` into `b`. */
export function editDistance(a: string, b: string): number {
  if (a == b) return 0;
  // One row of the Wagner-Fischer table, overwritten in place.
  const costs: number[] = [];
  for (let column = 0; column <= b.length; column++) costs.push(column);
  for (let row = 0; row < a.length; row++) {
    const code = a.charCodeAt(row);
    let diagonal = costs[0]++;
    for (let column = 0; column < b.length; column++) {
      const above = costs[column + 1];
      costs[column + 1] =
        code === b.charCodeAt(column) ? diagonal : 1 + Math.min(diagonal, above, costs[column]);
      diagonal = above;
    }
  }
  return costs[b.length];
}
