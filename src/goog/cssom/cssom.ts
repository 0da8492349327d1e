/**
 * @fileoverview Reads and edits a page's style sheets.
 * @provide goog.cssom
 * @provide goog.cssom.CssRuleType
 */

import {getDomHelper, getWindow, type DomHelper} from '../dom/dom.js';
import {getStyleNonce} from '../dom/safe.js';

/** Values of a rule's `type`. */
export enum CssRuleType {
  STYLE = 1,
  IMPORT = 3,
  MEDIA = 4,
  FONT_FACE = 5,
  PAGE = 6,
  NAMESPACE = 7,
}

/** The `code` of an `InvalidAccessError`. */
const INVALID_ACCESS = 15;

const rulesIn = (sheet: StyleSheet): CSSRule[] =>
  Array.from(getCssRulesFromStyleSheet(sheet) || []);

/** The text of `getAllCssStyleRules`. */
export function getAllCssText(source?: StyleSheet | StyleSheetList | null): string {
  return getAllCssStyleRules(source)
    .map((rule) => getCssTextFromCssRule(rule))
    .join(' ');
}

/** The rules of `getAllCssStyleSheets`, in the order of the cascade, without the `@import`s themselves. */
export function getAllCssStyleRules(source?: StyleSheet | StyleSheetList | null): CSSStyleRule[] {
  const rules = getAllCssStyleSheets(source).flatMap(rulesIn);
  return rules.filter((rule) => rule.type !== CssRuleType.IMPORT) as CSSStyleRule[];
}

/**
 * The rules of `sheet`, or null if they are another origin's. Firefox throws while the sheet is
 * loading: that error is passed on, with the sheet as its `styleSheet`.
 */
export function getCssRulesFromStyleSheet(sheet: StyleSheet): CSSRuleList | null {
  try {
    return (sheet as CSSStyleSheet).cssRules;
  } catch (error: any) {
    if (error.code === INVALID_ACCESS) throw Object.assign(error, {'styleSheet': sheet});
    return null;
  }
}

/** A sheet, a list of them or by default the page's, each after the sheets that it imports. */
export function getAllCssStyleSheets(
  source?: StyleSheet | StyleSheetList | null,
  includesDisabled?: boolean,
): StyleSheet[] {
  const given = source || document.styleSheets;
  const list = given as StyleSheetList;
  const sheets: StyleSheet[] = list.length === undefined ? [given as StyleSheet] : Array.from(list);
  return sheets.flatMap((sheet) => {
    const imported = rulesIn(sheet).flatMap((rule) => {
      const {styleSheet} = rule as CSSImportRule;
      return styleSheet ? getAllCssStyleSheets(styleSheet, includesDisabled) : [];
    });
    return sheet.disabled && !includesDisabled ? imported : imported.concat(sheet);
  });
}

/** The text of `rule`, or `''` if it cannot be read. */
export function getCssTextFromCssRule(rule: CSSRule): string {
  try {
    return rule.cssText;
  } catch {
    return '';
  }
}

/** The sheet that `rule` is in, or null once it is removed. */
export function getParentStyleSheet(rule: CSSRule): StyleSheet | null {
  return rule.parentStyleSheet;
}

/** The index of `rule` among the top-level rules of its sheet, or -1. */
export function getCssRuleIndexInParentStyleSheet(
  rule: CSSRule,
  sheet?: StyleSheet | null,
): number {
  const parent = sheet || getParentStyleSheet(rule);
  if (!parent) throw new Error('Cannot find a parentStyleSheet.');
  return rulesIn(parent).indexOf(rule);
}

/** Puts the rule in `css` in the place of `rule`, which stays if `css` does not parse. */
export function replaceCssRule(
  rule: CSSRule,
  css: string,
  sheet?: StyleSheet | null,
  index?: number,
): void {
  const parent = sheet || getParentStyleSheet(rule);
  if (!parent) throw new Error('Cannot proceed without the parentStyleSheet.');
  const at = index != null && index >= 0 ? index : getCssRuleIndexInParentStyleSheet(rule, parent);
  if (at < 0) throw new Error('Cannot proceed without the index of the cssRule.');
  addCssRule(parent, css, at + 1);
  removeCssRule(parent, at);
}

/** Inserts one rule, by default at the end. */
export function addCssRule(sheet: StyleSheet, css: string, index?: number): void {
  const at = index != null && index >= 0 ? index : getCssRulesFromStyleSheet(sheet)!.length;
  (sheet as CSSStyleSheet).insertRule(css, at);
}

/** Removes the rule at `index`. */
export function removeCssRule(sheet: StyleSheet, index: number): void {
  (sheet as CSSStyleSheet).deleteRule(index);
}

/** Adds a `<style>` to the head, with the page's nonce, and gives it. */
export function addCssText(css: string, dom?: DomHelper | null): Element {
  const doc = (dom || getDomHelper()).getDocument();
  const element = doc.createElement('style');
  const nonce = getStyleNonce(getWindow(doc));
  if (nonce) element.setAttribute('nonce', nonce);
  element.setAttribute('type', 'text/css');
  element.textContent = css;
  doc.head.appendChild(element);
  return element;
}

/** The last segment of the sheet's path, or null if it is part of the page. */
export function getFileNameFromStyleSheet(sheet: StyleSheet): string | null {
  return sheet.href ? sheet.href.split(/[?#]/)[0].split('/').pop()! : null;
}
