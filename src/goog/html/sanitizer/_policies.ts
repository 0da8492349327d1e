/** @fileoverview The policies that judge attributes' values. */

import {INNOCUOUS} from '../_urls.js';
import {SafeStyle} from '../safestyle.js';
import {SafeUrl} from '../safeurl.js';
import {sanitizeInlineStyle} from './csssanitizer.js';

/** Where a value was found. Names are in lower case. */
export type HtmlSanitizerPolicyHints = {
  tagName?: string;
  attributeName?: string;
  cssProperty?: string;
};

/** For a `style` attribute, what the browser made of it. */
export type HtmlSanitizerPolicyContext = {cssStyle?: CSSStyleDeclaration | null};

/** Gives the value that an attribute is to have, or null to drop it. */
export type HtmlSanitizerPolicy = (
  value: string,
  hints?: HtmlSanitizerPolicyHints,
  context?: HtmlSanitizerPolicyContext,
) => string | null;

/** Gives the URL to use in place of `url`, or null to drop it. */
export type HtmlSanitizerUrlPolicy = (
  url: string,
  hints?: HtmlSanitizerPolicyHints,
) => SafeUrl | null;

/** An attribute of one element, or of `*`, and its policy. */
export type HtmlSanitizerAttributePolicy = {
  tagName: string;
  attributeName: string;
  policy?: HtmlSanitizerPolicy | null;
};

/** The key of an attribute's policy. */
export const keyOf = (tag: string, attribute: string): string =>
  `${tag || '*'} ${attribute}`.toLowerCase();

export const keepTrimmed = (value: string): string => value.trim();

export const refuse = (): null => null;

export const keepFragment = (url: string): string | null => (url[0] === '#' ? url : null);

export const keepPlainTarget = (target: string): string | null =>
  /^_(blank|self)$/i.test(target) ? target : null;

/** Runs `second` on the trimmed result of `first`, unless that refused. */
export function chain(
  first: HtmlSanitizerPolicy,
  second: HtmlSanitizerPolicy,
): HtmlSanitizerPolicy {
  return (value, hints?, context?) => {
    const passed = first(value, hints, context);
    return passed == null ? null : second(passed.trim(), hints, context);
  };
}

export function forUrls(policy: HtmlSanitizerUrlPolicy): HtmlSanitizerPolicy {
  return (value, hints?) => {
    const approved = policy(value, hints);
    const url = approved ? SafeUrl.unwrap(approved) : INNOCUOUS;
    return url === INNOCUOUS ? null : url;
  };
}

/** Applies `policy` to each word. */
export function forTokens(policy: HtmlSanitizerPolicy): HtmlSanitizerPolicy {
  return (value, hints?) =>
    value
      .split(/\s+/)
      .map((token) => policy(token, hints))
      .filter((token) => token)
      .join(' ') || null;
}

/** Keeps the harmless declarations, and the URLs in them that `urlPolicy` approves. */
export function forStyles(urlPolicy: HtmlSanitizerUrlPolicy): HtmlSanitizerPolicy {
  return (value, hints?, context?) => {
    const style = sanitizeInlineStyle(context!.cssStyle || null, (url, property) => {
      hints!.cssProperty = property;
      return urlPolicy(url.trim(), hints);
    });
    return SafeStyle.unwrap(style) || null;
  };
}
