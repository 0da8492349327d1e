/**
 * @fileoverview A factory made of two functions.
 * @provide goog.net.WrapperXmlHttpFactory = WrapperXmlHttpFactory
 */

import type {OrNative} from './xhrlike.js';
import {XmlHttpFactory} from './xmlhttpfactory.js';

/**
 * Calls its functions anew each time.
 * @final
 */
export class WrapperXmlHttpFactory extends XmlHttpFactory {
  private readonly makeRequest: () => OrNative;
  private readonly makeOptions: () => object;

  constructor(makeRequest: () => OrNative, makeOptions: () => object) {
    super();
    this.makeRequest = makeRequest;
    this.makeOptions = makeOptions;
  }

  /** What the first function gives. */
  override createInstance(): OrNative {
    return this.makeRequest();
  }

  /** What the second function gives. */
  override getOptions(): object | null {
    return this.makeOptions();
  }
}
