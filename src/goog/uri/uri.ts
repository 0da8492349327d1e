/**
 * @fileoverview A URI reference (RFC 3986) that can be read and edited by component.
 * @provide goog.Uri = Uri
 * @provide goog.Uri.QueryData
 */

import {getRandomString} from '../string/string.js';
import {ComponentIndex, split} from './_components.js';
import {escapeAlso, unescapeAll} from './_escapes.js';
import {folderOf, removeDotSegments} from './_paths.js';
import {printReference, unescapeUnreserved, type Written} from './_printing.js';
import {QueryData} from './_querydata.js';
import {StandardQueryParam} from './utils.js';

export {QueryData};

/** A URI reference. Getters give decoded text, and setters can be chained. */
export class Uri {
  /** The key that `makeUnique` sets. */
  static readonly RANDOM_PARAM: string = StandardQueryParam.RANDOM;

  private scheme = '';
  private userInfo = '';
  private domain = '';
  private path = '';
  private query!: QueryData;
  private fragment = '';
  private port: number | null = null;
  private isFrozen = false;
  private ignoresCase: boolean;
  /** The components as they were parsed, by `ComponentIndex`, less those that have been set since. */
  private written: Written = [];

  /** Parses `source`, or copies it if it is a Uri. If `ignoreCase`, the query's keys match in any case. */
  constructor(source?: unknown, ignoreCase?: boolean) {
    if (source instanceof Uri) {
      this.ignoresCase = ignoreCase ?? source.getIgnoreCase();
      this.copyFrom(source, ComponentIndex.SCHEME);
      return;
    }
    this.ignoresCase = !!ignoreCase;
    const parts = split(String(source || ''));
    this.setScheme(parts[ComponentIndex.SCHEME] || '', true);
    this.setUserInfo(parts[ComponentIndex.USER_INFO] || '', true);
    this.setDomain(parts[ComponentIndex.DOMAIN] || '', true);
    this.setPort(parts[ComponentIndex.PORT]);
    this.setPath(parts[ComponentIndex.PATH] || '', true);
    this.setQueryData(parts[ComponentIndex.QUERY_DATA] || '', true);
    this.setFragment(parts[ComponentIndex.FRAGMENT] || '', true);
    // A scheme with escapes is no valid reference, so there is no spelling to keep.
    if (this.scheme === (parts[ComponentIndex.SCHEME] || '')) this.written = parts;
  }

  /** Parses `source`, or clones it if it is a Uri. */
  static parse(source: unknown, ignoreCase?: boolean): Uri {
    return source instanceof Uri ? source.clone() : new Uri(source, ignoreCase);
  }

  /** Builds a Uri from components that are not encoded. */
  static create(
    scheme?: string | null,
    userInfo?: string | null,
    domain?: string | null,
    port?: number | null,
    path?: string | null,
    query?: string | QueryData | null,
    fragment?: string | null,
    ignoreCase?: boolean,
  ): Uri {
    return new Uri(null, ignoreCase)
      .setScheme(scheme || '')
      .setUserInfo(userInfo || '')
      .setDomain(domain || '')
      .setPort(port)
      .setPath(path || '')
      .setQueryData(query)
      .setFragment(fragment || '');
  }

  /** Resolves `reference` against `base`. Each is a Uri or a string. */
  static resolve(base: unknown, reference: unknown): Uri {
    const toUri = (source: unknown) => (source instanceof Uri ? source : new Uri(source));
    return toUri(base).resolve(toUri(reference));
  }

  /** Resolves the `.` and `..` segments of `path`. */
  static removeDotSegments(path: string): string {
    return removeDotSegments(path);
  }

  /** Tells whether two URI strings spell their domain and port alike. */
  static haveSameDomain(first: string, second: string): boolean {
    const a = split(first);
    const b = split(second);
    return (
      a[ComponentIndex.DOMAIN] === b[ComponentIndex.DOMAIN] &&
      a[ComponentIndex.PORT] === b[ComponentIndex.PORT]
    );
  }

  private change(component: number): void {
    this.enforceReadOnly();
    if (this.written.length) this.written[component] = undefined;
  }

