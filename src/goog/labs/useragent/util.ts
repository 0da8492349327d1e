/**
 * @fileoverview What the browser says about itself. Tests can replace both the string and the client hints.
 * @provide goog.labs.userAgent.util
 */

import {global} from '../../../base/base.js';
import {useClientHints} from './useragent.js';

/** Whether every browser that runs the program has client hints. */
export const ASSUME_CLIENT_HINTS_SUPPORT: boolean = false;

const nativeHints = (): any =>
  (global.navigator && (global.navigator as any)['userAgentData']) || null;

let replacement: string | null = null;
let hints: any = nativeHints();

/** Gives `navigator.userAgent`, or '' where there is none. */
export function getNativeUserAgentString(): string {
  return global.navigator?.userAgent || '';
}

/** Replaces the string that detection reads. Anything but a string puts the browser's own back. */
export function setUserAgent(userAgent?: string | null): void {
  replacement = typeof userAgent === 'string' ? userAgent : getNativeUserAgentString();
}

/** Gives the string that detection reads. */
export function getUserAgent(): string {
  return replacement ?? getNativeUserAgentString();
}

/**
 * Replaces the client hints that detection reads.
 * @closure param {?NavigatorUAData} userAgentData
 */
export function setUserAgentData(userAgentData: any): void {
  hints = userAgentData;
}

/** Puts the browser's own client hints back. */
export function resetUserAgentData(): void {
  hints = nativeHints();
}

/**
 * Gives the client hints that detection reads, or null.
 * @closure return {?NavigatorUAData}
 */
export function getUserAgentData(): any {
  return hints;
}

/** Tells whether client hints are in use and name a brand that contains `text`. */
export function matchUserAgentDataBrand(text: string): boolean {
  return (
    useClientHints() &&
    !!hints &&
    hints.brands.some((entry: any) => entry.brand && entry.brand.indexOf(text) >= 0)
  );
}

/** Tells whether the user agent string contains `text`. */
export function matchUserAgent(text: string): boolean {
  return getUserAgent().indexOf(text) >= 0;
}

/** Tells whether the user agent string contains `text` in any case. */
export function matchUserAgentIgnoreCase(text: string): boolean {
  return getUserAgent().toLowerCase().indexOf(text.toLowerCase()) >= 0;
}

/** Splits `Name/1.0 (comment) …` into `[name, version, comment]` triples. A missing comment is undefined. */
export function extractVersionTuples(userAgent: string): string[][] {
  const text = String(userAgent);
  const tuples: string[][] = [];
  // A name with no version matches too, so that no run of letters is scanned twice.
  const product = /([A-Z][\w ]+)(?:\/(\S+)\s*)?/g;
  const comment = /[^)\n\r\u2028\u2029]*/g;
  let commentEnd = -1;
  for (let match; (match = product.exec(text));) {
    if (!match[2]) continue;
    const at = product.lastIndex;
    let remark: any;
    if (text[at] === '(') {
      if (commentEnd < at) {
        comment.lastIndex = at;
        comment.test(text);
        commentEnd = comment.lastIndex;
      }
      if (text[commentEnd] === ')') {
        remark = text.slice(at + 1, commentEnd) || undefined;
        product.lastIndex = commentEnd + 1;
      }
    }
    tuples.push([match[1], match[2], remark]);
  }
  return tuples;
}
