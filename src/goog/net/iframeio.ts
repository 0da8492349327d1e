/**
 * @fileoverview Sends a request by submitting a form to a hidden iframe.
 * @provide goog.net.IframeIo = IframeIo
 * @provide goog.net.IframeIo.IncrementalDataEvent
 * @provide goog.net.IframeIo.TEST_ONLY
 * @suppress {deprecated}
 */

import {global} from '../../base/base.js';
import {setFormElementAction} from '../dom/safe.js';
import {Event as GoogEvent} from '../events/event.js';
import * as events from '../events/events.js';
import {EventTarget} from '../events/eventtarget.js';
import {safeUrlFromString} from '../html/legacyconversions.js';
import * as json from '../json/json.js';
import * as log from '../log/log.js';
import * as structs from '../structs/structs.js';
import {Timer} from '../timer/timer.js';
import {Uri} from '../uri/uri.js';
import * as userAgent from '../useragent/useragent.js';
import {actionOf, blankDocumentOf, copyInto, fieldsFor, submit} from './_forms.js';
import {ErrorCode, getDebugMessage} from './errorcode.js';
import {EventType} from './eventtype.js';

const instances = new Map<string, IframeIo>();
let instanceCount = 0;
let sharedForm: HTMLFormElement | null = null;

/** The form that `send` fills, and empties once it has been copied. */
function getSharedForm(): HTMLFormElement {
  if (!sharedForm) {
    sharedForm = document.createElement('form') as HTMLFormElement;
    sharedForm.acceptCharset = 'utf-8';
  }
  return sharedForm;
}

/** For tests. */
export const TEST_ONLY: {getForm: () => HTMLFormElement} = {getForm: getSharedForm};

/**
 * What a response passed to `handleIncrementalData`.
 * @final
 */
export class IncrementalDataEvent extends GoogEvent {
  /** As it was passed. */
  data: any;

  constructor(data: any) {
    super(EventType.INCREMENTAL_DATA);
    this.data = data;
  }
}

/**
 * Has one request at a time, and `XhrIo`'s events. It cannot see an HTTP status, so an error page
 * is a success unless the error checker objects. A response from another origin is `ACCESS_DENIED`.
 */
export class IframeIo extends EventTarget {
  /** The start of the name of each instance, and of its iframes. */
  static FRAME_NAME_PREFIX: string = 'closure_frame';
  /** The end of the name of the iframe that takes the response. It lies within another, to keep the history clean. */
  static INNER_FRAME_SUFFIX: string = '_inner';
  /** How long a used iframe stays in Firefox, which would otherwise show the page as still loading. */
  static IFRAME_DISPOSE_DELAY_MS: number = 2000;

  private readonly name = IframeIo.FRAME_NAME_PREFIX + instanceCount++;
  private requestCount = 0;
  private outer: HTMLIFrameElement | null = null;
  private inner: HTMLIFrameElement | null = null;
  private active = false;
  private complete = false;
  private success = false;
  private ignoresResponse = false;
  private uri: Uri | null = null;
  private text: string | null = null;
  private html: string | null = null;
  private errorCode = ErrorCode.NO_ERROR;
  private customError: any = undefined;
  private errorChecker: Function | null | undefined = undefined;

  constructor() {
    super();
    instances.set(this.name, this);
  }

  /** Sends one request through an instance of its own. `onComplete` takes the `COMPLETE` event. */
  static send(
    uri: Uri | string,
    onComplete?: Function | null,
    method?: string,
    noCache?: boolean,
    data?: object | null,
  ): void {
    const io = new IframeIo();
    io.listen(EventType.READY, () => io.dispose());
    if (onComplete) io.listen(EventType.COMPLETE, onComplete as (event: GoogEvent) => void);
    io.send(uri, method, noCache, data);
  }

  /** The window of the iframe with this name. */
  static getIframeByName(name: string): any {
    return global[name];
  }

  /** The instance with this name, unless it is disposed. */
  static getInstanceByName(name: string): IframeIo {
    return instances.get(name)!;
  }

  /** A script in a response calls this with its window, to have its instance fire `INCREMENTAL_DATA`. */
  static handleIncrementalData(view: Window, data: any): void {
    const {name} = view.name.endsWith(IframeIo.INNER_FRAME_SUFFIX) ? view.parent : view;
    const io = IframeIo.getInstanceByName(name.replace(/_[^_]*$/, ''));
    if (io?.outer?.name === name) io.dispatchEvent(new IncrementalDataEvent(data));
  }

  /** Sends `data`, an object or a map whose values may be arrays. `noCache` adds a random parameter. */
  send(uri: Uri | string, method?: string, noCache?: boolean, data?: object | null): void {
    const target = this.aim(uri, noCache);
    const verb = method?.toUpperCase() || 'GET';
    const pairs: Array<[string, unknown]> = [];
    const add = (value: unknown, name: string) =>
      (Array.isArray(value) ? value : [value]).forEach((one) => pairs.push([name, one]));
    // A form that is sent by GET replaces its URL's query.
    if (verb === 'GET') structs.forEach(target.getQueryData(), add);
    if (data) structs.forEach(data, add);

    const form = getSharedForm();
    setFormElementAction(form, safeUrlFromString(target.toString()));
    form.method = verb;
    form.appendChild(fieldsFor(pairs));
    try {
      this.start(form, document);
    } finally {
      form.textContent = '';
    }
  }