  /** Takes over the components of `other` from `first` on, with their spelling. */
  private copyFrom(other: Uri, first: number): void {
    if (first <= ComponentIndex.SCHEME) this.setScheme(other.getScheme());
    if (first <= ComponentIndex.USER_INFO) {
      this.setUserInfo(other.getUserInfo());
      this.setDomain(other.getDomain());
    }
    if (first <= ComponentIndex.PORT) this.setPort(other.getPort() === 0 ? '0' : other.getPort());
    if (first <= ComponentIndex.PATH) this.setPath(other.getPath());
    if (first <= ComponentIndex.QUERY_DATA) this.setQueryData(other.getQueryData().clone());
    this.setFragment(other.getFragment());
    for (let at = first; at <= ComponentIndex.FRAGMENT; at++) this.written[at] = other.written[at];
  }

  /** The first component that this reference has, with user info and domain counted as one. */
  private firstComponent(): number {
    if (this.hasScheme()) return ComponentIndex.SCHEME;
    if (this.hasDomain() || this.hasUserInfo() || this.written[ComponentIndex.DOMAIN] === '')
      return ComponentIndex.USER_INFO;
    if (this.hasPort()) return ComponentIndex.PORT;
    if (this.hasPath()) return ComponentIndex.PATH;
    return this.hasQuery() || this.written[ComponentIndex.QUERY_DATA] === ''
      ? ComponentIndex.QUERY_DATA
      : ComponentIndex.FRAGMENT;
  }

  /** A copy that is not read-only. */
  clone(): Uri {
    return new Uri(this);
  }

  /** The Uri that `reference` names from this one, by RFC 3986 section 5.2. */
  resolve(reference: Uri): Uri {
    const first = reference.firstComponent();
    const target = this.clone();
    target.copyFrom(reference, first);
    if (first > ComponentIndex.PATH) return target;
    const merge = (base: string | undefined, path: string) =>
      removeDotSegments(
        first < ComponentIndex.PATH || path[0] === '/'
          ? path
          : (this.hasDomain() && !this.hasPath() ? '/' : folderOf(base || '')) + path,
      );
    const base = this.written[ComponentIndex.PATH];
    const spelled = reference.written[ComponentIndex.PATH];
    const path = merge(this.getPath(), reference.getPath());
    const isSpelledAlike = base === this.path && spelled === reference.path;
    target.setPath(path).written[ComponentIndex.PATH] = isSpelledAlike
      ? path
      : spelled && merge(base, spelled);
    return target;
  }

  /** The encoded reference. What was parsed and not changed since is spelled as it was. */
  toString(): string {
    return printReference(this, this.written);
  }

  /** The scheme, or `''`. */
  getScheme(): string {
    return this.scheme;
  }

  /** Sets the scheme. If `decode`, `value` is given encoded. */
  setScheme(value: string, decode?: boolean): Uri {
    this.change(ComponentIndex.SCHEME);
    const scheme = decode ? unescapeUnreserved(value) : value;
    this.scheme = scheme && scheme[scheme.length - 1] === ':' ? scheme.slice(0, -1) : scheme;
    return this;
  }

  /** Tells whether the scheme is not empty. */
  hasScheme(): boolean {
    return !!this.scheme;
  }

  /** The user info, or `''`. */
  getUserInfo(): string {
    return this.userInfo;
  }

  /** Sets the user info. If `decode`, `value` is given encoded. */
  setUserInfo(value: string, decode?: boolean): Uri {
    this.change(ComponentIndex.USER_INFO);
    this.userInfo = decode ? unescapeAll(value) : value;
    return this;
  }

  /** Tells whether the user info is not empty. */
  hasUserInfo(): boolean {
    return !!this.userInfo;
  }

  /** The domain, or `''`. */
  getDomain(): string {
    return this.domain;
  }

  /** Sets the domain. If `decode`, `value` is given encoded. */
  setDomain(value: string, decode?: boolean): Uri {
    this.change(ComponentIndex.DOMAIN);
    this.domain = decode ? unescapeUnreserved(value) : value;
    return this;
  }

  /** Tells whether the domain is not empty. */
  hasDomain(): boolean {
    return !!this.domain;
  }

  /** The port, or null. */
  getPort(): number | null {
    return this.port;
  }

  /** Sets the port from a number or a string. A falsy value removes it. */
  setPort(value: unknown): Uri {
    this.change(ComponentIndex.PORT);
    const port = value ? Number(value) : null;
    // Null counts as 0 here.
    if (!(port! >= 0)) throw new Error(`Bad port number ${port}`);
    this.port = port;
    return this;
  }

  /** Tells whether there is a port. */
  hasPort(): boolean {
    return this.port !== null;
  }

