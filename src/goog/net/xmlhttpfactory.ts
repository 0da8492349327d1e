/**
 * @fileoverview The base of whatever makes request objects.
 * @provide goog.net.XmlHttpFactory = XmlHttpFactory
 */

import {abstractMethod} from '../../base/base.js';
import type {OrNative} from './xhrlike.js';

/** A subclass supplies `createInstance` and `internalGetOptions`. */
export class XmlHttpFactory {
  private options?: object | null;

  constructor() {}

  /** Makes a request object. */
  createInstance(): OrNative {
    return abstractMethod();
  }

  /** The quirks of those objects, by `goog.net.XmlHttp.OptionType`. */
  getOptions(): object | null {
    return (this.options ||= this.internalGetOptions());
  }

  /** Works out the options, once. */
  protected internalGetOptions(): object | null {
    return abstractMethod();
  }
}
