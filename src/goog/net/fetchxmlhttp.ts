/**
 * @fileoverview The interface of `XMLHttpRequest`, over `fetch`.
 * @provide goog.net.FetchXmlHttp = FetchXmlHttp
 */

import {global} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {EventTarget} from '../events/eventtarget.js';
import * as log from '../log/log.js';
import type {Content} from './_types.js';
import type {XhrLike} from './xhrlike.js';

/** How far a request has come. */
export enum RequestState {
  UNSENT = 0,
  OPENED = 1,
  HEADER_RECEIVED = 2,
  LOADING = 3,
  DONE = 4,
}

/** One asynchronous request, whose reply is text, an `ArrayBuffer` or a list of chunks. */
export class FetchXmlHttp extends EventTarget implements XhrLike {
  /** Called whenever `readyState` changes or more of the reply arrives. */
  onreadystatechange: (() => any) | null = null;
  /** How far the request has come. */
  readyState: RequestState = RequestState.UNSENT;
  /** The reply's status code; 0 if there is none, or the reply broke off. */
  status = 0;
  /** The reply's reason phrase. */
  statusText = '';
  /** The reply so far. */
  response: any = '';
  /** The reply so far, if it is text. */
  responseText = '';
  /** `arraybuffer`, or anything else for text. */
  responseType = '';
  /** Always null. */
  responseXML: Document | null = null;
  /** Never set: `fetch` has its own way. */
  setTrustToken?: ((token: any) => any) | null;

  private readonly scope: any;
  private readonly keepsChunks: boolean;
  private method = 'GET';
  private url = '';
  private credentials?: string;
  private cache?: string;
  private sentHeaders = new Headers();
  private receivedHeaders: Headers | null = null;
  /** Stands for the fetch that is under way. What belongs to any other is ignored. */
  private running: AbortController | null = null;
  private reader: any = null;

  /** Calls the `fetch` of `scope`, or the global one. With `keepsChunks`, `response` is an array of `Uint8Array`s. */
  constructor(scope: object | null, keepsChunks: boolean) {
    super();
    this.scope = scope;
    this.keepsChunks = keepsChunks;
  }

  /** Whether the credentials mode is `include`. */
  get withCredentials(): boolean {
    return this.getCredentialsMode() === 'include';
  }

  set withCredentials(isOn: boolean) {
    this.setCredentialsMode(isOn ? 'include' : 'same-origin');
  }

  /** Sets the `credentials` of the request. */
  setCredentialsMode(mode: string): void {
    this.credentials = mode;
  }

  /**
   * The `credentials` of the request, if set.
   * @closure return {?}
   */
  getCredentialsMode(): string | undefined {
    return this.credentials;
  }

  /** Sets the `cache` of the request. */
  setCacheMode(mode: string): void {
    this.cache = mode;
  }

  /** Begins a request. `isAsync` must be true. */
  open(method: string, url: string, isAsync?: boolean | null): void {
    assert(isAsync, 'Only async requests are supported.');
    this.expect(RequestState.UNSENT, 'Error reopening a connection');
    this.method = method;
    this.url = url;
    this.enter(RequestState.OPENED);
  }

  /** Adds a header. */
  setRequestHeader(name: string, value: string): void {
    this.sentHeaders.append(name, value);
  }

  /** Sends the request. */
  send(content?: Content): void {
    this.expect(RequestState.OPENED, 'need to call open() first. ');
    const run = (this.running = new AbortController());
    const settings: any = {
      method: this.method,
      headers: this.sentHeaders,
      body: content || undefined,
      credentials: this.credentials,
      cache: this.cache,
      signal: run.signal,
    };
    const reply = (this.scope || global).fetch(new Request(this.url, settings));
    this.when(run, reply, (response) => this.receive(run, response));
  }

  /** Gives up the request, and closes its connection. */
  abort(): void {
    const run = this.running;
    this.sentHeaders = new Headers();
    this.forgetReply();
    if (run) {
      this.hangUp(run);
      this.finish();
    }
    this.readyState = RequestState.UNSENT;
  }

  /** One header of the reply, or `''`. */
  getResponseHeader(name: string): string {
    return this.receivedHeaders?.get(name.toLowerCase()) || '';
  }

  /** The reply's headers, one to a line. */
  getAllResponseHeaders(): string {
    const headers: any = this.receivedHeaders;
    const pairs: string[][] = headers ? Array.from(headers.entries()) : [];
    return pairs.map((pair) => pair.join(': ')).join('\r\n');
  }

  private expect(state: RequestState, complaint: string): void {
    if (this.readyState === state) return;
    this.abort();
    throw new Error(complaint);
  }

  private enter(state: RequestState): void {
    this.readyState = state;
    this.onreadystatechange?.();
  }

  private finish(): void {
    this.running = this.reader = null;
    this.enter(RequestState.DONE);
  }

  private forgetReply(): void {
    this.status = 0;
    this.response = this.responseText = '';
  }

  private hangUp(run: AbortController): void {
    // A stand-in for `fetch` may not heed the signal. A stream that has failed refuses, which is harmless.
    this.reader?.cancel('Request was aborted.').catch(() => {});
    run.abort();
  }

  private fail(run: AbortController, error: unknown): void {
    if (log.ENABLED)
      log.warning(
        log.getLogger('goog.net.FetchXmlHttp'),
        `Failed to fetch url ${this.url}`,
        error instanceof Error ? error : new Error(error as string),
      );
    if (this.running !== run) return;
    this.hangUp(run);
    this.status = 0;
    this.finish();
  }

  /** Goes on with the result of `step`, unless `run` has been aborted by then. */
  private when(run: AbortController, step: any, proceed: (result: any) => void): void {
    step.then(
      (result: any) => this.running === run && proceed(result),
      (error: unknown) => this.running === run && this.fail(run, error),
    );
  }

  private receive(run: AbortController, response: Response): void {
    this.status = response.status;
    this.statusText = response.statusText;
    this.receivedHeaders = response.headers;
    this.enter(RequestState.HEADER_RECEIVED);
    if (this.running === run) this.enter(RequestState.LOADING);
    if (this.running !== run) return;

    if (this.responseType === 'arraybuffer') {
      this.when(run, response.arrayBuffer(), (buffer) => {
        this.response = buffer;
        this.finish();
      });
    } else if (this.keepsChunks && this.responseType) {
      this.fail(
        run,
        new Error('responseType must be empty for "streamBinaryChunks" mode responses.'),
      );
    } else if (response.body) {
      this.stream(run, response.body!.getReader());
    } else {
      this.when(run, response.text(), (text) => {
        this.responseText = text;
        this.response = this.keepsChunks ? [] : text;
        this.finish();
      });
    }
  }

  private stream(run: AbortController, reader: any): void {
    const decoder = new TextDecoder();
    this.reader = reader;
    this.response = this.keepsChunks ? [] : '';
    const readOn = () =>
      this.when(run, reader.read(), (result) => {
        try {
          take(result);
        } catch (error) {
          this.fail(run, error);
        }
      });
    const take = ({done, value}: any): void => {
      if (!this.keepsChunks)
        this.response = this.responseText += decoder.decode(value, {stream: !done});
      else if (value) this.response.push(value);
      if (done) return this.finish();
      readOn();
      this.enter(RequestState.LOADING);
    };
    readOn();
  }
}
