/** @fileoverview Values as the messages of failed assertions show them. */

import {global} from '../../base/base.js';

/** Longer values get a line of their own. */
const INLINE_LENGTH = 40;
/** How many equal characters are shown on each side of where two strings differ. */
const CONTEXT = 2;
const BUILT_INS = 'String Boolean Number Array RegExp Date Function ArrayBuffer';

function constructorName(value: any): string | undefined {
  try {
    const type = value.constructor;
    return (
      BUILT_INS.split(' ').find((name) => type === global[name]) ??
      /function\s*([^( ]+)\(/.exec(type.toString())?.[1]
    );
  } catch {
    // It has no prototype, or is of another origin.
    return undefined;
  }
}

/** The type that comparisons go by. An instance of a `class` or a nameless function is an `Object`. */
export function typeName(value: unknown): string {
  const name =
    value === null ? 'null' : (Object(value) === value && constructorName(value)) || typeof value;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `<value> (Type)`. */
export function show(value: unknown): string {
  const type = value == null ? '' : ` (${typeName(value)})`;
  try {
    return `<${String(value)}>${type}`;
  } catch (error) {
    return `<toString failed: ${(error as Error).message}>${type}`;
  }
}

const gapFor = (one: string, other: string): string =>
  Math.max(one.length, other.length) > INLINE_LENGTH ? '\n' : ' ';

/** A line that points at where two strings differ, if they share enough to hide it. */
function pointAtDifference(expected: string, actual: string): string {
  const shorter = Math.min(expected.length, actual.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && expected[head] === actual[head]) head++;
  while (
    tail < shorter &&
    expected[expected.length - 1 - tail] === actual[actual.length - 1 - tail]
  )
    tail++;
  if (head + tail > shorter) tail = 0;
  if (head <= CONTEXT && tail <= CONTEXT) return '';
  const [wanted, got] = [expected, actual].map((text) => {
    const part = text.slice(Math.max(0, head - CONTEXT), text.length - tail + CONTEXT);
    return (head > CONTEXT ? '...' : '') + part + (tail > CONTEXT ? '...' : '');
  });
  const words = ['Expected', `[${wanted}]`, 'vs. actual', `[${got}]`];
  return `\nDifference was at position ${head}. ${words.join(gapFor(wanted, got))}`;
}

/** `Expected … but was …`. */
export function describeMismatch(expected: unknown, actual: unknown): string {
  const [wanted, got] = [show(expected), show(actual)];
  const summary = ['Expected', wanted, 'but was', got].join(gapFor(wanted, got));
  return typeof expected === 'string' && typeof actual === 'string'
    ? summary + pointAtDifference(expected, actual)
    : summary;
}
