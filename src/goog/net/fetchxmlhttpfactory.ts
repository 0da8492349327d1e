/**
 * @fileoverview Lets `XhrIo` run over `fetch`, as in a service worker.
 * @provide goog.net.FetchXmlHttpFactory = FetchXmlHttpFactory
 */

import {FetchXmlHttp} from './fetchxmlhttp.js';
import type {FetchXmlHttpFactoryOptions} from './fetchxmlhttpfactoryoptions.js';
import type {OrNative} from './xhrlike.js';
import {XmlHttpFactory} from './xmlhttpfactory.js';

/** Makes `FetchXmlHttp`s. */
export class FetchXmlHttpFactory extends XmlHttpFactory {
  private readonly scope: object | null;
  private readonly keepsChunks: boolean;
  private credentials?: string;
  private cache?: string;

  constructor(options: FetchXmlHttpFactoryOptions) {
    super();
    this.scope = options.worker || null;
    this.keepsChunks = !!options.streamBinaryChunks;
  }

  /** Makes a request object with the factory's modes. */
  override createInstance(): OrNative {
    const request = new FetchXmlHttp(this.scope, this.keepsChunks);
    if (this.cache) request.setCacheMode(this.cache);
    if (this.credentials) request.setCredentialsMode(this.credentials);
    return request;
  }

  /** Sets the `credentials` of later requests. */
  setCredentialsMode(mode: string): void {
    this.credentials = mode;
  }

  /** Sets the `cache` of later requests. */
  setCacheMode(mode: string): void {
    this.cache = mode;
  }

  protected override internalGetOptions(): object | null {
    return {};
  }
}
