/** @fileoverview CSS as text. */

import {setOwn} from '../object/_own.js';
import * as strings from '../string/string.js';

/** @deprecated Use `goog.string.toCamelCase`. */
export function toCamelCase(name: unknown): string {
  return strings.toCamelCase(String(name));
}

/** @deprecated Use `goog.string.toSelectorCase`. */
export function toSelectorCase(name: string): string {
  return strings.toSelectorCase(name);
}

/** What follows the last digit of a length, or null if nothing does. */
export function getLengthUnits(length: string): string | null {
  return length.split(/\d/).pop() || null;
}

/** Splits at each semicolon outside quotes and brackets. One that is never closed is plain text. */
function splitDeclarations(text: string): string[] {
  const lastOf: {[closer: string]: number} = {};
  ['"', "'", ')'].forEach((closer) => (lastOf[closer] = text.lastIndexOf(closer)));
  const parts: string[] = [];
  let quote = '';
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\' && (quote || depth)) at++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'")
      quote = at < lastOf[character] ? character : '';
    else if (character === '(' && at < lastOf[')']) depth++;
    else if (character === ')' && depth) depth = at < lastOf[')'] ? depth - 1 : 0;
    else if (character === ';' && !depth) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  parts.push(text.slice(start));
  return parts;
}

/**
 * The declarations in a `style` attribute, by their names in camel case.
 * @closure return {!Object}
 */
export function parseStyleAttribute(text: string): {[name: string]: string} {
  const values: {[name: string]: string} = {};
  splitDeclarations(text).forEach((part, at, parts) => {
    const found = /(?:^|[^\w-])([\w-]+)\s*:(.+)/.exec(at < parts.length - 1 ? part.trim() : part);
    if (found) setOwn(values, strings.toCamelCase(found[1].toLowerCase()), found[2].trim());
  });
  return values;
}

/** The reverse of `parseStyleAttribute`. */
export function toStyleAttribute(declarations: object | null): string {
  const values: any = declarations;
  let text = '';
  for (const name in values) text += `${strings.toSelectorCase(name)}:${values[name] ?? ''};`;
  return text;
}
