/**
 * @fileoverview What can stand in for an `XMLHttpRequest`.
 * @provide goog.net.XhrLike = XhrLike
 */

import type {Content} from './_types.js';

/**
 * The part of `XMLHttpRequest` that the library uses.
 * @closure interface
 */
export interface XhrLike {
  /** Called whenever `readyState` changes or more of the reply arrives. */
  onreadystatechange: (() => any) | null | undefined;
  /** The reply, as `responseType` asks. */
  response: any;
  /** The reply as text. */
  responseText: string;
  /** The form that `response` is to have. */
  responseType: string;
  /** The reply as a document. */
  responseXML: Document | null;
  /** A `goog.net.XmlHttp.ReadyState`. */
  readyState: number;
  /** The reply's status code. */
  status: number;
  /** The reply's reason phrase. */
  statusText: string;

  /** Begins a request. */
  open(
    method: string,
    url: string,
    isAsync?: boolean | null,
    user?: string | null,
    password?: string | null,
  ): void;
  /** Sends it. */
  send(content?: Content): void;
  /** Gives it up. */
  abort(): void;
  /** Adds a header, between `open` and `send`. */
  setRequestHeader(name: string, value: string): void;
  /** One header of the reply. */
  getResponseHeader(name: string): string | null;
  /** The reply's headers, one to a line. */
  getAllResponseHeaders(): string;
  /**
   * Attaches a private state token operation, where that is supported.
   * @closure stub
   */
  setTrustToken?: ((token: any) => any) | null;
}

/** A stand-in, or the real thing. */
export type OrNative = XhrLike | XMLHttpRequest;
