/**
 * @fileoverview The factory that is used unless another is set.
 * @provide goog.net.DefaultXmlHttpFactory = DefaultXmlHttpFactory
 */

import type {OrNative} from './xhrlike.js';
import {XmlHttpFactory} from './xmlhttpfactory.js';

/** Makes the browser's own request objects. */
export class DefaultXmlHttpFactory extends XmlHttpFactory {
  constructor() {
    super();
  }

  /** Makes an `XMLHttpRequest`. */
  override createInstance(): OrNative {
    return new XMLHttpRequest();
  }

  protected override internalGetOptions(): object | null {
    return {};
  }
}
