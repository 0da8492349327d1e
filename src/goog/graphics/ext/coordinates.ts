/**
 * @fileoverview Lengths that are units of the surface (`5`), a share of their group (`'5%'`) or pixels (`'5px'`).
 * @provide goog.graphics.ext.coordinates
 */

import {hasOwn, setOwn} from '../../object/_own.js';

/** Tells whether a length is a share or in pixels, and so depends on its surroundings. */
export function isSpecial(length: string | number | null): boolean {
  return typeof length === 'string' && /%|px/.test(length);
}

/** A length in units, where its group is `whole` units long, and a unit is `scale` pixels. */
export function computeValue(length: string | number, whole: number, scale: number): number {
  const text = String(length);
  const amount = parseFloat(text);
  return /%/.test(text) ? (amount * whole) / 100 : /px/.test(text) ? amount / scale : amount;
}

/** Like `computeValue`, but it keeps each result in `cache`. Those that are `forMaximum` are kept apart. */
export function getValue(
  length: string | number,
  forMaximum: boolean | undefined,
  whole: number,
  scale: number,
  cache?: object,
): number {
  if (typeof length === 'number') return length;
  const known = (cache || {}) as {[key: string]: number};
  const key = forMaximum ? `X${length}` : length;
  return hasOwn(known, key) ? known[key] : setOwn(known, key, computeValue(length, whole, scale));
}
