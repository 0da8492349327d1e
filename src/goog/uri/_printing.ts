/** @fileoverview How `goog.Uri` decodes a component, and prints it again. */

import {escapeAlso, unescapeWith} from './_escapes.js';

/** Decodes all but the delimiters and `%25`, so that the result is still unambiguous. */
export function unescapeUnreserved(text: string): string {
  return unescapeWith((escapes) => (escapes === '%25' ? escapes : decodeURI(escapes)), text);
}

/** Undoes the encoding of a `%` that already started an escape. */
export function keepEscapes(text: string): string {
  return text.replace(/%25(?=[\da-f]{2})/gi, '%');
}

/** Encodes a component that may hold escapes already. Valid text without `delimiters` is unchanged. */
export function print(text: string, delimiters: RegExp, isPath?: boolean): string {
  return (isPath ? /[^\w./-]/ : /[^\w.-]/).test(text)
    ? keepEscapes(escapeAlso(delimiters, text))
    : text;
}
