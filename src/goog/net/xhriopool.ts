/**
 * @fileoverview A limit on how many requests run at once.
 * @provide goog.net.XhrIoPool = XhrIoPool
 */

import type {Map as StructsMap} from '../structs/map.js';
import {PriorityPool} from '../structs/prioritypool.js';
import {XhrIo} from './xhrio.js';

/** Lends out `XhrIo`s that share their headers and credentials. */
export class XhrIoPool extends PriorityPool<any> {
  private readonly defaultHeaders: any;
  private readonly sendsCredentials: boolean;

  /** Holds between `minimum` and `maximum` instances; by default 0 and 10. */
  constructor(
    headers?: StructsMap<any, any> | Map<string, string> | null,
    minimum?: number,
    maximum?: number,
    withCredentials?: boolean,
  ) {
    // The first instances must wait for the fields below.
    super(0, maximum);
    this.defaultHeaders = headers;
    this.sendsCredentials = !!withCredentials;
    if (minimum) this.setMinimumCount(minimum);
  }

  /** Makes an instance with the pool's settings. */
  override createObject(): XhrIo {
    const xhrIo = new XhrIo();
    xhrIo.setWithCredentials(this.sendsCredentials);
    this.defaultHeaders?.forEach((value: string, name: string) => xhrIo.headers.set(name, value));
    return xhrIo;
  }

  /** Tells whether `xhrIo` is neither busy nor disposed of. */
  override objectCanBeReused(xhrIo: any): boolean {
    return !(xhrIo.isDisposed() || xhrIo.isActive());
  }
}
