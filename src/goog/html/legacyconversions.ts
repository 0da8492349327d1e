/**
 * @fileoverview Wraps strings as safe types with no check and no justification. It is for old APIs
 * that take strings, while their callers move to the safe types; the result may well be unsafe.
 * @provide goog.html.legacyconversions
 */

import {SafeHtml} from './safehtml.js';
import {SafeScript} from './safescript.js';
import {SafeStyle} from './safestyle.js';
import {SafeStyleSheet} from './safestylesheet.js';
import {SafeUrl} from './safeurl.js';
import {TrustedResourceUrl} from './trustedresourceurl.js';

let report: (() => void) | undefined;

/** Sets a function to call on each conversion, so that a program can find those that remain. */
export function setReportCallback(callback: () => void): void {
  report = callback;
}

/** Wraps `html` as a `SafeHtml`, unchecked. */
export function safeHtmlFromString(html: string): SafeHtml {
  report?.();
  return SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(html);
}

/** Wraps `script` as a `SafeScript`, unchecked. */
export function safeScriptFromString(script: string): SafeScript {
  report?.();
  return SafeScript.createSafeScriptSecurityPrivateDoNotAccessOrElse(script);
}

/** Wraps `style` as a `SafeStyle`, unchecked. */
export function safeStyleFromString(style: string): SafeStyle {
  report?.();
  return SafeStyle.createSafeStyleSecurityPrivateDoNotAccessOrElse(style);
}

/** Wraps `styleSheet` as a `SafeStyleSheet`, unchecked. */
export function safeStyleSheetFromString(styleSheet: string): SafeStyleSheet {
  report?.();
  return SafeStyleSheet.createSafeStyleSheetSecurityPrivateDoNotAccessOrElse(styleSheet);
}

/** Wraps `url` as a `SafeUrl`, unchecked. */
export function safeUrlFromString(url: string): SafeUrl {
  report?.();
  return SafeUrl.createSafeUrlSecurityPrivateDoNotAccessOrElse(url);
}

/** Wraps `url` as a `TrustedResourceUrl`, unchecked. */
export function trustedResourceUrlFromString(url: string): TrustedResourceUrl {
  report?.();
  return TrustedResourceUrl.createTrustedResourceUrlSecurityPrivateDoNotAccessOrElse(url);
}
