/**
 * @fileoverview Reduces untrusted CSS to what runs nothing, and loads only approved URLs. The
 * browser parses it, and each longhand property is then judged by itself.
 * @provide goog.html.sanitizer.CssSanitizer
 */

import {verifySelector} from '../_css.js';
import {getSpecificity} from '../cssspecificity.js';
import {SafeStyle} from '../safestyle.js';
import {SafeStyleSheet} from '../safestylesheet.js';
import type {SafeUrl} from '../safeurl.js';
import {forInertParser, selectAll} from './_walk.js';
import {sanitizeProperty} from './csspropertysanitizer.js';
import * as noclobber from './noclobber.js';

/** Chromium knows the two halves of `border-spacing` only under their prefix. */
const VENDOR_PREFIX =
  /^-(?!webkit-border-\w+-spacing$)(apple|css|epub|khtml|moz|mso?|o|rim|wap|webkit|xv)-(?=[a-z])/i;

/** The plain rules of a `<style>`: at-rules are dropped with all that they hold. */
function styleRulesOf(element: Element): CSSStyleRule[] {
  const sheet = noclobber.getElementStyleSheet(element);
  const rules: CSSRule[] = sheet ? Array.prototype.slice.call(sheet.cssRules) : [];
  return rules.filter((rule) => rule instanceof CSSStyleRule) as CSSStyleRule[];
}

/** Puts `#id` before each selector of a list. A comma that is escaped or quoted separates none. */
function confine(selectors: string, id: string): string {
  const scope = `#${id} `;
  return (
    scope +
    selectors.replace(/\\[^]|"(?:[^"\\]|\\[^])*"|,\s*/g, (token) =>
      token[0] === ',' ? ',' + scope : token,
    )
  );
}

function isPlainSelector(selector: string): boolean {
  try {
    verifySelector(selector);
    return true;
  } catch {
    return false;
  }
}

/** The harmless rules of a style sheet. With `containerId`, they apply only inside that element. */
export function sanitizeStyleSheetString(
  css: string,
  containerId?: string | null,
  rewriteUrl?: (url: string, property: string) => SafeUrl | null,
): SafeStyleSheet {
  const rules = styleRulesOf(safeParseHtmlAndGetInertElement(`<style>${css}</style>`)!);
  const texts = rules.map((rule) => {
    if (containerId && !/^[a-z][\w:.-]*$/i.test(containerId))
      throw new Error('Invalid container id');
    const selector = containerId ? confine(rule.selectorText, containerId) : rule.selectorText;
    if (!isPlainSelector(selector)) return '';
    const block = SafeStyle.unwrap(sanitizeInlineStyle(rule.style, rewriteUrl));
    return `${selector}{${block.replace(/</g, '\\3C ')}}`;
  });
  return SafeStyleSheet.createSafeStyleSheetSecurityPrivateDoNotAccessOrElse(texts.join(''));
}

/** The first element of `html`, in a document where nothing runs or loads. */
export function safeParseHtmlAndGetInertElement(html: string): Element | null {
  const page = new DOMParser().parseFromString(forInertParser('<body>' + html), 'text/html');
  // Named elements can hide the members of a document.
  return Document.prototype.querySelector.call(page, 'body>*');
}

/** The harmless declarations of `style`, without vendor prefixes, `!important` or custom properties. */
export function sanitizeInlineStyle(
  style: CSSStyleDeclaration | null,
  rewriteUrl?: (url: string, property: string) => SafeUrl | null,
): SafeStyle {
  if (!style) return SafeStyle.EMPTY;
  const clean = document.createElement('div').style;
  for (let at = 0, count = style.length; at < count; at++) {
    const given = style[at];
    const name = given.replace(VENDOR_PREFIX, '');
    if (/^(--|var)/.test(name)) continue;
    const value = sanitizeProperty(name, noclobber.getCssPropertyValue(style, given), rewriteUrl);
    if (value !== null) noclobber.setCssProperty(clean, name, value);
  }
  return SafeStyle.createSafeStyleSecurityPrivateDoNotAccessOrElse(clean.cssText);
}

/** Like `sanitizeInlineStyle`, for the text of a `style` attribute. */
export function sanitizeInlineStyleString(
  css: string,
  rewriteUrl?: (url: string, property: string) => SafeUrl | null,
): SafeStyle {
  const {style} = document.implementation.createHTMLDocument('').createElement('div');
  style.cssText = css;
  return sanitizeInlineStyle(style, rewriteUrl);
}

/** Gives `element` those declarations of `source` for which it has none of its own. */
function fillIn(element: Element, source: CSSStyleDeclaration): void {
  // Only an HTML element can have its members hidden.
  const target =
    element instanceof HTMLElement
      ? noclobber.getElementStyle(element)
      : (element as SVGElement).style;
  if (!target) return;
  const own: string[] = Array.prototype.slice.call(target);
  for (let at = 0; at < source.length; at++) {
    const name = source[at];
    if (own.indexOf(name) < 0) target.setProperty(name, source.getPropertyValue(name));
  }
}

/** Moves the rules of each `<style>` under `root` into the `style` attributes. It sanitizes nothing. */
export function inlineStyleRules(root: Element): void {
  const holders = noclobber.getElementsByTagName(root, 'STYLE');
  const ranked: Array<{rule: CSSStyleRule; rank: number[]}> = [];
  holders.forEach((holder) =>
    styleRulesOf(holder).forEach((rule) =>
      ranked.push({rule, rank: getSpecificity(rule.selectorText).concat(ranked.length)}),
    ),
  );
  // The strongest rule goes first, since no later one overwrites it.
  ranked.sort((a, b) => a.rank.reduce((order, count, at) => order || b.rank[at] - count, 0));
  ranked.forEach(({rule}) => {
    try {
      selectAll(root, rule.selectorText).forEach((element) => fillIn(element, rule.style!));
    } catch {
      // A selector with a namespace prefix means nothing outside its sheet.
    }
  });
  holders.forEach((holder) => holder.remove());
}
