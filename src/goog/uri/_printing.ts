/**
 * @fileoverview How `goog.Uri` decodes each component and prints it again. A component that was
 * parsed prints as it was written, provided that that was valid and still means its value.
 */

import {escapeAlso, unescapeAll, unescapeWith} from './_escapes.js';

/** Decodes all but the delimiters and `%25`, so that the result is still unambiguous. */
export function unescapeUnreserved(text: string): string {
  return unescapeWith((escaped) => decodeURI(escaped.replace(/%25/g, '%2525')), text);
}

/** Undoes the encoding of a `%` that already started an escape. */
const keepEscapes = (text: string): string => text.replace(/%25(?=[\da-f]{2})/gi, '%');

/** Tells whether `written` can stand for `value`. `invalid` matches what its component may not hold. */
function stillSpells(
  written: string | undefined,
  value: string,
  invalid: RegExp,
  decode: (text: string) => string,
): boolean {
  return (
    written !== undefined &&
    !invalid.test(written) &&
    (written === value || decode(written) === value)
  );
}

const NOT_IN_PATH_OR_FRAGMENT = /[^\w\-.~!$&'()*+,;=:@/?%]/;

/** A scheme or user info, encoded. */
export function printName(value: string): string {
  return /\W/.test(value) ? keepEscapes(escapeAlso(/[#/?@]/g, value)) : value;
}

/** User info, encoded. */
export function printUserInfo(value: string, written: string | undefined): string {
  return stillSpells(written, value, /[^\w\-.~!$&'()*+,;=:%]/, unescapeAll)
    ? written!
    : printName(value);
}

/** A domain, encoded. An IP literal keeps its brackets and colons, and so does the colon of an empty port. */
export function printDomain(value: string, written: string | undefined): string {
  if (stillSpells(written, value, /[^\w\-.~!$&'()*+,;=%:]|:./, unescapeUnreserved)) return written!;
  return /^\[[\w\-.~!$&'()*+,;=:%]+\]:?$/.test(value)
    ? value
    : keepEscapes(encodeURIComponent(value));
}

/** A path, encoded. If it `comesFirst` in the reference, it must not look like a scheme. */
export function printPath(value: string, written: string | undefined, comesFirst: boolean): string {
  const isSafe = !comesFirst || !/^[^/.]*:/.test(written || '');
  if (isSafe && stillSpells(written, value, NOT_IN_PATH_OR_FRAGMENT, unescapeUnreserved))
    return written!;
  return keepEscapes(escapeAlso(value[0] === '/' ? /[#?]/g : /[#?:]/g, value));
}

/** A fragment, encoded. */
export function printFragment(value: string, written: string | undefined): string {
  return stillSpells(written, value, NOT_IN_PATH_OR_FRAGMENT, unescapeAll)
    ? written!
    : escapeAlso(/#/g, value);
}
