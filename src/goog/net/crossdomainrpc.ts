/**
 * @fileoverview Requests to another origin from before CORS: a form goes out, and the response comes back in iframes' URLs.
 * @provide goog.net.CrossDomainRpc = CrossDomainRpc
 * @sideEffects
 */

import {global} from '../../base/base.js';
import {setFormElementAction} from '../dom/safe.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventTarget} from '../events/eventtarget.js';
import {hasOwn} from '../object/_own.js';
import * as userAgent from '../useragent/useragent.js';
import {blankDocumentOf, fieldsFor, submit} from './_forms.js';
import {isCarrier, readReply, writeReply} from './_fragments.js';
import {EventType} from './eventtype.js';

const POLL_INTERVAL = 50;
/** How long the responding page may take to answer, once it has loaded. */
const PATIENCE = 500;

let requestCount = 0;
let isDebugging = false;
let chosenResource = '';
let mayFallBack = true;

/** Something of this origin that is cheap to load. */
function dummyResource(): string {
  if (chosenResource) return chosenResource;
  const {origin} = window.location;
  const sheets = userAgent.GECKO ? document.querySelectorAll('link[rel=stylesheet]') : [];
  const found = Array.from(sheets)
    .map((element) => (element as HTMLLinkElement).href)
    .concat(Array.from(document.images).map((element) => (element as HTMLImageElement).src))
    .find((url) => url.startsWith(`${origin}/`) && !url.includes('?'));
  if (found) return found.replace(/#.*/, '');
  if (mayFallBack) return `${origin}/robots.txt`;
  throw new Error('No suitable dummy resource specified or detected for this page');
}

/**
 * The server must reply with a page that calls `sendResponse`. The events are `READY`, then `ERROR`
 * if the page did not, then `COMPLETE`.
 * @final
 */
export class CrossDomainRpc extends EventTarget {
  /** Starts the name of a field that stands for a header. */
  static HEADER: string = 'xdh:';
  /** Starts the name of a field that stands for a parameter. */
  static PARAM: string = 'xdp:';
  /** Starts the name of a field that the server must pass to `sendResponse`. */
  static PARAM_ECHO: string = 'xdpe:';
  /** The field that numbers the request. */
  static PARAM_ECHO_REQUEST_ID: string = 'xdpe:request-id';
  /** The field that names the resource whose URL carries the response. */
  static PARAM_ECHO_DUMMY_URI: string = 'xdpe:dummy-uri';

  /** What the server gave as its status, or 500 after a time-out. */
  status!: number;
  /** What the server gave as its data. */
  responseText!: string;
  /** What the server gave as its headers. */
  responseHeaders!: {[name: string]: string} | null;

  private isJson = false;
  private frame: HTMLIFrameElement | null = null;

  constructor() {
    super();
  }

  /** Names the resource of this origin that carries responses. By default it is one of the page's images, or in Firefox a style sheet. */
  static setDummyResourceUri(uri: string): void {
    chosenResource = uri;
  }

  /** Whether `/robots.txt` serves if the page has no such resource, as it does by default. */
  static setUseFallBackDummyResource(allowed: boolean): void {
    mayFallBack = allowed;
  }

  /** Whether the iframes are shown, and stay. */
  static setDebugMode(enabled: boolean): void {
    isDebugging = enabled;
  }

  /** Sends one request through an instance of its own. `onComplete` takes the `COMPLETE` event. */
  static send(
    uri: string,
    onComplete?: Function | null,
    method?: string,
    params?: object | null,
    headers?: object | null,
  ): void {
    const rpc = new CrossDomainRpc();
    rpc.listen(EventType.READY, () => rpc.reset());
    if (onComplete) rpc.listen(EventType.COMPLETE, onComplete as (event: GoogEvent) => void);
    rpc.sendRequest(uri, method, params, headers);
  }

  /** For the server's page. `echo` has the request's `PARAM_ECHO` fields, and `headers` is JSON. */
  static sendResponse(
    text: string,
    isJson: boolean,
    echo: object,
    status: number,
    headers: string,
  ): void {
    const given = (echo as {[field: string]: string})[CrossDomainRpc.PARAM_ECHO_DUMMY_URI];
    // It comes from the caller, who must not get to run a `javascript:` URL here.
    const resource = /^https?:\/\//i.test(given) ? given : `http://${given}`;
    writeReply(resource, {text, isJson, status, headers});
  }

  /** Sends a request, by POST unless `method` is `GET`. */
  sendRequest(uri: string, method?: string, params?: object | null, headers?: object | null): void {
    const pairs: Array<[string, unknown]> = [
      [CrossDomainRpc.PARAM_ECHO_REQUEST_ID, requestCount],
      [CrossDomainRpc.PARAM_ECHO_DUMMY_URI, dummyResource()],
    ];
    const add = (prefix: string, fields?: object | null) =>
      Object.entries(fields ?? {}).forEach(([name, value]) =>
        pairs.push([prefix + name, String(value)]),
      );
    add(CrossDomainRpc.PARAM, params);
    add(CrossDomainRpc.HEADER, headers);

    const frame = (this.frame = document.createElement('iframe') as HTMLIFrameElement);
    frame.id = `xdrq-${requestCount++}`;
    if (!isDebugging) frame.style.cssText = 'position:absolute;top:-5000px;left:-5000px';
    document.body.appendChild(frame);
    const doc = blankDocumentOf(frame);
    const form = doc.createElement('form') as HTMLFormElement;
    form.method = method === 'GET' ? 'GET' : 'POST';
    setFormElementAction(form, uri);
    form.appendChild(fieldsFor(pairs));
    doc.body.appendChild(form);
    submit(form);
    this.watch(frame);
  }

  /** The data, parsed, if the server called it JSON. */
  getResponseJson(): any {
    return this.isJson ? JSON.parse(this.responseText) : undefined;
  }

  /** One of `responseHeaders`. */
  getResponseHeader(name: string): string | undefined {
    const headers = this.responseHeaders;
    return headers && hasOwn(headers, name) ? headers[name] : undefined;
  }

  /** Tells whether the status is 200 or 304. */
  isSuccess(): boolean {
    return this.status === 200 || this.status === 304;
  }

  /** Removes the request's iframe. */
  reset(): void {
    if (!isDebugging) this.frame?.remove();
    this.frame = null;
  }

  private watch(frame: HTMLIFrameElement): void {
    let hasLoaded = false;
    let waited = 0;
    frame.onload = () => void (hasLoaded = true);
    const poller = window.setInterval(() => {
      const responder = frame.contentWindow;
      const reply = responder && readReply(responder);
      if (hasLoaded) waited += POLL_INTERVAL;
      if (responder && !reply && waited <= PATIENCE) return;
      window.clearInterval(poller);
      if (!responder) return;
      this.status = reply ? reply.status : 500;
      this.responseText = reply ? reply.text : 'response timed out';
      this.isJson = !!reply?.isJson;
      if (reply) this.responseHeaders = JSON.parse(reply.headers) as {[name: string]: string};
      this.dispatchEvent(EventType.READY);
      if (!reply) this.dispatchEvent(EventType.ERROR);
      this.dispatchEvent(EventType.COMPLETE);
    }, POLL_INTERVAL);
  }
}

// A page that serves as its own dummy resource must not run again for each piece of a response.
if (global.document && global.location && isCarrier(window)) window.stop();