  /** Sends a form with its files, to its action or else to `uri`, which becomes its action. */
  sendFromForm(form: HTMLFormElement, uri?: string, noCache?: boolean): void {
    setFormElementAction(form, this.aim(uri || actionOf(form), noCache).toString());
    this.start(form, form.ownerDocument);
  }

  /** Ends the request, if there is one, with `ABORT` and `READY`. */
  abort(code?: ErrorCode): void {
    if (!this.active) return;
    this.complete = this.success = false;
    this.finish(code || ErrorCode.ABORT, [EventType.ABORT]);
  }

  /** Tells whether a request is under way. */
  isActive(): boolean {
    return this.active;
  }

  /** Tells whether the last request has ended, other than by `abort`. */
  isComplete(): boolean {
    return this.complete;
  }

  /** Tells whether the last request to end succeeded. */
  isSuccess(): boolean {
    return this.success;
  }

  /** The text of the last response's body. */
  getResponseText(): string | null {
    return this.text;
  }

  /** The markup of the last response's body. */
  getResponseHtml(): string | null {
    return this.html;
  }

  /** That text, parsed. */
  getResponseJson(): any {
    return json.parse(this.text);
  }

  /** The response's document, which is gone by `READY`. */
  getResponseXml(): HTMLDocument | null {
    return (this.getRequestIframe()?.contentDocument ?? null) as HTMLDocument | null;
  }

  /** The iframe that takes the response, which is gone by `READY`. */
  getRequestIframe(): HTMLIFrameElement | null {
    return this.inner;
  }

  /** Where the last request went. */
  getLastUri(): Uri | null {
    return this.uri;
  }

  /** Why the last request failed. */
  getLastErrorCode(): ErrorCode {
    return this.errorCode;
  }

  /** The same, in English. */
  getLastError(): string {
    return getDebugMessage(this.errorCode);
  }

  /** The error checker's last objection. */
  getLastCustomError(): any {
    return this.customError;
  }

  /** `checker` takes each response's document. Any truthy result makes that a `CUSTOM_ERROR`. */
  setErrorChecker(checker: Function | null): void {
    this.errorChecker = checker;
  }

  /** See `setErrorChecker`. */
  getErrorChecker(): Function | null {
    return this.errorChecker as Function | null;
  }

  /** For a download, which loads no document. The request then stays active until it is aborted. */
  setIgnoreResponse(ignores: boolean): void {
    this.ignoresResponse = ignores;
  }

  /** See `setIgnoreResponse`. */
  isIgnoringResponse(): boolean {
    return this.ignoresResponse;
  }

  protected override disposeInternal(): void {
    if (this.active) this.abort();
    super.disposeInternal();
    instances.delete(this.name);
    this.uri = this.text = this.html = this.customError = null;
    this.errorChecker = undefined;
    this.errorCode = ErrorCode.NO_ERROR;
  }

  private aim(uri: Uri | string, noCache?: boolean): Uri {
    if (this.active) throw new Error('[goog.net.IframeIo] Unable to send, already active.');
    this.uri = new Uri(uri);
    return noCache ? this.uri.makeUnique() : this.uri;
  }

  private start(form: HTMLFormElement, page: Document): void {
    const outer = (this.outer = page.createElement('iframe') as HTMLIFrameElement);
    outer.id = outer.name = `${this.name}_${(this.requestCount++).toString(36)}`;
    outer.style.display = 'none';
    page.body.appendChild(outer);
    const doc = blankDocumentOf(outer);
    const inner = (this.inner = doc.createElement('iframe') as HTMLIFrameElement);
    inner.id = inner.name = outer.name + IframeIo.INNER_FRAME_SUFFIX;
    doc.body.appendChild(inner);
    if (!this.ignoresResponse)
      events.listen(inner, 'load', () => this.receive(inner.contentDocument));

    this.active = true;
    this.complete = false;
    this.errorCode = ErrorCode.NO_ERROR;
    try {
      const copy = copyInto(doc, form);
      copy.target = inner.name;
      setFormElementAction(copy, safeUrlFromString(actionOf(form)));
      submit(copy);
    } catch (error) {
      log.error(log.getLogger('goog.net.IframeIo'), 'Cannot submit the form', error);
      this.conclude(ErrorCode.FILE_NOT_FOUND);
    }
  }

  private receive(doc: Document | null): void {
    if (!doc?.body) return this.conclude(ErrorCode.ACCESS_DENIED);
    this.text = doc.body.textContent;
    this.html = doc.body.innerHTML;
    let code = ErrorCode.ACCESS_DENIED;
    try {
      const objection = this.errorChecker?.(doc);
      if (objection) this.customError = objection;
      code = objection ? ErrorCode.CUSTOM_ERROR : ErrorCode.NO_ERROR;
    } catch (error) {
      log.error(log.getLogger('goog.net.IframeIo'), 'The error checker threw', error);
    }
    this.conclude(code);
  }

  private conclude(code: ErrorCode): void {
    this.complete = true;
    this.success = !code;
    this.finish(code, [EventType.COMPLETE, code ? EventType.ERROR : EventType.SUCCESS]);
  }

  private finish(code: ErrorCode, types: EventType[]): void {
    const used = this.outer!;
    events.removeAll(this.inner);
    this.active = false;
    this.errorCode = code;
    try {
      types.forEach((type) => this.dispatchEvent(type));
    } finally {
      // A listener may have sent the next request.
      if (this.outer === used) this.outer = this.inner = null;
      if (userAgent.GECKO) Timer.callOnce(() => used.remove(), IframeIo.IFRAME_DISPOSE_DELAY_MS);
      else used.remove();
      this.dispatchEvent(EventType.READY);
    }
  }
}
