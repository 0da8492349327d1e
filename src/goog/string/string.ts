/**
 * @fileoverview Functions on strings.
 * @provide goog.string
 * @provide goog.string.Unicode
 */

import {define, global} from '../../base/base.js';
import {decodeWithDom, decodeWithoutDom} from './_entities.js';
import {htmlEscape as escapeMarkup} from './_html.js';

export * from './_edit.js';
export * from './_escape.js';
export * from './_inspect.js';
export * from './_order.js';
export * from './_whitespace.js';
export {
  createUniqueString,
  getRandomString,
  makeSafe,
  padNumber,
  parseInteger as parseInt,
  toNumber,
} from './_convert.js';
export {newLineToBr, whitespaceEscape} from './_html.js';
export {
  isEmptyOrWhitespace as isEmpty,
  isEmptyOrWhitespaceSafe as isEmptySafe,
} from './_inspect.js';
export {floatAwareCompare as numerateCompare} from './_order.js';

/** @define Whether `htmlEscape` also escapes the letter e, which makes text that is escaped twice stand out. */
export const DETECT_DOUBLE_ESCAPING: boolean = define('goog.string.DETECT_DOUBLE_ESCAPING', false);

/** @define Whether `unescapeEntities` does without the document even where there is one. */
export const FORCE_NON_DOM_HTML_UNESCAPING: boolean = define(
  'goog.string.FORCE_NON_DOM_HTML_UNESCAPING',
  false,
);

/** Characters that cannot be told apart in source code. */
export enum Unicode {
  NBSP = '\xa0',
  ZERO_WIDTH_SPACE = '\u200b',
}

/** Escapes `& < > " '` and NUL, for an element's content or a quoted attribute. The hint is not needed. */
export function htmlEscape(text: string, isLikelyToContainHtml?: boolean): string {
  const html = escapeMarkup(text);
  return DETECT_DOUBLE_ESCAPING ? html.replace(/e/g, '&#101;') : html;
}

/** Decodes character references. With no document, the only names known are amp, lt, gt and quot. */
export function unescapeEntities(html: string): string {
  return !FORCE_NON_DOM_HTML_UNESCAPING && global.document
    ? decodeWithDom(html, global.document)
    : decodeWithoutDom(html);
}

/** Decodes character references with the parser of `owner`. */
export function unescapeEntitiesWithDocument(html: string, owner: Document): string {
  return decodeWithDom(html, owner);
}

/** Cuts `text` to `length`, of which the last three are dots. In HTML, a reference counts as its character. */
export function truncate(text: string, length: number, isHtml?: boolean): string {
  if (isHtml) text = unescapeEntities(text);
  if (text.length > length) text = text.substring(0, length - 3) + '...';
  return isHtml ? htmlEscape(text) : text;
}

/** Keeps `length` characters, `tailLength` or else half of them from the end, with three dots between. */
export function truncateMiddle(
  text: string,
  length: number,
  isHtml?: boolean,
  tailLength?: number,
): string {
  if (isHtml) text = unescapeEntities(text);
  if (text.length > length) {
    const tail = tailLength ? Math.min(tailLength, length) : Math.floor(length / 2);
    text = text.substring(0, length - tail) + '...' + text.substring(text.length - tail);
  }
  return isHtml ? htmlEscape(text) : text;
}
