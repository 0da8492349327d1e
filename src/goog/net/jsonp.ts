/**
 * @fileoverview Fetches data as a script that calls back. The server must be fully trusted.
 * @provide goog.net.Jsonp = Jsonp
 */

import {global} from '../../base/base.js';
import type {Deferred} from '../async/deferred.js';
import type {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import {setOwn} from '../object/_own.js';
import {clone} from '../object/object.js';
import * as jsloader from './jsloader.js';

/** What `send` gives, for `cancel`. */
type Ticket = {id_?: string; deferred_?: Deferred<any>};

let requestCount = 0;

/**
 * One endpoint, to which any number of requests can go.
 * @final
 */
export class Jsonp {
  /** How the names of the global callbacks start. */
  static readonly CALLBACKS: string = '_callbacks_';

  private readonly url: TrustedResourceUrl;
  private readonly callbackParameter: string;
  private timeout = 5000;
  private nonce = '';

  /** The server learns the callback's name from `callbackParameter`, by default `callback`. */
  constructor(url: TrustedResourceUrl, callbackParameter?: string) {
    this.url = url;
    this.callbackParameter = callbackParameter || 'callback';
  }

  private static getCallbackId_(id: string): string {
    return `${Jsonp.CALLBACKS}__${id}`;
  }

  /** Sets how long a request may take, in milliseconds; 0 or less for no limit. */
  setRequestTimeout(timeout: number): void {
    this.timeout = timeout;
  }

  /** How long a request may take; by default 5,000 milliseconds. */
  getRequestTimeout(): number {
    return this.timeout;
  }

  /** Sets the scripts' nonce, for a page in which none can be found. */
  setNonce(nonce: string): void {
    this.nonce = nonce;
  }

  /**
   * Sends `payload` as the query. `onError` gets the parameters of a request that fails, times out
   * or is cancelled. A `fixedId` makes the URL cacheable, but serves one request at a time.
   */
  send(
    payload?: object | null,
    onReply?: Function | null,
    onError?: Function | null,
    fixedId?: string,
  ): object {
    const id = fixedId || `_${(requestCount++).toString(36)}${Date.now().toString(36)}`;
    const name = Jsonp.getCallbackId_(id);
    const parameters: any = clone((payload as any) || {});
    if (onReply) {
      setOwn(parameters, this.callbackParameter, name);
      global[name] = (...reply: unknown[]) => {
        delete global[name];
        onReply.apply(undefined, reply);
      };
    }
    const options: jsloader.Options = {timeout: this.timeout, cleanupWhenDone: true};
    if (this.nonce) options.attributes = {'nonce': this.nonce};
    const loading = jsloader.safeLoad(this.url.cloneWithParams(parameters), options);
    loading.addErrback(() => {
      silence(name);
      if (onError) onError(parameters);
    });
    const ticket: Ticket = {id_: id, deferred_: loading};
    return ticket;
  }

  /** Gives up a request that `send` returned. */
  cancel(request: object | null): void {
    const ticket: Ticket = (request as any) || {};
    ticket.deferred_?.cancel();
    if (ticket.id_) silence(Jsonp.getCallbackId_(ticket.id_));
  }
}

/** A late reply must still find a function to call. */
function silence(callbackName: string): void {
  if (global[callbackName]) global[callbackName] = () => {};
}
