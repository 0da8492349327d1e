/**
 * @fileoverview Requests that give promises. Cancelling one aborts its request.
 * @provide goog.labs.net.xhr
 * @provide goog.labs.net.xhr.Error
 * @provide goog.labs.net.xhr.HttpError
 * @provide goog.labs.net.xhr.Options
 * @provide goog.labs.net.xhr.PostData
 * @provide goog.labs.net.xhr.ResponseType
 * @provide goog.labs.net.xhr.TimeoutError
 */

import {global} from '../../../base/base.js';
import {MAX_DELAY} from '../../async/_timeouts.js';
import {Error as DebugError} from '../../debug/error.js';
import {isSuccess} from '../../net/httpstatus.js';
import type {OrNative} from '../../net/xhrlike.js';
import {ReadyState, XmlHttp} from '../../net/xmlhttp.js';
import type {XmlHttpFactory} from '../../net/xmlhttpfactory.js';
import {CancellationError, Promise as GoogPromise} from '../../promise/promise.js';
import {getEffectiveScheme} from '../../uri/utils.js';

/** The name of that header. */
export const CONTENT_TYPE_HEADER: string = 'Content-Type';

/** The type of a POST that names none, unless it sends `FormData`. */
export const FORM_CONTENT_TYPE: string = 'application/x-www-form-urlencoded;charset=utf-8';

/** What the request's `response` is. */
export enum ResponseType {
  ARRAYBUFFER = 'arraybuffer',
  BLOB = 'blob',
  DOCUMENT = 'document',
  JSON = 'json',
  TEXT = 'text',
}

/** The details of a request. */
export type Options = {
  /** A null value sends no header, not even the default type. */
  headers?: {[name: string]: string | null} | null;
  /** Takes the place of the response's own type. */
  mimeType?: string;
  responseType?: ResponseType;
  /** With none, or 0, there is no limit. */
  timeoutMs?: number;
  /** Whether cookies go to another origin too. */
  withCredentials?: boolean;
  xmlHttpFactory?: XmlHttpFactory | null;
  /** What the server may put before JSON, so that it cannot run as a script. */
  xssiPrefix?: string;
};

/** The body of a request. */
export type PostData =
  ArrayBuffer | ArrayBufferView | Blob | Document | FormData | string | null | undefined;

/** A request has failed. */
class XhrError extends DebugError {
  /** Where it went. */
  url: string;
  /** The request. */
  xhr: OrNative;

  constructor(message: string, url: string, request: OrNative) {
    super(`${message}, url=${url}`);
    this.url = url;
    this.xhr = request;
  }
}
XhrError.prototype.name = 'XhrError';
export {XhrError as Error};

/**
 * The status is not one of success.
 * @final
 */
export class HttpError extends XhrError {
  /** 0 if there was no response. */
  status: number;

  constructor(status: number, url: string, request: OrNative) {
    super(`Request Failed, status=${status}`, url, request);
    this.status = status;
  }
}
HttpError.prototype.name = 'XhrHttpError';

/**
 * `timeoutMs` has passed.
 * @final
 */
export class TimeoutError extends XhrError {
  constructor(url: string, request: OrNative) {
    super('Request timed out', url, request);
  }
}
TimeoutError.prototype.name = 'XhrTimeoutError';

function configure(
  request: XMLHttpRequest,
  method: string,
  data: PostData,
  options: Options,
): void {
  const headers = Object.entries(options.headers ?? {});
  const hasType = headers.some(
    ([name, value]) => /^content-type$/i.test(name) && value !== undefined,
  );
  const isFormData = !!global.FormData && data instanceof global.FormData;
  if (method === 'POST' && !hasType && !isFormData)
    headers.push([CONTENT_TYPE_HEADER, FORM_CONTENT_TYPE]);
  headers.forEach(([name, value]) => value != null && request.setRequestHeader(name, value));
  if (options.withCredentials) request.withCredentials = true;
  if (options.responseType) request.responseType = options.responseType;
  if (options.mimeType) request.overrideMimeType(options.mimeType);
}

/** Sends a request, and gives its object once it has succeeded. */
export function send(
  method: string,
  url: string,
  data: PostData,
  options?: Options,
): GoogPromise<OrNative> {
  const given = options || {};
  const request = (
    given.xmlHttpFactory ? given.xmlHttpFactory.createInstance() : XmlHttp()
  ) as XMLHttpRequest;
  const outcome = new GoogPromise<OrNative>((resolve, reject) => {
    let timer: any;
    const stopWaiting = () => {
      global.clearTimeout(timer);
      request.onreadystatechange = () => {};
    };
    const attempt = (step: string, call: () => void) => {
      try {
        call();
      } catch (error) {
        stopWaiting();
        throw new XhrError(`Error ${step} XHR: ${(error as Error).message}`, url, request);
      }
    };

    attempt('opening', () => request.open(method, url, true));
    request.onerror = () => reject(new XhrError('Network error', url, request));
    request.onreadystatechange = () => {
      if (request.readyState !== ReadyState.COMPLETE) return;
      global.clearTimeout(timer);
      // Other schemes, such as `file:`, have no status.
      const isLocal = request.status === 0 && !/^(https?)?$/.test(getEffectiveScheme(url));
      if (isLocal || isSuccess(request.status)) resolve(request);
      else reject(new HttpError(request.status, url, request));
    };
    configure(request, method, data, given);
    const limit = given.timeoutMs ?? 0;
    if (limit > 0 && limit <= MAX_DELAY) {
      timer = global.setTimeout(() => {
        stopWaiting();
        request.abort();
        reject(new TimeoutError(url, request));
      }, limit);
    }
    attempt('sending', () => request.send(data as string));
  });
  return outcome.thenCatch((error: unknown) => {
    if (error instanceof CancellationError) request.abort();
    throw error;
  });
}

/** Parses JSON, less `xssiPrefix` if it starts with that. */
export function parseJson(text: string, xssiPrefix?: string): any {
  return JSON.parse(
    xssiPrefix && text.startsWith(xssiPrefix) ? text.slice(xssiPrefix.length) : text,
  );
}

/** GETs text. */
export function get(url: string, options?: Options): GoogPromise<string> {
  return send('GET', url, null, options).then((request) => request.responseText);
}

/** POSTs, and gives the response's text. */
export function post(url: string, data: PostData, options?: Options): GoogPromise<string> {
  return send('POST', url, data, options).then((request) => request.responseText);
}

/** GETs JSON. */
export function getJson(url: string, options?: Options): GoogPromise<any> {
  return send('GET', url, null, options).then((request) =>
    parseJson(request.responseText, options?.xssiPrefix),
  );
}

/** POSTs `data` as it is, and parses the response as JSON. */
export function postJson(url: string, data: PostData, options?: Options): GoogPromise<any> {
  return send('POST', url, data, options).then((request) =>
    parseJson(request.responseText, options?.xssiPrefix),
  );
}

/** GETs a Blob. */
export function getBlob(url: string, options?: Options): GoogPromise<Blob> {
  return send('GET', url, null, {...options, responseType: ResponseType.BLOB}).then(
    (request) => request.response as Blob,
  );
}

/** GETs bytes. */
export function getBytes(url: string, options?: Options): GoogPromise<Uint8Array> {
  return send('GET', url, null, {...options, responseType: ResponseType.ARRAYBUFFER}).then(
    (request) => {
      if (!request.response)
        throw new XhrError('getBytes is not supported in this browser.', url, request);
      return new Uint8Array(request.response as ArrayBuffer);
    },
  );
}
