/**
 * @fileoverview The direction of text and of locales. Where a function takes `isHtml`, true makes
 * it ignore tags and entities.
 * @provide goog.i18n.bidi
 * @provide goog.i18n.bidi.Dir
 * @provide goog.i18n.bidi.DirectionalString
 * @provide goog.i18n.bidi.Format
 */

import {define, LOCALE} from '../../base/base.js';
import {replaceSpans} from './_spans.js';

/** @define Whether to lay out from right to left, whatever the locale. */
export const FORCE_RTL: boolean = define('goog.i18n.bidi.FORCE_RTL', false);

// These use only string methods that the compiler evaluates, so that IS_RTL becomes a literal.
const LANGUAGE_END = '-_'.indexOf(LOCALE.charAt(2)) < 0 ? 3 : 2;
const LANGUAGE = LOCALE.substring(0, LANGUAGE_END).toLowerCase();
const SCRIPT = LOCALE.substring(LANGUAGE_END + 1, LANGUAGE_END + 5).toLowerCase();

/** Whether `goog.LOCALE` is written from right to left. */
export const IS_RTL: boolean =
  FORCE_RTL ||
  ('-_'.indexOf(LOCALE.charAt(LANGUAGE_END)) >= 0 &&
    (' ar ckb fa he iw ps sd ug ur yi '.indexOf(' ' + LANGUAGE + ' ') >= 0 ||
      ' adlm arab hebr nkoo rohg thaa '.indexOf(' ' + SCRIPT + ' ') >= 0));

/** Unicode's formatting characters: the two embeddings, their end, and the two marks. */
export enum Format {
  LRE = '\u202A',
  RLE = '\u202B',
  PDF = '\u202C',
  LRM = '\u200E',
  RLM = '\u200F',
}

/** A direction. Opposites have opposite signs. */
export enum Dir {
  LTR = 1,
  RTL = -1,
  NEUTRAL = 0,
}

/**
 * Text that may know its direction.
 * @closure interface
 */
export interface DirectionalString {
  /** True, so that such text can be recognized at run time. */
  implementsGoogI18nBidiDirectionalString: boolean;
  /** The direction, or null if it is unknown. */
  getDirection(): Dir | null;
}

/** The CSS keyword. */
export const LEFT: string = 'left';
/** The CSS keyword. */
export const RIGHT: string = 'right';
/** The side on which lines start in this locale. */
export const I18N_LEFT: string = IS_RTL ? RIGHT : LEFT;
/** The side on which lines end in this locale. */
export const I18N_RIGHT: string = IS_RTL ? LEFT : RIGHT;

// Whole blocks stand in for Unicode's strong types. A lead surrogate speaks for its pair.
const LTR_UNITS =
  'A-Za-z\xC0-\xD6\xD8-\xF6\xF8-\u02B8\u0300-\u0590\u0900-\u1FFF\u200E\u2C00-\uD801\uD804-\uD839\uD83C-\uDBFF\uF900-\uFB1C\uFE00-\uFE6F\uFEFD-\uFFFF';
const RTL_UNITS =
  '\u0591-\u06EF\u06FA-\u08FF\u200F\uD802\uD803\uD83A\uD83B\uFB1D-\uFDFF\uFE70-\uFEFC';

/* eslint-disable no-misleading-character-class -- These match code units, not characters. */
const LTR = new RegExp('[' + LTR_UNITS + ']');
const RTL = new RegExp('[' + RTL_UNITS + ']');
const STRONG = new RegExp('[' + LTR_UNITS + RTL_UNITS + ']');
/* eslint-enable no-misleading-character-class */
const DIGIT = /[\d\u06F0-\u06F9]/;
const WEB_ADDRESS = /^http:\/\//;

/** Text is right-to-left if more than this share of its words are. */
const RTL_SHARE = 0.4;

