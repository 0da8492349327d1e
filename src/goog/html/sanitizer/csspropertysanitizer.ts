/**
 * @fileoverview Decides on the value of one CSS property.
 * @provide goog.html.sanitizer.CssPropertySanitizer
 */

import {INNOCUOUS} from '../_urls.js';
import {SafeUrl} from '../safeurl.js';

/** Text that ends in the whole name of a function that neither loads nor reads anything. */
const ENDS_IN_HARMLESS_FUNCTION =
  /(^|[ ,/)])(rgba?|alpha|rect|image|(repeating-)?(linear|radial)-gradient|cubic-bezier|matrix|perspective|steps|skew[xy]?|(rotate|scale|translate)([xyz]|3d)?)$/i;

const percentEncode = (character: string): string =>
  '%' + (256 + character.charCodeAt(0)).toString(16).slice(1);

/**
 * `value` if it is harmless, or else null. A lone `url()` is replaced by what `rewriteUrl` gives for
 * it. The value must be as the browser's CSS parser serialized it.
 */
export function sanitizeProperty(
  name: string,
  value: string,
  rewriteUrl?: ((url: string, property: string) => SafeUrl | null) | null,
): string | null {
  value = value.trim();
  if (value.indexOf('(') < 0) return value || null;
  const call = /^url\(([^()]*)\)$/i.exec(value);
  if (call) {
    const approved = rewriteUrl && rewriteUrl(call[1].replace(/^(["'])([^]*)\1$/, '$2'), name);
    const url = approved ? SafeUrl.unwrap(approved) : INNOCUOUS;
    // A backslash would start an escape, and so load another URL than the one that was approved.
    return url === INNOCUOUS ? null : `url("${url.replace(/[\n\f\r"'()*<>\\]/g, percentEncode)}")`;
  }
  // A string can be a URL, as in `image("…")`, and an escape can spell any function's name.
  if (/["'\\]/.test(value)) return null;
  const beforeBrackets = value.split('(').slice(0, -1);
  return beforeBrackets.every((text) => ENDS_IN_HARMLESS_FUNCTION.test(text)) ? value : null;
}
