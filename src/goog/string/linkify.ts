/**
 * @fileoverview Finding web and email addresses in plain text.
 * @provide goog.string.linkify
 */

import {DEBUG} from '../../base/base.js';
import {fail} from '../asserts/asserts.js';
import {SafeHtml, type Attributes} from '../html/safehtml.js';
import {setOwn} from '../object/_own.js';
import {htmlEscape, newLineToBr} from './internal.js';

/** How `linkifyPlainTextAsHtml` writes its result. */
export interface LinkifyOptions {
  /** Attributes for each link. `rel="nofollow"` and `target="_blank"` are defaults; a falsy value removes one. */
  readonly attributes?: Attributes;
  /** Whether line breaks become `<br>`. */
  readonly preserveNewlines?: boolean;
  /** Whether spaces and tabs keep their width. */
  readonly preserveSpacesAndTabs?: boolean;
}

const WEB_START = '(?:(https?|ftp)://|www\\.)';
const WEB_UNIT = '[\\w!#-;=?@[-\\]`{-~]';
const WEB_ADDRESS = `${WEB_START}${WEB_UNIT}+`;

const MAILBOX_UNIT = "[\\w!#-'*-/=?^`{-~]";
const DOMAIN =
  '[a-z\\d.-]+\\.(?:[a-z]{2}|aero|arpa|asia|biz|cat|com|coop|edu|gov|info|int|jobs|mobi|museum|name|net|org|pro|travel|xxx)\\b';

/**
 * A run of what may stand before an `@`, and then the rest of the address if it is one. Matching
 * the runs that are not keeps each from being scanned again from every word in it. The run is
 * lazy, since a greedy one takes room on the engine's stack for each character.
 */
const MAYBE_EMAIL = `(?:mailto:)?(?!mailto:)(${MAILBOX_UNIT}+?)(?:(@${DOMAIN})|(?=mailto:)|(?!${MAILBOX_UNIT}))`;

/** The rest is left unread, as the start may prove to lie inside an email address. */
const WEB_START_AT_WORD = new RegExp(`\\b${WEB_START}${WEB_UNIT}`, 'gi');
const WEB_ADDRESS_AT_WORD = new RegExp('\\b' + WEB_ADDRESS, 'gi');
const MAYBE_EMAIL_AT_WORD = new RegExp('\\b' + MAYBE_EMAIL, 'gi');

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function searchEmail(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  let found = text.indexOf('@', from) < 0 ? null : search(pattern, text, from);
  while (found && !found[2]) found = pattern.exec(text);
  return found;
}

/** The first web address in `text`, with any punctuation that follows it, or `''`. */
export function findFirstUrl(text: string): string {
  return new RegExp(WEB_ADDRESS, 'i').exec(text)?.[0] ?? '';
}

/** The first email address in `text`, with its `mailto:` if it has one, or `''`. */
export function findFirstEmail(text: string): string {
  return searchEmail(new RegExp(MAYBE_EMAIL, 'gi'), text, 0)?.[0] ?? '';
}

/** `address` without the punctuation at its end, unless that closes a bracket which the address opened. */
function withoutPunctuation(address: string): string {
  let end = address.length;
  while (/[!'),.:;?\]}]/.test(address.charAt(end - 1))) end--;
  const body = address.slice(0, end);
  const closes = (opener: string, closer: string) =>
    address.indexOf(closer, end) >= 0 && body.split(opener).length > body.split(closer).length;
  return closes('(', ')') || closes('{', '}') ? address : body;
}

function linkAttributes(given: any): Attributes {
  const attributes: Attributes = {};
  for (const name in given) setOwn(attributes, name, given[name] || null);
  if (!('rel' in attributes)) attributes['rel'] = 'nofollow';
  if (!('target' in attributes)) attributes['target'] = '_blank';
  return attributes;
}

/** Escapes `text`, and makes a link of each web or email address in it. */
export function linkifyPlainTextAsHtml(text: string, options?: LinkifyOptions): SafeHtml {
  const {attributes, preserveNewlines, preserveSpacesAndTabs, ...unknown} =
    options || ({} as LinkifyOptions);
  if (DEBUG) Object.keys(unknown).forEach((name) => fail(`Unexpected option: ${name}`));

  const escape = (plain: string): string => {
    let escaped = htmlEscape(plain);
    if (preserveSpacesAndTabs) {
      escaped = escaped
        .replace(/(^|[\t\n\r ]) /g, '$1&#160;')
        .replace(/\t+/g, '<span style="white-space:pre">$&</span>');
    }
    return preserveNewlines ? newLineToBr(escaped) : escaped;
  };
  const shared = linkAttributes(attributes);
  const link = (scheme: string, label: string): string => {
    shared['href'] = scheme + label;
    return `<a${SafeHtml.stringifyAttributes('a', shared)}>${htmlEscape(label)}</a>`;
  };

  let html = '';
  let done = 0;
  let email = searchEmail(MAYBE_EMAIL_AT_WORD, text, 0);
  let web = /@|:\/\/|[Ww]ww\.|WWW\./.test(text) ? search(WEB_START_AT_WORD, text, 0) : null;
  while (email || web) {
    const isEmail = !web || (!!email && email.index <= web.index);
    const found = (isEmail ? email : search(WEB_ADDRESS_AT_WORD, text, web!.index))!;
    html += escape(text.slice(done, found.index));
    if (isEmail) {
      html += link('mailto:', found[1] + found[2]);
    } else {
      const address = withoutPunctuation(found[0]);
      html += link(found[1] ? '' : 'http://', address) + escape(found[0].slice(address.length));
    }
    done = found.index + found[0].length;
    if (email && email.index < done) email = searchEmail(MAYBE_EMAIL_AT_WORD, text, done);
    if (web && web.index < done) web = search(WEB_START_AT_WORD, text, done);
  }
  return SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(html + escape(text.slice(done)));
}