function visible(text: string, isHtml?: boolean): string {
  if (!isHtml) return String(text);
  return replaceSpans(text, '<&', '>;', false, (span) => (span === '&;' ? span : ''));
}

function firstStrong(text: string): string {
  return text.charAt(text.search(STRONG));
}

function lastStrong(text: string): string {
  let at = text.length - 1;
  while (at >= 0 && !STRONG.test(text[at])) at--;
  return text.charAt(at);
}

/** A `Dir` from a number's sign, or from a boolean that means right-to-left. With `noNeutral`, 0 gives null. */
export function toDir(dir: Dir | number | boolean | null, noNeutral?: boolean): Dir | null {
  if (dir == null) return null;
  if (typeof dir !== 'number') return dir ? Dir.RTL : Dir.LTR;
  if (dir) return dir > 0 ? Dir.LTR : Dir.RTL;
  return noNeutral ? null : Dir.NEUTRAL;
}

/** Tells whether some character is right-to-left. */
export function hasAnyRtl(text: string, isHtml?: boolean): boolean {
  return RTL.test(visible(text, isHtml));
}

/** Tells whether some character is left-to-right. */
export function hasAnyLtr(text: string, isHtml?: boolean): boolean {
  return LTR.test(visible(text, isHtml));
}

/** Tells whether the first character is right-to-left. */
export function isRtlChar(text: string): boolean {
  return RTL.test(String(text).charAt(0));
}

/** Tells whether the first character is left-to-right. */
export function isLtrChar(text: string): boolean {
  return LTR.test(String(text).charAt(0));
}

/** Tells whether the first character has no direction. */
export function isNeutralChar(text: string): boolean {
  return !STRONG.test(String(text).charAt(0));
}

/** Tells whether the first character with a direction is right-to-left. */
export function startsWithRtl(text: string, isHtml?: boolean): boolean {
  return RTL.test(firstStrong(visible(text, isHtml)));
}

/** Tells whether the first character with a direction is left-to-right. */
export function startsWithLtr(text: string, isHtml?: boolean): boolean {
  return LTR.test(firstStrong(visible(text, isHtml)));
}

/** Tells whether the last character with a direction is right-to-left. */
export function endsWithRtl(text: string, isHtml?: boolean): boolean {
  return RTL.test(lastStrong(visible(text, isHtml)));
}

/** Tells whether the last character with a direction is left-to-right. */
export function endsWithLtr(text: string, isHtml?: boolean): boolean {
  return LTR.test(lastStrong(visible(text, isHtml)));
}

export {
  hasAnyRtl as hasRtlChar,
  startsWithRtl as isRtlText,
  startsWithLtr as isLtrText,
  endsWithRtl as isRtlExitText,
  endsWithLtr as isLtrExitText,
};

/** Tells whether no character has a direction, or the text starts with `http://`. */
export function isNeutralText(text: string, isHtml?: boolean): boolean {
  const shown = visible(text, isHtml);
  return WEB_ADDRESS.test(shown) || !STRONG.test(shown);
}

/** The direction of most of the words. Numbers and `http://` addresses count only where there are no words. */
export function estimateDirection(text: string, isHtml?: boolean): Dir {
  const shown = visible(text, isHtml);
  if (!RTL.test(shown) && /[a-z\d]/i.test(shown)) return Dir.LTR;
  let rtlWords = 0;
  let ltrWords = 0;
  let leansLtr = false;
  shown.split(/\s+/).forEach((word) => {
    const first = firstStrong(word);
    if (!first ? DIGIT.test(word) : WEB_ADDRESS.test(word)) leansLtr = true;
    else if (RTL.test(first)) rtlWords++;
    else if (first) ltrWords++;
  });
  if (rtlWords / (rtlWords + ltrWords) > RTL_SHARE) return Dir.RTL;
  return ltrWords || leansLtr ? Dir.LTR : Dir.NEUTRAL;
}

