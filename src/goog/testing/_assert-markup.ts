/** @fileoverview Assertions about HTML and CSS, as the browser spells them. */

import {setInnerHtml} from '../dom/safe.js';
import {safeHtmlFromStringKnownToSatisfyTypeContract} from '../html/uncheckedconversions.js';
import {Const} from '../string/const.js';
import {check, withComment} from './_assertion.js';
import {describeMismatch} from './_describe.js';

/** A detached element that holds `html`. */
export function parseMarkup(html: string): Element {
  const holder = document.createElement('div');
  const reason = Const.from("A test's own markup, which stays out of the document.");
  setInnerHtml(holder, safeHtmlFromStringKnownToSatisfyTypeContract(reason, html));
  return holder;
}

export function standardizeHTML(html: string): string {
  return parseMarkup(html).innerHTML.trim();
}

export function standardizeCSSValue(property: string, value: string): string {
  const style: {[name: string]: any} = document.createElement('div').style;
  style[property] = value;
  return style[property];
}

/** Two strings of HTML must parse to the same markup. */
export function assertHTMLEquals(a: unknown, b: unknown, c?: unknown): void {
  const [comment, first, second] = withComment(2, arguments);
  const [expected, actual] = [standardizeHTML(first), standardizeHTML(second)];
  check(comment, expected === actual, () => describeMismatch(expected, actual));
}

/** For a CSS property, the expected and the actual value must mean the same. */
export function assertCSSValueEquals(a: unknown, b: unknown, c: unknown, d?: unknown): void {
  const [comment, property, first, second] = withComment(3, arguments);
  const expected = standardizeCSSValue(property, first);
  const actual = standardizeCSSValue(property, second);
  check(comment, expected == actual, () => describeMismatch(expected, actual));
}
