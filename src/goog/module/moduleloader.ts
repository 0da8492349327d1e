/**
 * @fileoverview Fetches and runs the code of modules, for a `ModuleManager`.
 * @provide goog.module.ModuleLoader = ModuleLoader
 */

import {global, globalEval} from '../../base/base.js';
import {MAX_DELAY} from '../async/_timeouts.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventId} from '../events/eventid.js';
import {getUniqueId} from '../events/events.js';
import {EventTarget} from '../events/eventtarget.js';
import {safeScriptFromString} from '../html/legacyconversions.js';
import {SafeScript} from '../html/safescript.js';
import {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import * as browser from '../labs/useragent/browser.js';
import * as log from '../log/log.js';
import {BulkLoader, type LoadErrorEvent} from '../net/bulkloader.js';
import {EventType as NetEventType} from '../net/eventtype.js';
import * as jsloader from '../net/jsloader.js';
import * as product from '../useragent/product.js';
import * as userAgent from '../useragent/useragent.js';
import {preload, runInOrder} from './_tags.js';
import type {AbstractModuleLoader, LoadOptions} from './abstractmoduleloader.js';
import type {ModuleInfo} from './moduleinfo.js';

/** The status of a script element that failed, since the browser tells no more. */
const SCRIPT_FAILED = -1;

/** The events of a `ModuleLoader`. The first two come only for code that it evaluates itself. */
export const EventType: {
  /** The code has run, or thrown. */
  EVALUATE_CODE: EventId<EvaluateCodeEvent>;
  /** The code is about to run. */
  REQUEST_SUCCESS: EventId<RequestSuccessEvent>;
  /** The code did not arrive, or threw. */
  REQUEST_ERROR: EventId<RequestErrorEvent>;
} = {
  EVALUATE_CODE: new EventId(getUniqueId('evaluateCode')),
  REQUEST_SUCCESS: new EventId(getUniqueId('requestSuccess')),
  REQUEST_ERROR: new EventId(getUniqueId('requestError')),
};

/** @final */
export class EvaluateCodeEvent extends GoogEvent {
  /** The modules of the request. */
  moduleIds: string[];

  constructor(moduleIds: string[]) {
    super(EventType.EVALUATE_CODE);
    this.moduleIds = moduleIds;
  }
}

/** @final */
export class RequestSuccessEvent extends GoogEvent {
  /** The modules of the request. */
  moduleIds: string[];

  constructor(moduleIds: string[]) {
    super(EventType.REQUEST_SUCCESS);
    this.moduleIds = moduleIds;
  }
}

/** @final */
export class RequestErrorEvent extends GoogEvent {
  /** The modules of the request. */
  moduleIds: string[];
  /** The HTTP status: -1 for a script element, and null if the code threw. */
  status: number | null;
  /** What the code threw. */
  error: Error | null;

  constructor(moduleIds: string[], status: number | null, error?: Error) {
    super(EventType.REQUEST_ERROR);
    this.moduleIds = moduleIds;
    this.status = status;
    this.error = error || null;
  }
}

/**
 * The state of one request.
 * @final
 */
export class LoadStatus {
  /** Its URLs. */
  readonly trustedRequestUris: TrustedResourceUrl[];
  /** The same, as strings. */
  readonly requestUris: string[];
  /** Their code, once all of it is there. */
  responseTexts: string[] | null = null;
  /** False while it is only prefetched. */
  loadRequested: boolean = false;
  /** Runs after the code has. */
  successFn: (() => void) | null = null;
  /** Runs if it fails. */
  errorFn: ((status: number | null) => void) | null = null;

  constructor(uris: TrustedResourceUrl[]) {
    this.trustedRequestUris = uris;
    this.requestUris = uris.map((uri) => TrustedResourceUrl.unwrap(uri));
  }
}

/** A request, with what to undo when it ends. */
interface Job {
  ids: string[];
  state: LoadStatus;
  cleanUps: Array<() => void>;
}

/** By default it fetches code with XHR and evaluates that, which needs the page's origin or CORS. */
export class ModuleLoader extends EventTarget implements AbstractModuleLoader {
  /** It does not. */
  supportsExtraEdges?: boolean;
  /**
   * Where it reports failures.
   * @closure protected
   */
  logger!: log.Logger | null;

  private readonly jobs = new Map<string, Job>();
  private debugMode = false;
  private injectsSourceUrls = false;
  private usesScriptTags = false;
  private timeout = 0;

  constructor() {
    super();
  }

  /** Tells whether stack traces name evaluated code by its `sourceURL`. */
  static supportsSourceUrlStackTraces(): boolean {
    return product.CHROME || browser.isFirefox();
  }

  /** Tells whether the debugger names evaluated code by its `sourceURL`. */
  static supportsSourceUrlDebugger(): boolean {
    return product.CHROME || userAgent.GECKO;
  }

  /** See `setDebugMode`. */
  getDebugMode(): boolean {
    return this.debugMode;
  }

  /** Whether each file keeps its name in stack traces, by whatever means. It turns prefetching off. */
  setDebugMode(enabled: boolean): void {
    this.debugMode = enabled;
  }

  /** See `setUseScriptTags`. */
  getUseScriptTags(): boolean {
    return this.usesScriptTags;
  }

  /** Whether to load by script elements, which need neither CORS nor `eval`. It overrules the other modes. */
  setUseScriptTags(enabled: boolean): void {
    this.usesScriptTags = enabled;
  }

  /** Whether each file is evaluated by itself, with a `sourceURL`. */
  setSourceUrlInjection(enabled: boolean): void {
    this.injectsSourceUrls = enabled;
  }

  /** Gives up a request after so many milliseconds. With 0, the default, only the browser does. */
  setTimeoutInterval(milliseconds: number): void {
    this.timeout = milliseconds;
  }

  loadModules(ids: string[], infos: {[id: string]: ModuleInfo}, options: LoadOptions = {}): void {
    const earlier = this.jobs.get(String(ids));
    const job = earlier ?? this.addJob(ids, (id) => infos[id]);
    const {state} = job;
    const {loadRequested: wasRequested, successFn} = state;
    state.loadRequested = true;
    state.errorFn = options.onError ?? null;
    state.successFn = () => {
      successFn?.();
      options.onSuccess?.();
    };
    this.limitTime(job, options);
    if (state.responseTexts) this.evaluate(job);
    else if (!earlier || (this.getUseScriptTags() && !wasRequested)) this.download(job);
  }

  prefetchModule(id: string, info: ModuleInfo): void {
    if (this.getDebugMode() || this.jobs.has(id)) return;
    const job = this.addJob([id], () => info);
    if (!this.getUseScriptTags()) return this.download(job);
    const links = job.state.trustedRequestUris.map(preload);
    job.cleanUps.push(() => links.forEach((link) => link.remove()));
  }

  protected override disposeInternal(): void {
    this.jobs.forEach((job) => this.end(job));
    super.disposeInternal();
  }

  private addJob(ids: string[], infoOf: (id: string) => ModuleInfo): Job {
    const uris: TrustedResourceUrl[] = [];
    ids?.forEach((id) =>
      infoOf(id)
        .getUris()
        .forEach((uri) => uris.push(uri)),
    );
    const job: Job = {ids, state: new LoadStatus(uris), cleanUps: []};
    this.jobs.set(String(ids), job);
    return job;
  }

  /** Tells whether `job` had not ended before, so that each has one outcome. */
  private end(job: Job): boolean {
    if (this.jobs.get(String(job.ids)) !== job) return false;
    this.jobs.delete(String(job.ids));
    job.cleanUps.forEach((cleanUp) => cleanUp());
    return true;
  }

  private limitTime(job: Job, {onTimeout, onError}: LoadOptions): void {
    if (!(this.timeout > 0 && this.timeout <= MAX_DELAY)) return;
    const timer = global.setTimeout(() => {
      if (!this.end(job)) return;
      if (onTimeout) onTimeout();
      else onError?.(null);
    }, this.timeout);
    job.cleanUps.push(() => global.clearTimeout(timer));
  }

  private namesSources(): boolean {
    return (
      this.injectsSourceUrls || (this.getDebugMode() && ModuleLoader.supportsSourceUrlStackTraces())
    );
  }

  private download(job: Job): void {
    const {state} = job;
    const succeed = () => void (this.end(job) && state.successFn?.());
    const fail = (status: number) => void (this.end(job) && this.reportFailure(job, status));
    if (this.getUseScriptTags()) {
      runInOrder(state.trustedRequestUris, succeed, () => fail(SCRIPT_FAILED));
    } else if (this.getDebugMode() && !this.namesSources()) {
      jsloader
        .safeLoadMany(state.trustedRequestUris)
        .branch()
        .addCallbacks(succeed, () => fail(SCRIPT_FAILED));
    } else {
      const files = new BulkLoader(state.requestUris);
      const receive = () => {
        state.responseTexts = files.getResponseTexts();
        if (state.loadRequested) this.evaluate(job);
      };
      job.cleanUps.push(() => files.dispose());
      files.listen(NetEventType.SUCCESS, receive);
      files.listen(NetEventType.ERROR, (event: LoadErrorEvent) => fail(event.status));
      if (state.requestUris.length) files.load();
      else receive();
    }
  }

  private evaluate(job: Job): void {
    const {ids, state} = job;
    const texts = state.responseTexts!;
    this.end(job);
    this.dispatchEvent(new RequestSuccessEvent(ids));
    // On a line of its own, since a file may end in a comment.
    const scripts = this.namesSources()
      ? texts.map((text, at) => `${text}\n//# sourceURL=${state.requestUris[at]}`)
      : [texts.join('\n')];
    const errors: Error[] = [];
    try {
      scripts.forEach((text) =>
        globalEval(SafeScript.unwrapTrustedScript(safeScriptFromString(text))),
      );
    } catch (error) {
      errors.push(error as Error);
    }
    this.dispatchEvent(new EvaluateCodeEvent(ids));
    if (errors.length) this.reportFailure(job, null, errors[0]);
    else state.successFn?.();
  }

  private reportFailure({ids, state}: Job, status: number | null, error?: Error): void {
    this.dispatchEvent(new RequestErrorEvent(ids, status, error));
    log.warning(this.logger, `Request failed for module(s): ${ids}`, error);
    state.errorFn?.(status);
  }
}
ModuleLoader.prototype.logger = log.getLogger('goog.module.ModuleLoader');