/** Tells whether `estimateDirection` gives right-to-left. */
export function detectRtlDirectionality(text: string, isHtml?: boolean): boolean {
  return estimateDirection(text, isHtml) === Dir.RTL;
}

/** Tells whether a BCP 47 tag names a right-to-left language or script. The script decides, where it is known. */
export function isRtlLanguage(tag: string): boolean {
  const subtags = String(tag).split(/[-_]/);
  for (let at = subtags.length - 1; at > 0; at--) {
    if (/^(?:adlm|arab|hebr|nkoo|rohg|thaa)$/i.test(subtags[at])) return true;
    if (/^(?:cyrl|latn)$/i.test(subtags[at])) return false;
  }
  return /^(?:ar|ckb|dv|fa|he|iw|nqo|ps|sd|ug|ur|yi)$/i.test(subtags[0]);
}

/** Puts direction marks around each bracketed span, so that its brackets face the right way. The context is guessed by default. */
export function guardBracketInText(text: string, isRtlContext?: boolean): string {
  const mark = (isRtlContext === undefined ? hasAnyRtl(text) : isRtlContext)
    ? Format.RLM
    : Format.LRM;
  return text.replace(/.+/g, (line) =>
    replaceSpans(line, '([{<', ')]}>', true, (span) => mark + span + mark),
  );
}

function enforceInHtml(html: string, dir: string): string {
  return /^</.test(html)
    ? html.replace(/<\w+/, '$& dir=' + dir)
    : `\n<span dir=${dir}>${html}</span>`;
}

/** Sets `dir=rtl` on the leading tag, or else on a span around the markup. */
export function enforceRtlInHtml(html: string): string {
  return enforceInHtml(html, 'rtl');
}

/** Sets `dir=ltr` on the leading tag, or else on a span around the markup. */
export function enforceLtrInHtml(html: string): string {
  return enforceInHtml(html, 'ltr');
}

/** Embeds `text` as right-to-left. */
export function enforceRtlInText(text: string): string {
  return Format.RLE + text + Format.PDF;
}

/** Embeds `text` as left-to-right. */
export function enforceLtrInText(text: string): string {
  return Format.LRE + text + Format.PDF;
}

/** Swaps `left` with `right` wherever they occur, and the second of four lengths with the fourth. */
export function mirrorCSS(css: string): string {
  return css
    .replace(/:\s*((?:[\d.][\w.]*\s+){3}[\d.][\w.]*)/g, (value, lengths) => {
      const [top, right, bottom, left] = lengths.split(/\s+/);
      return `:${top} ${left} ${bottom} ${right}`;
    })
    .replace(/(left)|right/gi, (side, isLeft) => (isLeft ? RIGHT : LEFT));
}

/** Turns an ASCII quote after a Hebrew letter into a geresh or gershayim. */
export function normalizeHebrewQuote(text: string): string {
  return text.replace(
    /[\u0591-\u05F2]["']/g,
    (pair) => pair[0] + (pair[1] === '"' ? '\u05F4' : '\u05F3'),
  );
}

/** Sets `dir` and `text-align`, unless the direction is neutral or unknown. */
export function setElementDirAndAlign(
  element: Element | null,
  dir: Dir | number | boolean | null,
): void {
  const known = toDir(dir);
  if (!element || !known) return;
  const target = element as HTMLElement;
  target.style.textAlign = known === Dir.RTL ? RIGHT : LEFT;
  target.dir = known === Dir.RTL ? 'rtl' : 'ltr';
}

/** Sets `dir` to suit `text`, or removes it if the text is neutral. */
export function setElementDirByTextDirectionality(element: Element, text: string): void {
  const target = element as HTMLElement;
  const estimate = estimateDirection(text);
  const dir = estimate === Dir.RTL ? 'rtl' : 'ltr';
  if (!estimate) target.removeAttribute('dir');
  else if (target.dir !== dir) target.dir = dir;
}
