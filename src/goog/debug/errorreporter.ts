/**
 * @fileoverview Posts uncaught errors to a server.
 * @provide goog.debug.ErrorReporter = ErrorReporter
 * @provide goog.debug.ErrorReporter.ExceptionEvent
 */

import {define} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {Event as GoogEvent} from '../events/event.js';
import {getUniqueId} from '../events/events.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import * as log from '../log/log.js';
import {XhrIo} from '../net/xhrio.js';
import {setOwn} from '../object/_own.js';
import {appendParams, appendParamsFromMap, buildQueryDataFromMap} from '../uri/utils.js';
import {normalizeErrorObject} from './debug.js';
import * as entryPointRegistry from './entrypointregistry.js';
import {Error as DebugError} from './error.js';
import {getErrorContext} from './errorcontext.js';
import {ErrorHandler} from './errorhandler.js';

/** @define Whether a reporter can wrap timers and listeners. If not, the code for that is compiled away. */
export const ALLOW_AUTO_PROTECT: boolean = define(
  'goog.debug.ErrorReporter.ALLOW_AUTO_PROTECT',
  true,
);

/** The message goes into the URL, whose length servers limit. */
const MAX_MESSAGE_LENGTH = 1900;

const logger = () => log.getLogger('goog.debug.ErrorReporter');

/** Tells listeners of an error that a reporter has handled. */
export class ExceptionEvent extends GoogEvent {
  /** The type of these events. */
  static readonly TYPE: string = getUniqueId('exception');

  /** The error, as `goog.debug.normalizeErrorObject` gives it. */
  error: any;
  /** What was sent along with it. */
  context: {[key: string]: string};

  constructor(error: any, context: {[key: string]: string}) {
    super(ExceptionEvent.TYPE);
    this.error = error;
    this.context = context;
  }
}

/** The URL of a report has `script`, `error` and `line`; its body has `trace` and the context. */
export class ErrorReporter extends GoogEventTarget {
  private readonly url: string;
  private readonly addContext:
    ((error: any, context: {[key: string]: string}) => any) | null | undefined;
  private guard: ErrorHandler | null = null;
  private sender: Function = ErrorReporter.defaultXhrSender;
  private extraHeaders: object | null | undefined;
  private extraParameters: {[name: string]: string} = {};
  private keyPrefix: string = 'context.';
  private maxBodyLength: number | null = null;

  /** Unless `isManual`, it catches what timers and the library's listeners throw. */
  constructor(
    url: string,
    addContext?: ((error: any, context: {[key: string]: string}) => any) | null,
    isManual?: boolean,
  ) {
    super();
    this.url = url;
    this.addContext = addContext;
    assert(
      isManual || ALLOW_AUTO_PROTECT,
      'Without ALLOW_AUTO_PROTECT, an ErrorReporter must be manual.',
    );
    if (isManual || !ALLOW_AUTO_PROTECT) return;
    const guard = (this.guard = new ErrorHandler((error: unknown) => this.handleException(error)));
    this.registerDisposable(guard);
    guard.protectWindowSetTimeout();
    guard.protectWindowSetInterval();
    guard.protectWindowRequestAnimationFrame();
    entryPointRegistry.monitorAll(guard);
  }

  /** The same as the constructor. */
  static install(
    url: string,
    addContext?: ((error: any, context: {[key: string]: string}) => any) | null,
    isManual?: boolean,
  ): ErrorReporter {
    return new ErrorReporter(url, addContext, isManual);
  }

  /** Sends a report with `XhrIo`. */
  static defaultXhrSender(
    url: string,
    method: string,
    body: string,
    headers?: object | null,
  ): void {
    const plain: {[name: string]: string} = {};
    if (headers instanceof Map) headers.forEach((value, name) => setOwn(plain, name, value));
    XhrIo.send(url, null, method, body, headers instanceof Map ? plain : headers);
  }

  /** A function like `entryPoint` whose errors are reported, or null if this reporter is manual. */
  protectAdditionalEntryPoint(entryPoint: Function): Function | null {
    assert(
      ALLOW_AUTO_PROTECT,
      'Cannot call protectAdditionalEntryPoint while ALLOW_AUTO_PROTECT is false.',
    );
    return this.guard && this.guard.protectEntryPoint(entryPoint);
  }

  /** Sets headers for each report, as an object or a `Map`. */
  setLoggingHeaders(headers: object | null): void {
    this.extraHeaders = headers;
  }

  /** Sets what is called in place of `defaultXhrSender`. */
  setXhrSender(sender: (url: string, method: string, body: string, headers?: any) => any): void {
    this.sender = sender;
  }

  /** Sets what comes before each key of the context. */
  setContextPrefix(prefix: string): void {
    this.keyPrefix = prefix;
  }

  /** Cuts each body to this length. Null lifts the limit. */
  setTruncationLimit(limit: number | null): void {
    assert(!limit || limit > 0, 'Body limit must be valid number >= 0 or null');
    this.maxBodyLength = limit;
  }

  /** Sets further parameters for the URL of each report. */
  setAdditionalArguments(parameters: {[name: string]: string}): void {
    this.extraParameters = parameters;
  }

  /** Reports what was thrown, or the error in an `error` event, and then tells the listeners. */
  handleException(thrown: any, context?: {[key: string]: string}): void {
    const cause = thrown?.error || thrown;
    const facts = Object.assign(
      {},
      context,
      cause instanceof Error ? getErrorContext(cause) : null,
    );
    const error = normalizeErrorObject(cause);
    try {
      this.addContext?.(error, facts);
    } catch (failure) {
      log.error(logger(), 'Context provider threw an exception: ' + (failure as Error).message);
    }
    if (!(cause instanceof DebugError) || cause.reportErrorToServer) {
      // Half of a surrogate pair cannot go into a URL.
      const message = String(error.message)
        .slice(0, MAX_MESSAGE_LENGTH)
        .replace(/[\ud800-\udbff]$/, '');
      this.sendErrorReport(message, error.fileName, error.lineNumber, error.stack, facts);
    }
    try {
      this.dispatchEvent(new ExceptionEvent(error, facts));
    } catch {
      // To let a listener's error out would have it reported in turn, without end.
    }
  }

  /** Sends one report. It never throws. */
  sendErrorReport(
    message: string,
    fileName: string,
    line: number,
    trace?: string,
    context?: {[key: string]: string},
  ): void {
    try {
      const url = appendParams(this.url, 'script', fileName, 'error', message, 'line', line);
      const fields: {[name: string]: unknown} = {'trace': trace};
      for (const key in context) setOwn(fields, this.keyPrefix + key, context[key]);
      const body = buildQueryDataFromMap(fields).slice(0, this.maxBodyLength ?? undefined);
      this.sender(appendParamsFromMap(url, this.extraParameters), 'POST', body, this.extraHeaders);
    } catch {
      log.info(
        logger(),
        `Could not send the report of "${message}" at ${fileName}:${line}\n${trace}`,
      );
    }
  }
}
