/** @fileoverview Taking a URI string apart and putting it together. */

import {global} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {unescapeAll, unescapeWith} from './_escapes.js';

/** Where `split` puts each component. */
export enum ComponentIndex {
  SCHEME = 1,
  USER_INFO = 2,
  DOMAIN = 3,
  PORT = 4,
  PATH = 5,
  QUERY_DATA = 6,
  FRAGMENT = 7,
}

/**
 * After RFC 3986 appendix B, so it matches any string. A scheme has no dot, which keeps
 * `example.com:80` from being one, and a backslash ends the authority, as it does in browsers.
 */
const COMPONENTS =
  /^(?:([^:/?#.]+):)?(?:\/\/(?:([^\\/?#]*)@)?([^\\/?#:]*[^\\/?#]*?)(?::(\d*))?(?![^\\/?#]))?([^?#]+)?(?:\?([^#]*))?(?:#([^]*))?/;

let onSplit: ((uri: string) => unknown) | null = null;

/** Sets a function to be told of each http, https, ws, wss or ftp URI that is split. */
export function setUrlPackageSupportLoggingHandler(handler: ((uri: string) => any) | null): void {
  onSplit = handler;
}

/** The encoded components of `uri`, by `ComponentIndex`. An absent one is undefined. */
export function split(uri: string): Array<string | undefined> {
  const parts: any = uri.match(COMPONENTS);
  if (onSplit && /^(https?|wss?|ftp):/.test(uri)) onSplit(uri);
  return parts;
}

/** Joins components that are already encoded. User info and a port need a domain. */
export function buildFromEncodedParts(
  scheme?: string | null,
  userInfo?: string | null,
  domain?: string | null,
  port?: string | number | null,
  path?: string | null,
  query?: string | null,
  fragment?: string | null,
): string {
  const authority = domain
    ? `//${userInfo ? `${userInfo}@` : ''}${domain}${port ? `:${port}` : ''}`
    : '';
  return (
    (scheme ? `${scheme}:` : '') +
    authority +
    (path || '') +
    (query ? `?${query}` : '') +
    (fragment ? `#${fragment}` : '')
  );
}

const componentOf = (uri: string, index: ComponentIndex): string | null =>
  split(uri)[index] || null;

/** The scheme, or null. */
export function getScheme(uri: string): string | null {
  return componentOf(uri, ComponentIndex.SCHEME);
}

/** The scheme in lower case; for a URI with none, the current location's, or `''`. */
export function getEffectiveScheme(uri: string): string {
  return (getScheme(uri) || global.self?.location?.protocol.slice(0, -1) || '').toLowerCase();
}

/** The user info as it is written, or null. */
export function getUserInfoEncoded(uri: string): string | null {
  return componentOf(uri, ComponentIndex.USER_INFO);
}

/** The decoded user info, or null. */
export function getUserInfo(uri: string): string | null {
  const userInfo = getUserInfoEncoded(uri);
  return userInfo && unescapeAll(userInfo);
}

/** The domain as it is written, or null. */
export function getDomainEncoded(uri: string): string | null {
  return componentOf(uri, ComponentIndex.DOMAIN);
}

/** The domain, decoded except for delimiters, or null. */
export function getDomain(uri: string): string | null {
  const domain = getDomainEncoded(uri);
  return domain && unescapeWith(decodeURI, domain);
}

/** The port, or null if it is absent or 0. */
export function getPort(uri: string): number | null {
  return Number(componentOf(uri, ComponentIndex.PORT)) || null;
}

/** The path as it is written, or null. */
export function getPathEncoded(uri: string): string | null {
  return componentOf(uri, ComponentIndex.PATH);
}

/** The path, decoded except for delimiters, or null. */
export function getPath(uri: string): string | null {
  const path = getPathEncoded(uri);
  return path && unescapeWith(decodeURI, path);
}

/** The query as it is written, without its `?`, or null. */
export function getQueryData(uri: string): string | null {
  return componentOf(uri, ComponentIndex.QUERY_DATA);
}

/** Where the `#` is, or else the length. */
export function fragmentStart(uri: string): number {
  const at = uri.indexOf('#');
  return at < 0 ? uri.length : at;
}

/** The fragment as it is written, or null if there is no `#`. */
export function getFragmentEncoded(uri: string): string | null {
  const at = fragmentStart(uri);
  return at < uri.length ? uri.slice(at + 1) : null;
}

/** The decoded fragment, or null if there is no `#`. */
export function getFragment(uri: string): string | null {
  const fragment = getFragmentEncoded(uri);
  return fragment && unescapeAll(fragment);
}

/** `uri` up to its `#`. */
export function removeFragment(uri: string): string {
  return uri.slice(0, fragmentStart(uri));
}

/** `uri` with another fragment, which is already encoded. An empty one removes the `#`. */
export function setFragmentEncoded(uri: string, fragment: string | null): string {
  return removeFragment(uri) + (fragment ? `#${fragment}` : '');
}

/** Everything before the path. */
export function getHost(uri: string): string {
  const parts = split(uri);
  return buildFromEncodedParts(parts[1], parts[2], parts[3], parts[4]);
}

/** The scheme, the domain and the port. */
export function getOrigin(uri: string): string {
  const parts = split(uri);
  return buildFromEncodedParts(parts[1], '', parts[3], parts[4]);
}

/** The path, the query and the fragment. */
export function getPathAndAfter(uri: string): string {
  const parts = split(uri);
  return buildFromEncodedParts('', '', '', '', parts[5], parts[6], parts[7]);
}

/** Tells whether two URIs spell their scheme, domain and port alike. */
export function haveSameDomain(first: string, second: string): boolean {
  const a = split(first);
  const b = split(second);
  return [ComponentIndex.SCHEME, ComponentIndex.DOMAIN, ComponentIndex.PORT].every(
    (at) => a[at] === b[at],
  );
}

const rooted = (path: string): string => (path[0] === '/' ? path : `/${path}`);

/** Joins `base`, which has no query or fragment, and an encoded `path`, with one slash between them. */
export function appendPath(base: string, path: string): string {
  assert(
    !/[?#]/.test(base),
    'goog.uri.utils: Fragment or query identifiers are not supported: [%s]',
    base,
  );
  return base.replace(/\/$/, '') + rooted(path);
}

/** `uri` with another path, which is already encoded and gets a leading slash. */
export function setPath(uri: string, path: string): string {
  const parts = split(uri);
  return buildFromEncodedParts(
    parts[1],
    parts[2],
    parts[3],
    parts[4],
    rooted(path),
    parts[6],
    parts[7],
  );
}
