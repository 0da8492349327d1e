/**
 * @fileoverview A pool of one fake request.
 * @provide goog.testing.net.XhrIoPool = XhrIoPool
 */

import type {XhrIo as NetXhrIo} from '../../net/xhrio.js';
import {XhrIoPool as NetXhrIoPool} from '../../net/xhriopool.js';
import {XhrIo} from './xhrio.js';

/** Always lends the same `goog.testing.net.XhrIo`. */
export class XhrIoPool extends NetXhrIoPool {
  private readonly only: XhrIo;

  constructor(xhr?: XhrIo | null) {
    super(null, 1, 1);
    this.only = xhr || new XhrIo();
  }

  /** That one. */
  override createObject(): NetXhrIo {
    return this.only;
  }

  /** Does nothing, so that the request is neither made early nor disposed of. */
  override adjustForMinMax(): void {}

  /** That one, for the test to answer. */
  getXhr(): XhrIo {
    return this.only;
  }
}