  /** Tells whether `other` has this domain and port. */
  hasSameDomainAs(other: Uri): boolean {
    const hasNoDomain = !this.hasDomain() && !other.hasDomain();
    if (!hasNoDomain && this.getDomain() !== other.getDomain()) return false;
    return (!this.hasPort() && !other.hasPort()) || this.getPort() === other.getPort();
  }

  /** The path, in which delimiters and `%25` stay encoded, or `''`. */
  getPath(): string {
    return this.path;
  }

  /** Sets the path. If `decode`, `value` is given encoded. */
  setPath(value: string, decode?: boolean): Uri {
    this.change(ComponentIndex.PATH);
    this.path = decode ? unescapeUnreserved(value) : value;
    return this;
  }

  /** Tells whether the path is not empty. */
  hasPath(): boolean {
    return !!this.path;
  }

  /** The fragment, or `''`. */
  getFragment(): string {
    return this.fragment;
  }

  /** Sets the fragment. If `decode`, `value` is given encoded. */
  setFragment(value: string, decode?: boolean): Uri {
    this.change(ComponentIndex.FRAGMENT);
    this.fragment = decode ? unescapeAll(value) : value;
    return this;
  }

  /** Tells whether the fragment is not empty. */
  hasFragment(): boolean {
    return !!this.fragment;
  }

  /** The parameters. Changing them changes this Uri. */
  getQueryData(): QueryData {
    return this.query;
  }

  /** Sets the query: a QueryData, which is not copied, or a string, which is given encoded if `isEncoded`. */
  setQueryData(query: QueryData | string | null | undefined, isEncoded?: boolean): Uri {
    this.change(ComponentIndex.QUERY_DATA);
    if (query instanceof QueryData) {
      query.setIgnoreCase(this.ignoresCase);
      this.query = query;
    } else {
      const text = typeof query === 'string' ? query : '';
      this.query = new QueryData(isEncoded ? text : escapeAlso(/[#?@]/g, text), this.ignoresCase);
    }
    return this;
  }

  /** Sets the query from a string, which is given encoded if `isEncoded`. */
  setQuery(query: string, isEncoded?: boolean): Uri {
    return this.setQueryData(query, isEncoded);
  }

  /** Tells whether the query is not empty. */
  hasQuery(): boolean {
    return !!this.query.toString();
  }

  /** The encoded query, without its `?`. */
  getEncodedQuery(): string {
    return this.query.toString();
  }

  /** The same as `getEncodedQuery`. */
  getQuery(): string {
    return this.getEncodedQuery();
  }

  /** The query with its escapes decoded, for display. */
  getDecodedQuery(): string {
    return this.query.toDecodedString();
  }

  /** The first value of `key`. */
  getParameterValue(key: string): string | undefined {
    return this.query.get(key) as string | undefined;
  }

  /** All the values of `key`. */
  getParameterValues(key: string): any[] {
    return this.query.getValues(key);
  }

  /** Makes `value` the only value of `key`. */
  setParameterValue(key: string, value: unknown): Uri {
    this.change(ComponentIndex.QUERY_DATA);
    this.query.set(key, value);
    return this;
  }

  /** Replaces the values of `key` with an array of them, or with one. */
  setParameterValues(key: string, values: unknown): Uri {
    this.change(ComponentIndex.QUERY_DATA);
    this.query.setValues(key, Array.isArray(values) ? values : [String(values)]);
    return this;
  }

  /** Removes all values of `key`. */
  removeParameter(key: string): Uri {
    this.change(ComponentIndex.QUERY_DATA);
    this.query.remove(key);
    return this;
  }

  /** Sets a random parameter, so that no cache has this URI. */
  makeUnique(): Uri {
    return this.setParameterValue(Uri.RANDOM_PARAM, getRandomString());
  }

  /** Tells whether the query's keys match in any case. */
  getIgnoreCase(): boolean {
    return this.ignoresCase;
  }

  /** Sets whether the query's keys match in any case. Turning it on puts them in lower case. */
  setIgnoreCase(ignoreCase: boolean): Uri {
    this.ignoresCase = ignoreCase;
    this.query.setIgnoreCase(ignoreCase);
    return this;
  }

  /** Tells whether the setters throw. */
  isReadOnly(): boolean {
    return this.isFrozen;
  }

  /** Sets whether the setters throw. */
  setReadOnly(isReadOnly: boolean): Uri {
    this.isFrozen = isReadOnly;
    return this;
  }

  /** Throws if this Uri is read-only. */
  enforceReadOnly(): void {
    if (this.isFrozen) throw new Error('Tried to modify a read-only Uri');
  }
}
