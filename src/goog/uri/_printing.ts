/** @fileoverview How `goog.Uri` decodes a component, and prints it again. */

import {ComponentIndex} from './_components.js';
import {escapeAlso, unescapeAll, unescapeWith} from './_escapes.js';
import type {Uri} from './uri.js';

const decodeUnreserved = (text: string): string => decodeURI(text.replace(/%25/g, '$&25'));

/** Decodes all but the delimiters and `%25`, so that the result is still unambiguous. */
export function unescapeUnreserved(text: string): string {
  return unescapeWith(decodeUnreserved, text);
}

/** Undoes the encoding of a `%` that already started an escape. */
function keepEscapes(text: string): string {
  return text.replace(/%25(?=[\da-f]{2})/gi, '%');
}

/** Encodes a component that may hold escapes already. Valid text without `delimiters` is unchanged. */
function print(text: string, delimiters: RegExp, isPath?: boolean): string {
  return (isPath ? /[^\w./-]/ : /[^\w.-]/).test(text)
    ? keepEscapes(escapeAlso(delimiters, text))
    : text;
}

/** The components of a reference as they were parsed, by `ComponentIndex`. */
export type Written = Array<string | undefined>;

/** Prints what the getters of `uri` give. A component is spelled as in `written` while that still means the same. */
export function printReference(uri: Uri, written: Written): string {
  const spelling = (component: number, value: string, decode: (text: string) => string) =>
    decode(written[component]!) === value ? written[component] : '';
  const scheme = uri.getScheme() || '';
  const domain = uri.getDomain();
  const path = uri.getPath();
  let text = scheme && `${print(scheme, /[#/?@]/g)}:`;

  // Without a domain, `//` stays as it was parsed while the scheme does, and is implied by `file`.
  const isAsParsed = (written[ComponentIndex.SCHEME] || '') === scheme;
  if (domain || (isAsParsed ? written[ComponentIndex.DOMAIN] === '' : scheme === 'file')) {
    const userInfo = uri.getUserInfo();
    const port = uri.getPort();
    text += '//';
    if (userInfo || written[ComponentIndex.USER_INFO] === '')
      text += `${print(spelling(ComponentIndex.USER_INFO, userInfo, unescapeAll) || userInfo, /[#/?@]/g)}@`;
    const spelled = spelling(ComponentIndex.DOMAIN, domain, unescapeUnreserved);
    // An IP literal keeps its brackets and colons.
    text += /^\[[\w.:%-]+\]$/.test(domain)
      ? spelled || domain
      : spelled && !/:/.test(spelled)
        ? print(spelled, /#/g)
        : keepEscapes(encodeURIComponent(domain || ''));
    const digits = written[ComponentIndex.PORT];
    if (port != null || digits === '') text += `:${+digits! === +port! ? digits : port}`;
  }

  if (path) {
    const spelled = spelling(ComponentIndex.PATH, path, unescapeUnreserved);
    // A colon is escaped in a relative path that was set, or that would read as a scheme.
    const keepsColons = path[0] === '/' || (spelled && (text || !/^[^/.]*:/.test(path)));
    if (uri.hasDomain() && path[0] !== '/') text += '/';
    text += print(spelled || path, keepsColons ? /[#?]/g : /[#?:]/g, true);
  }

  const query = uri.getEncodedQuery();
  if (query || written[ComponentIndex.QUERY_DATA] === '') text += `?${query}`;
  const fragment = uri.getFragment();
  if (fragment || written[ComponentIndex.FRAGMENT] === '')
    text += `#${print(spelling(ComponentIndex.FRAGMENT, fragment, unescapeAll) || fragment.replace(/%/g, '%25'), /#/g)}`;
  return text;
}
