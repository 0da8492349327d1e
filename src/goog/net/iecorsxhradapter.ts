/**
 * @fileoverview The request object that once stood for Internet Explorer's `XDomainRequest`.
 * @provide goog.net.IeCorsXhrAdapter = IeCorsXhrAdapter
 */

import type {Content} from './_types.js';
import type {XhrLike} from './xhrlike.js';

/**
 * An asynchronous request for text, over `XMLHttpRequest`.
 * @final
 */
export class IeCorsXhrAdapter implements XhrLike {
  /** Called whenever `readyState` changes. */
  onreadystatechange: (() => any) | null | undefined = null;
  /** A `goog.net.XmlHttp.ReadyState`. */
  readyState = 0;
  /** The reply's status code. */
  status = -1;
  /** The reply's reason phrase. */
  statusText = '';
  /** The reply so far. */
  responseText = '';
  /** The same as `responseText`. */
  response: any = '';
  /** Ignored. */
  responseType = '';
  /** Always null. */
  responseXML: Document | null = null;
  /** Always null. */
  setTrustToken?: ((token: any) => any) | null = null;

  private readonly native = new XMLHttpRequest();

  constructor() {
    const native = this.native;
    native.onreadystatechange = () => {
      this.readyState = native.readyState;
      this.status = native.status;
      this.statusText = native.statusText;
      this.response = this.responseText = native.responseText;
      this.onreadystatechange?.();
    };
  }

  /** Begins a request. Throws if it is to be synchronous. */
  open(method: string, url: string, isAsync?: boolean | null): void {
    if (!(isAsync ?? true)) throw new Error('Only async requests are supported.');
    this.native.open(method, url);
  }

  /** Sends it. */
  send(content?: Content): void {
    this.native.send(content as any);
  }

  /** Gives it up. */
  abort(): void {
    this.native.abort();
  }

  /** Adds a header. */
  setRequestHeader(name: string, value: string): void {
    this.native.setRequestHeader(name, value);
  }

  /** One header of the reply, or `''`. */
  getResponseHeader(name: string): string {
    return this.native.getResponseHeader(name) || '';
  }

  /** The reply's headers, one to a line. */
  getAllResponseHeaders(): string {
    return this.native.getAllResponseHeaders();
  }
}
