/**
 * @fileoverview Where one character, as a reader sees it, ends and the next begins. The rules are
 * those of UAX #29 for Unicode 10, and a virama also joins the Indic letter after it.
 * @provide goog.i18n.GraphemeBreak
 */

import {assert} from '../asserts/asserts.js';
import {kindOf} from './_grapheme-kinds.js';

/** The classes of code point that the rules tell apart. */
export enum property {
  OTHER,
  CONTROL,
  EXTEND,
  PREPEND,
  SPACING_MARK,
  INDIC_LETTER,
  VIRAMA,
  L,
  V,
  T,
  LV,
  LVT,
  CR,
  LF,
  REGIONAL_INDICATOR,
  ZWJ,
  E_BASE,
  GLUE_AFTER_ZWJ,
  E_MODIFIER,
  E_BASE_GAZ,
}

/** Tells whether two kinds, in the letters of `kindOf`, belong to one cluster. */
function joins(pair: string, extended?: boolean): boolean {
  return (
    /RN|L[LVAB]|[AV][VT]|[BT]T|[^CRN][XZM]|[EH]K|Z[GH]|FF/.test(pair) ||
    (extended !== false && /P[^CRN]|[^CRN]S|MI/.test(pair))
  );
}

/** The code point that ends just before `end`, or 0 at the start. */
function codePointBefore(text: string, end: number): number {
  const pair = text.codePointAt(end - 2)!;
  return pair > 0xffff ? pair : text.charCodeAt(end - 1) || 0;
}

/** Tells whether a cluster ends between two code points. Clusters are extended unless `extended` is false. */
export function hasGraphemeBreak(before: number, after: number, extended?: boolean): boolean {
  return !joins(kindOf(before) + kindOf(after), extended);
}

/** Tells whether a cluster ends between two strings. It looks further back, so flags and emoji come out right. */
export function hasGraphemeBreakStrings(
  before: string,
  after: string,
  extended?: boolean,
): boolean {
  assert(before !== undefined, 'First string should be defined.');
  assert(after !== undefined, 'Second string should be defined.');
  if (!before || !after) return true;

  let end = before.length;
  const stepBack = (): string => {
    const codePoint = codePointBefore(before, end);
    end -= codePoint > 0xffff ? 2 : 1;
    return kindOf(codePoint);
  };
  let last = stepBack();
  const next = kindOf(after.codePointAt(0)!);
  if (last + next === 'FF') {
    // Regional indicators pair up from the start of their run.
    let isPaired = false;
    while (stepBack() === 'F') isPaired = !isPaired;
    return isPaired;
  }
  if (last + next === 'XK') {
    while (last === 'X') last = stepBack();
    return !joins(last + next, false);
  }
  return !joins(last + next, extended);
}
