/**
 * @fileoverview What the safe types share: only their own factories can fill them, and only a true
 * instance can be unwrapped.
 */

import {DEBUG, typeOf} from '../../base/base.js';
import {fail} from '../asserts/asserts.js';
import type {TypedString} from '../string/typedstring.js';

/** Proves to a constructor that a factory is calling it. */
export const SEAL: object = {};

/** What a constructor may store: `value` if it came with the seal, and else nothing. */
export function admit(value: any, seal: object, type: string): any {
  if (seal === SEAL) return value;
  if (DEBUG) throw new Error(`${type} is not meant to be built directly`);
  return '';
}

/** Reports that `value` is no true `type`, and gives harmless text to use in its place. */
export function rejectForgery(value: unknown, type: string): string {
  fail(`expected object of type ${type}, got '${value}' of type ${typeOf(value)}`);
  return 'type_error:' + type;
}

/** The text in a typed string, or else `value` as a string. Anyone can make a typed string, so it is not trusted. */
export function textOf(value: any): string {
  if (typeof value === 'string') return value;
  const isTyped =
    typeof value === 'object' && (value as TypedString).implementsGoogStringTypedString;
  return String(isTyped ? (value as TypedString).getTypedStringValue() : value);
}

/** Joins the text of all that `parts` holds, in arrays nested to any depth. A cycle is a RangeError. */
export function joinNested(parts: any, toText: (part: any) => string, separator: string): string {
  let text = '';
  let gap = '';
  // The arrays that are being read. Among the pending parts, it marks the end of one.
  const ancestors: unknown[] = [];
  for (const pending = [parts]; pending.length;) {
    const part = pending.pop();
    if (part === ancestors) {
      ancestors.pop();
    } else if (Array.isArray(part)) {
      // A path that goes round in a cycle soon meets its own midpoint.
      if (ancestors[ancestors.length >> 1] === part)
        throw new RangeError('Cannot join an array that contains itself');
      ancestors.push(part);
      pending.push(ancestors);
      for (let at = part.length; at--;) if (at in part) pending.push(part[at]);
    } else {
      text += gap + toText(part);
      gap = separator;
    }
  }
  return text;
}
