/**
 * @fileoverview Where the library gets its request objects.
 * @provide goog.net.XmlHttp = XmlHttp
 * @provide goog.net.XmlHttp.OptionType
 * @provide goog.net.XmlHttp.ReadyState
 */

import {define} from '../../base/base.js';
import {DefaultXmlHttpFactory} from './defaultxmlhttpfactory.js';
import {WrapperXmlHttpFactory} from './wrapperxmlhttpfactory.js';
import type {OrNative} from './xhrlike.js';
import type {XmlHttpFactory} from './xmlhttpfactory.js';

/** @define Has no effect: `XMLHttpRequest` is always native. */
export const ASSUME_NATIVE_XHR: boolean = define('goog.net.XmlHttp.ASSUME_NATIVE_XHR', false);

/** Quirks that a factory can declare for its request objects. */
export enum OptionType {
  /** Their `onreadystatechange` cannot be set to null. */
  USE_NULL_FUNCTION = 0,
  /** They may report a spurious completion with status 2. */
  LOCAL_REQUEST_ERROR = 1,
}

/** How far a request has come: new, opened, headers received, body arriving, over. */
export enum ReadyState {
  UNINITIALIZED = 0,
  LOADING = 1,
  LOADED = 2,
  INTERACTIVE = 3,
  COMPLETE = 4,
}

let chosen: XmlHttpFactory | undefined;

const currentFactory = (): XmlHttpFactory => (chosen ||= new DefaultXmlHttpFactory());

/** Makes a request object with the global factory. */
export function XmlHttp(): OrNative {
  return currentFactory().createInstance();
}

/** The options of the global factory. */
export function getOptions(): object | null {
  return currentFactory().getOptions();
}

/** Sets the factory for every request that is not given its own. */
export function setGlobalFactory(factory: XmlHttpFactory): void {
  chosen = factory;
}

/**
 * Sets the global factory from two functions.
 * @deprecated Use `setGlobalFactory`.
 */
export function setFactory(makeRequest: Function | null, makeOptions: Function | null): void {
  chosen = new WrapperXmlHttpFactory(makeRequest as any, makeOptions as any);
}
