/**
 * @fileoverview Parsing and building of URLs, with the platform's `URL`.
 * @provide goog.url
 */

import {define, FEATURESET_YEAR, global} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {pure} from '../reflect/_pure.js';

/** @define Whether any scheme is accepted. Otherwise an absolute URL must be http, https, ws, wss or ftp. */
const ASSUME_COMPLIANT_URL_API: boolean = define(
  'ASSUME_COMPLIANT_URL_API',
  FEATURESET_YEAR >= 2020,
);

/**
 * The readable half of `URLSearchParams`.
 * @closure extends {Iterable<!Array<string>>}
 */
export interface ReadonlySearchParams extends Iterable<string[]> {
  /** The first value of `name`, or null. */
  get(name: string): string | null;
  /** All values of `name`. */
  getAll(name: string): string[];
  /** Tells whether `name` occurs. */
  has(name: string): boolean;
  /** The encoded query, without its `?`. */
  toString(): string;
}

/** The components of a URL, named and punctuated as in `URL`. */
export interface UrlLike {
  readonly href: string;
  readonly origin: string;
  readonly protocol: string;
  readonly username: string;
  readonly password: string;
  readonly host: string;
  readonly hostname: string;
  readonly port: string;
  readonly pathname: string;
  readonly search: string;
  readonly hash: string;
  /** The `href`. */
  toString(): string;
}

/** Components for `createUrl`. Give at most one of `search` and `searchParams`. */
export interface UrlPrimitivePartsPartial {
  readonly protocol?: string;
  readonly username?: string;
  readonly password?: string;
  readonly hostname?: string;
  readonly port?: string;
  readonly pathname?: string;
  readonly search?: string;
  readonly searchParams?: Iterable<string[]>;
  readonly hash?: string;
}

/** Read on loading, since pages give the name `URL` to variables of their own. */
const NativeUrl: any = pure(() => global['URL']);

/** The page's base when this file loaded. */
let pageBase: string = pure(() => global.document?.baseURI || global.location?.href || '');

/** Replaces the base of `resolveRelativeUrl`. */
export function setUrlBaseForTesting(base: string): void {
  pageBase = base;
}

function parseWebUrl(text: string): URL | null {
  try {
    const url = new NativeUrl(text);
    return /^(https?|wss?|ftp):$/.test(url.protocol) ? url : null;
  } catch {
    return null;
  }
}

/** Parses `url`, which may be relative if there is a `base`. Throws if either is not valid. */
export function resolveUrl(url: string, base?: string): UrlLike {
  if (ASSUME_COMPLIANT_URL_API) return base ? new NativeUrl(url, base) : new NativeUrl(url);
  const absolute = parseWebUrl(base || url);
  if (!absolute) throw new Error(`${base || url} is not a valid URL.`);
  return base ? parseWebUrl(url) || new NativeUrl(url, base) : absolute;
}

/** Resolves `url` against the base of the page or worker. */
export function resolveRelativeUrl(url: string): UrlLike {
  return resolveUrl(url, pageBase);
}

/** The parameters in the query of `url`. */
export function getSearchParams(url: UrlLike | URL): ReadonlySearchParams {
  return (url as any).searchParams || (new URLSearchParams(url.search) as any);
}

/** `text` with `mark` before it, unless it is empty or has that already. */
function marked(mark: string, text: string): string {
  return text && text[0] !== mark ? mark + text : text;
}

/** A URL from `parts`, which must be encoded already, and from `base` for those that are not given. */
export function createUrl(parts: UrlPrimitivePartsPartial, base?: UrlLike): UrlLike {
  assert(!parts.search || !parts.searchParams, 'Only provide search or searchParams, not both');
  const given: any = Object.assign({}, parts);
  const fallback: any = base || {};
  // These names are all in the compiler's externs, so they are never renamed.
  const part = (name: string): string => (name in given ? given : fallback)[name] || '';
  if (part('port')[0] === ':') throw new Error("port should not start with ':'");

  const credentials = part('username') + (part('password') && ':' + part('password'));
  const query =
    parts.searchParams && !parts.search
      ? '?' + new URLSearchParams(Array.from(parts.searchParams)).toString()
      : marked('?', part('search'));
  // Without its slash, a path would continue the host.
  const path = part('hostname') ? marked('/', part('pathname')) : part('pathname');
  return resolveUrl(
    (part('protocol') && part('protocol') + '//') +
      (credentials && credentials + '@') +
      part('hostname') +
      marked(':', part('port')) +
      path +
      query +
      marked('#', part('hash')),
  );
}
