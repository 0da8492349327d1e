/**
 * @fileoverview Declares a string safe, on the caller's word. Nothing is escaped, so each call needs
 * a security review, and a justification that tells the reviewer why the string can be trusted.
 * @provide goog.html.uncheckedconversions
 */

import {assert, ENABLE_ASSERTS} from '../asserts/asserts.js';
import {Const} from '../string/const.js';
import {SafeHtml} from './safehtml.js';
import {SafeScript} from './safescript.js';
import {SafeStyle} from './safestyle.js';
import {SafeStyleSheet} from './safestylesheet.js';
import {SafeUrl} from './safeurl.js';
import {TrustedResourceUrl} from './trustedresourceurl.js';

function demand(justification: Const): void {
  if (ENABLE_ASSERTS)
    assert(Const.unwrap(justification).trim(), 'must provide non-empty justification');
}

/** Wraps `html` as a `SafeHtml`, unchecked. */
export function safeHtmlFromStringKnownToSatisfyTypeContract(
  justification: Const,
  html: string,
): SafeHtml {
  demand(justification);
  return SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(html);
}

/** Wraps `script` as a `SafeScript`, unchecked. */
export function safeScriptFromStringKnownToSatisfyTypeContract(
  justification: Const,
  script: string,
): SafeScript {
  demand(justification);
  return SafeScript.createSafeScriptSecurityPrivateDoNotAccessOrElse(script);
}

/** Wraps `style` as a `SafeStyle`, unchecked. */
export function safeStyleFromStringKnownToSatisfyTypeContract(
  justification: Const,
  style: string,
): SafeStyle {
  demand(justification);
  return SafeStyle.createSafeStyleSecurityPrivateDoNotAccessOrElse(style);
}

/** Wraps `styleSheet` as a `SafeStyleSheet`, unchecked. */
export function safeStyleSheetFromStringKnownToSatisfyTypeContract(
  justification: Const,
  styleSheet: string,
): SafeStyleSheet {
  demand(justification);
  return SafeStyleSheet.createSafeStyleSheetSecurityPrivateDoNotAccessOrElse(styleSheet);
}

/** Wraps `url` as a `SafeUrl`, unchecked. */
export function safeUrlFromStringKnownToSatisfyTypeContract(
  justification: Const,
  url: string,
): SafeUrl {
  demand(justification);
  return SafeUrl.createSafeUrlSecurityPrivateDoNotAccessOrElse(url);
}

/** Wraps `url` as a `TrustedResourceUrl`, unchecked. */
export function trustedResourceUrlFromStringKnownToSatisfyTypeContract(
  justification: Const,
  url: string,
): TrustedResourceUrl {
  demand(justification);
  return TrustedResourceUrl.createTrustedResourceUrlSecurityPrivateDoNotAccessOrElse(url);
}
