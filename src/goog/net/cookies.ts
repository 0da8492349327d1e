/**
 * @fileoverview Reads and writes a document's cookies.
 * @provide goog.net.Cookies = Cookies
 */

import {global} from '../../base/base.js';
import {startsWith} from '../string/_inspect.js';

/** Which requests from other sites carry a cookie. */
export enum SameSite {
  LAX = 'lax',
  NONE = 'none',
  STRICT = 'strict',
}

/** A cookie's attributes. */
export interface SetOptions {
  /** Its life in seconds. 0 removes it; by default, or if negative, it lasts for the session. */
  maxAge?: number;
  /** By default the page's folder. */
  path?: string | null;
  /** By default the page's host alone. */
  domain?: string | null;
  /** Whether it is sent only over HTTPS. */
  secure?: boolean;
  /** By default the browser's choice. */
  sameSite?: SameSite;
}

const PROBE_NAME = 'TESTCOOKIESENABLED';
/** What would end a value, and so let the rest of it pass for an attribute. */
const SEPARATOR = /[;\r\n]/;

let instance: Cookies | undefined;

function refuse(part: string, text: string): never {
  throw new Error(`Invalid cookie ${part} "${text}"`);
}

function attribute(name: string, value: string | null | undefined): string {
  if (!value) return '';
  if (SEPARATOR.test(value)) refuse(name, value);
  return `;${name}=${value}`;
}

/** Names and values are taken as they are: nothing is encoded or decoded. */
export class Cookies {
  /** A length that every browser can store. */
  static readonly MAX_COOKIE_LENGTH: number = 3950;

  private readonly jar: {cookie: string};

  /** With null, works on a stand-in that holds only the last thing written. */
  constructor(doc: Document | null) {
    this.jar = (doc as any) || {cookie: ''};
  }

  /** The cookies of the global document. */
  static getInstance(): Cookies {
    return (instance ||= new Cookies(global.document));
  }

  /** Tells whether cookies can be set. If there are none yet, it tries one. */
  isEnabled(): boolean {
    if (!global.navigator?.cookieEnabled) return false;
    if (!this.isEmpty()) return true;
    this.set(PROBE_NAME, '1', {maxAge: 60});
    return this.get(PROBE_NAME) === '1' && this.remove(PROBE_NAME);
  }

  /** Tells whether `name` is free of `;`, `=` and white space. */
  isValidName(name: string): boolean {
    return !/[\s;=]/.test(name);
  }

  /** Tells whether `value` is free of `;` and line breaks. */
  isValidValue(value: string): boolean {
    return !SEPARATOR.test(value);
  }

  /** Sets a cookie. Throws, and sets nothing, if its name, value or an attribute is invalid. */
  set(name: string, value: string, options?: SetOptions): void {
    if (!this.isValidName(name)) refuse('name', name);
    if (!this.isValidValue(value)) refuse('value', value);
    const seconds = options?.maxAge ?? -1;
    const end = seconds == 0 ? new Date(1970, 1) : new Date(Date.now() + seconds * 1000);
    this.setCookie_(
      `${name}=${value}` +
        attribute('domain', options?.domain) +
        attribute('path', options?.path) +
        attribute('expires', seconds < 0 ? '' : end.toUTCString()) +
        (options?.secure ? ';secure' : '') +
        attribute('samesite', options?.sameSite),
    );
  }

  /** The value of the first cookie of this name, or else `fallback`. */
  get(name: string, fallback?: string): string | undefined {
    const start = `${name}=`;
    const found = this.pairs().filter((pair) => pair == name || startsWith(pair, start));
    return found.length ? found[0].slice(start.length) : fallback;
  }

  /** Removes a cookie, given the path and domain that it was set with. Tells whether there was one of this name. */
  remove(name: string, path?: string | null, domain?: string | null): boolean {
    const existed = this.containsKey(name);
    this.set(name, '', {maxAge: 0, path, domain});
    return existed;
  }

  /** The names of the cookies. */
  getKeys(): string[] {
    return this.pairs().map((pair) => pair.substring(0, pair.indexOf('=')));
  }

  /** The values, in the order of `getKeys`. */
  getValues(): string[] {
    return this.pairs().map((pair) => pair.slice(pair.indexOf('=') + 1));
  }

  /** Tells whether there are no cookies. */
  isEmpty(): boolean {
    return !this.jar.cookie;
  }

  /** The number of cookies. */
  getCount(): number {
    return this.pairs().length;
  }

  /** Tells whether a cookie has this name. */
  containsKey(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** Tells whether a cookie has this value. */
  containsValue(value: string): boolean {
    return this.getValues().some((other) => other == value);
  }

  /** Removes the cookies that have the default path and domain. */
  clear(): void {
    this.getKeys()
      .reverse()
      .forEach((name) => this.remove(name));
  }

  private setCookie_(line: string): void {
    this.jar.cookie = line;
  }

  private pairs(): string[] {
    const all = this.jar.cookie;
    return all ? all.split(';').map((pair) => pair.trim()) : [];
  }
}
