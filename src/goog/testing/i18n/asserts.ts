/**
 * @fileoverview Assertions about localized text. They ignore spaces, and accept a second spelling.
 * @provide goog.testing.i18n.asserts
 */

import {assertContains, assertEquals} from '../asserts.js';
import {removeWhitespace} from './whitespace.js';

const equivalents = new Map<string, string>();

/** Accepts `equivalent` wherever `expected` is expected. Each text can have one. */
export function addI18nMapping(expected: string, equivalent: string): void {
  if (equivalents.has(expected)) throw new RangeError('Mapping for string already exists');
  equivalents.set(expected, equivalent);
}

/** The expected and the actual text must be alike. It takes an optional comment first. */
export function assertI18nEquals(
  a: string | null | undefined,
  b: string | null | undefined,
  c?: string,
): void {
  const [comment, expected, actual] = arguments.length === 3 ? [a, b, c] : ['', a, b];
  if (typeof expected !== 'string' || typeof actual !== 'string')
    return assertEquals(comment || '', expected, actual);
  const [wanted, got] = [expected, actual].map(removeWhitespace);
  const other = equivalents.get(expected) || equivalents.get(wanted);
  if (!other || removeWhitespace(other) !== got) assertEquals(comment || '', wanted, got);
}

/** `text` must contain something like `part`. */
export function assertI18nContains(part: string, text: string): void {
  const other = equivalents.get(part);
  if (other === undefined || !text.includes(other))
    assertContains(removeWhitespace(part), removeWhitespace(text));
}
