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

/**
 * The declarations in a `style` attribute, by their names in camel case. Any semicolon ends one.
 * @closure return {!Object}
 */
export function parseStyleAttribute(text: string): {[name: string]: string} {
  const values: {[name: string]: string} = {};
  text.split(';').forEach((part, at, parts) => {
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
