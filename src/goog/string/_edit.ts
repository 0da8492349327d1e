/** @fileoverview Cutting, filling in and changing of case. */

import {regExpEscape} from './_escape.js';

/** Replaces each `%s` with the next value, while there are any. */
export function subs(pattern: string, ...values: unknown[]): string {
  let used = 0;
  return pattern.replace(/%s/g, (slot) => (used < values.length ? '' + values[used++] : slot));
}

/**
 * Joins the values, with nothing for null and undefined.
 * @deprecated Use a template literal.
 */
export function buildString(...values: unknown[]): string {
  return values.join('');
}

/** `text`, `count` times over. */
export function repeat(text: string, count: number): string {
  return text.repeat(count);
}

/** Removes a pair of quotes, if `text` starts and ends with the same one of the characters in `quotes`. */
export function stripQuotes(text: string, quotes: string): string {
  const isQuoted = text && text[0] === text[text.length - 1] && quotes.indexOf(text[0]) >= 0;
  return isQuoted ? text.substring(1, text.length - 1) : text;
}

/** Removes `count` code units from `index` on. An index out of range removes nothing. */
export function removeAt(text: string, index: number, count: number): string {
  return index >= 0 && count > 0 ? text.slice(0, index) + text.slice(index + count) : text;
}

/** Removes the first occurrence of `part`. */
export function remove(text: string, part: string): string {
  return text.replace(part, '');
}

/** Removes every occurrence of `part`. */
export function removeAll(text: string, part: string): string {
  return replaceAll(text, part, '');
}

/** Replaces every occurrence of `part`. A `$` in the replacement has no special meaning. */
export function replaceAll(text: string, part: string, replacement: string): string {
  return part === ''
    ? text.replace(/(?:)/g, () => replacement)
    : text.split(String(part)).join(replacement);
}

/** Splits at the first `limit` separators. The last part keeps the others. */
export function splitLimit(text: string, separator: string, limit: number): string[] {
  const parts = text.split(separator);
  const rest = parts.splice(Math.max(0, Math.ceil(limit)));
  if (rest.length) parts.push(rest.join(separator));
  return parts;
}

/** What follows the last of the separators, which are single characters. All of `text` if it has none. */
export function lastComponent(text: string, separators: string | string[]): string {
  let start = 0;
  (typeof separators === 'string' ? [separators] : separators || []).forEach((separator) => {
    if (separator) start = Math.max(start, text.lastIndexOf(separator) + 1);
  });
  return text.slice(start);
}

/** Turns `font-size` into `fontSize`. */
export function toCamelCase(text: string): string {
  return String(text).replace(/-[a-z]/g, (pair) => pair[1].toUpperCase());
}

/** Turns `fontSize` into `font-size`. */
export function toSelectorCase(text: string): string {
  return String(text).replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Capitalizes an ASCII letter at the start and after any of the `delimiters`, by default white space. */
export function toTitleCase(text: string, delimiters?: string): string {
  const gap = `[${typeof delimiters === 'string' ? regExpEscape(delimiters) : '\\s'}]+`;
  // The last alternative consumes a gap that no letter follows, or it would be rescanned from each position.
  return text.replace(new RegExp(`(^|${gap})([a-z])|${gap}`, 'g'), (match, before, letter) =>
    letter ? before + letter.toUpperCase() : match,
  );
}

/** Makes the first character a capital and the others small. */
export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
}
