/**
 * @fileoverview A factory for requests to other origins.
 * @provide goog.net.CorsXmlHttpFactory = CorsXmlHttpFactory
 */

import {DefaultXmlHttpFactory} from './defaultxmlhttpfactory.js';

/**
 * The same as the default factory, since every `XMLHttpRequest` now supports CORS.
 * @final
 */
export class CorsXmlHttpFactory extends DefaultXmlHttpFactory {
  constructor() {
    super();
  }
}
