/**
 * @fileoverview Safe values made from any text, and matchers for them. For tests only.
 * @provide goog.html.testing
 */

import {ArgumentMatcher} from '../testing/mockmatchers.js';
import {SafeHtml} from './safehtml.js';
import {SafeScript} from './safescript.js';
import {SafeStyle} from './safestyle.js';
import {SafeStyleSheet} from './safestylesheet.js';
import {SafeUrl} from './safeurl.js';
import {TrustedResourceUrl} from './trustedresourceurl.js';

function matcherFor(expected: unknown, unwrap: (value: any) => string): ArgumentMatcher {
  const text = typeof expected === 'string' ? expected : unwrap(expected);
  return new ArgumentMatcher((actual) => unwrap(actual) === text);
}

/** Wraps `text`, unchecked. */
export function newSafeHtmlForTest(text: string): SafeHtml {
  return SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(text);
}

/** Accepts a `SafeHtml` with the same text. */
export function matchSafeHtml(expected: string | SafeHtml): ArgumentMatcher {
  return matcherFor(expected, SafeHtml.unwrap);
}

/** Wraps `text`, unchecked. */
export function newSafeScriptForTest(text: string): SafeScript {
  return SafeScript.createSafeScriptSecurityPrivateDoNotAccessOrElse(text);
}

/** Accepts a `SafeScript` with the same text. */
export function matchSafeScript(expected: string | SafeScript): ArgumentMatcher {
  return matcherFor(expected, SafeScript.unwrap);
}

/** Wraps `text`, unchecked. */
export function newSafeStyleForTest(text: string): SafeStyle {
  return SafeStyle.createSafeStyleSecurityPrivateDoNotAccessOrElse(text);
}

/** Accepts a `SafeStyle` with the same text. */
export function matchSafeStyle(expected: string | SafeStyle): ArgumentMatcher {
  return matcherFor(expected, SafeStyle.unwrap);
}

/** Wraps `text`, unchecked. */
export function newSafeStyleSheetForTest(text: string): SafeStyleSheet {
  return SafeStyleSheet.createSafeStyleSheetSecurityPrivateDoNotAccessOrElse(text);
}

/** Accepts a `SafeStyleSheet` with the same text. */
export function matchSafeStyleSheet(expected: string | SafeStyleSheet): ArgumentMatcher {
  return matcherFor(expected, SafeStyleSheet.unwrap);
}

/** Wraps `text`, unchecked. */
export function newSafeUrlForTest(text: string): SafeUrl {
  return SafeUrl.createSafeUrlSecurityPrivateDoNotAccessOrElse(text);
}

/** Accepts a `SafeUrl` with the same text. */
export function matchSafeUrl(expected: string | SafeUrl): ArgumentMatcher {
  return matcherFor(expected, SafeUrl.unwrap);
}

/** Wraps `text`, unchecked. */
export function newTrustedResourceUrlForTest(text: string): TrustedResourceUrl {
  return TrustedResourceUrl.createTrustedResourceUrlSecurityPrivateDoNotAccessOrElse(text);
}

/** Accepts a `TrustedResourceUrl` with the same text. */
export function matchTrustedResourceUrl(expected: string | TrustedResourceUrl): ArgumentMatcher {
  return matcherFor(expected, TrustedResourceUrl.unwrap);
}

/** An equality tester for Jasmine: compares a wrapped string with one of its class or with text, and leaves other values alone. */
export function checkTypedStringEquality(actual: any, expected: any): boolean | undefined {
  if (!actual?.implementsGoogStringTypedString) return undefined;
  if (!expected?.implementsGoogStringTypedString) return actual.getTypedStringValue() == expected;
  return (
    actual instanceof expected.constructor &&
    actual.getTypedStringValue() === expected.getTypedStringValue()
  );
}
