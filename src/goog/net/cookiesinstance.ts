/**
 * @fileoverview The global document's cookies, as older programs reach them.
 * @provide goog.net.cookies = cookies
 */

import {global} from '../../base/base.js';
import {pure} from '../reflect/_pure.js';
import {Cookies, type SetOptions} from './cookies.js';

/** Programs of that age may pass the attributes one by one. */
class PositionalCookies extends Cookies {
  constructor() {
    super(global.document);
  }

  /** Sets a cookie, with either its options or its life in seconds and the rest. */
  override set(
    name: string,
    value: string,
    maxAge?: SetOptions | number,
    path?: string | null,
    domain?: string | null,
    secure?: boolean,
  ): void {
    const isBag = typeof maxAge === 'object';
    super.set(name, value, isBag ? (maxAge as any) : {maxAge, path, domain, secure});
  }
}

/** @deprecated Use `goog.net.Cookies.getInstance()`. */
export const cookies: PositionalCookies = pure(() => new PositionalCookies());
