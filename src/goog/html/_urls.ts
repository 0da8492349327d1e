/** @fileoverview The rules for URLs, on plain strings, so that a program can apply them without `SafeUrl`. */

import {assert} from '../asserts/asserts.js';

/** What replaces a URL that is refused. It leads nowhere, and can be searched for. */
export const INNOCUOUS = 'about:invalid#zClosurez';

/** A relative URL, or one whose scheme runs no code. */
export const HARMLESS_URL = /^(?:(?:https?|mailto|ftp):|[^:/?#]*(?:[/?#]|$))/i;

/** `url` without its escaped line breaks if it is a base64 data URL, or else null. */
export function cleanDataUrl(url: string): string | null {
  const unbroken = url.replace(/%0[AD]/g, '');
  return /^data:.*;base64,[a-z\d+/]+=*$/i.test(unbroken) ? unbroken : null;
}

/** `url` if it is harmless or a base64 data URL, or else null. */
export function cleanUrl(url: string): string | null {
  return HARMLESS_URL.test(url) ? url : cleanDataUrl(url);
}

/** `url`, unless following it would run a script. That fails an assertion. */
export function refuseScriptUrl(url: string): string {
  // A URL parser skips leading control characters, and tabs and line breaks anywhere.
  const isInert = !/^[^!-\uffff]*javascript:/i.test(url.replace(/[\t\n\r]/g, ''));
  assert(isInert, '%s is a javascript: URL', url);
  return isInert ? url : INNOCUOUS;
}

/** Tells whether an `sms:` URL has at most one body, and that fully percent-encoded (RFC 5724). */
export function hasValidSmsBody(url: string): boolean {
  const bodies = url
    .split('#')[0]
    .split(/[?&]body=/i)
    .slice(1);
  if (bodies.length !== 1) return !bodies.length;
  const body = bodies[0].split('&')[0];
  try {
    decodeURIComponent(body);
  } catch {
    return false;
  }
  return !/[^\w.~%-]/.test(body);
}
