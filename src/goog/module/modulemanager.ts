/**
 * @fileoverview Loads a program's modules on demand.
 * @provide goog.module.ModuleManager = ModuleManager
 * @provide goog.module.ModuleManager.CallbackType
 * @sideEffects
 */

import {define, global} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {Deferred} from '../async/deferred.js';
import {Error as DebugError} from '../debug/error.js';
import type {IDisposable} from '../disposable/idisposable.js';
import type {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import {AbstractModuleManager, CallbackType} from '../loader/abstractmodulemanager.js';
import * as activeModuleManager from '../loader/activemodulemanager.js';
import * as log from '../log/log.js';
import {hasOwn, setOwn} from '../object/_own.js';
import {distinct, withNeeds} from './_order.js';
import {Schedule} from './_schedule.js';
import type {ExtraEdgesMap, LoadOptions} from './abstractmoduleloader.js';
import type {BaseModule} from './basemodule.js';
import {ModuleInfo} from './moduleinfo.js';
import {ModuleLoadCallback} from './moduleloadcallback.js';
import type {ModuleLoadFailure} from './moduleloadfailure.js';

export {CallbackType};

/** @define Whether a module needs no declaring, because the server knows the dependencies. */
export const SUBTRACTIVE_MODULE_LOADING: boolean = define(
  'goog.module.ModuleManager.SUBTRACTIVE_MODULE_LOADING',
  false,
);

/** The module that owns the callbacks which code between two modules registers. */
const BETWEEN_MODULES = 'synthetic_module_overhead';

function complain(message: string): void {
  log.error(log.getLogger('goog.module.ModuleManager'), message);
}

/**
 * What a load fails with.
 * @final
 */
export class ModuleFailureError extends DebugError {
  /** Why. */
  failureType: ModuleLoadFailure | null;

  constructor(id: string, failure: ModuleLoadFailure | null) {
    super(`Error loading ${id}: ${failure}`);
    this.failureType = failure;
  }
}

/**
 * A request is tried three times, 5 and then 20 seconds apart, but once only after a time-out, a
 * 401 or a 410. When a module is given up, so is every load that needs it.
 */
export class ModuleManager extends AbstractModuleManager implements IDisposable {
  /** The same as `AbstractModuleManager`'s. */
  static override readonly CORRUPT_RESPONSE_STATUS_CODE: number = 8001;

  /** The declared modules. */
  protected moduleInfoMap: {[id: string]: ModuleInfo} = {};

  private readonly schedule: Schedule;
  /** Stands for the code that runs before the modules are declared. */
  private readonly startUp = new ModuleInfo([], '');
  private running: ModuleInfo | null = this.startUp;
  private lastArriving: string | null = null;
  private readonly awaitedByUser = new Set<string>();
  private readonly extraEdges: ExtraEdgesMap = {};
  private readonly watchers = new Map<CallbackType, Function[]>();
  private wasActive = false;
  private wasUserActive = false;
  private disposed = false;

  constructor() {
    super();
    this.schedule = new Schedule({
      infoOf: (id) => this.declared(id),
      prepare: (ids, options) => this.prepareRequest(ids, options),
      onGiveUp: (failed, dropped, cause) => this.reportFailure(failed, dropped, cause),
      onProgress: () => this.reportActivity(),
    });
  }

  /** The program's manager: that of `goog.loader.activeModuleManager`. */
  static getInstance(): AbstractModuleManager {
    return activeModuleManager.get();
  }

  override setBatchModeEnabled(enabled: boolean): void {
    this.schedule.batches = enabled;
  }

  override setConcurrentLoadingEnabled(enabled: boolean): void {
    this.schedule.overlaps = enabled;
  }

  override setAllModuleInfo(dependencies: {[id: string]: string[]}): void {
    for (const id in dependencies) this.declare(id, dependencies[id]);
    this.schedule.open();
    this.endStartUp();
  }

  override setAllModuleInfoString(info?: string, arriving?: string[]): void {
    if (typeof info !== 'string') return;
    const ids: string[] = [];
    info.split('/').forEach((entry, at) => {
      const [id, positions] = entry.split(':');
      const dependencies = (positions ? positions.split(',') : []).map((digits) => {
        const position = parseInt(digits, 36);
        assert(ids[position], 'No module @ %s, dep of %s @ %s', position, id, at);
        return ids[position];
      });
      this.declare(id, dependencies);
      ids.push(id);
    });
    arriving?.forEach((id) => this.schedule.underWay.add((this.lastArriving = id)));
    if (!arriving?.length) this.schedule.open();
    this.endStartUp();
  }

  override getModuleInfo(id: string): ModuleInfo {
    if (SUBTRACTIVE_MODULE_LOADING && !this.lookUp(id)) this.declare(id, []);
    return this.lookUp(id)!;
  }

  override addExtraEdge(from: string, to: string): void {
    if (this.getModuleInfo(from)?.isLoaded()) this.load(to);
    else setOwn(this.edgesFrom(from) ?? setOwn(this.extraEdges, from, {}), to, true);
  }

  override removeExtraEdge(from: string, to: string): void {
    const targets = this.edgesFrom(from) ?? {};
    delete targets[to];
    if (!Object.keys(targets).length) delete this.extraEdges[from];
  }

  override setModuleTrustedUris(uris: {[id: string]: TrustedResourceUrl[]}): void {
    for (const id in uris) this.declared(id).setTrustedUris(uris[id]);
  }

  override setModuleContext(context: object): void {
    super.setModuleContext(context);
    this.endStartUp();
  }

  override isActive(): boolean {
    return this.schedule.underWay.size > 0;
  }

  override isUserActive(): boolean {
    return this.awaitedByUser.size > 0;
  }

  override isModuleLoading(id: string): boolean {
    return this.schedule.expects(id);
  }

  override load(id: string, userInitiated?: boolean): Deferred<any> {
    return this.loadEach([id], userInitiated)[id];
  }

  override loadMultiple(ids: string[], userInitiated?: boolean): {[id: string]: Deferred<any>} {
    return this.loadEach(ids, userInitiated);
  }

  override preloadModule(id: string, delay?: number): Deferred<any> {
    const outcome: Deferred = new Deferred();
    global.setTimeout(() => {
      if (!this.getModuleInfo(id)) outcome.errback(new Error(`Unknown module: ${id}`));
      else if (this.watch(id, outcome, false)) this.schedule.request([id]);
    }, delay || 0);
    return outcome;
  }

  override prefetchModule(id: string): void {
    if (this.schedule.batches)
      throw new Error('Modules prefetching is not supported in batch mode');
    this.schedule
      .missingFor(id)
      .forEach((other) => this.getLoader()!.prefetchModule(other, this.getModuleInfo(other)));
  }

  override execOnLoad(
    id: string,
    callback: Function,
    scope?: object,
    noLoad?: boolean,
    userInitiated?: boolean,
    preferSynchronous?: boolean,
  ): ModuleLoadCallback {
    const info = this.declared(id);
    if (info.isLoaded()) {
      const ready = new ModuleLoadCallback(callback, scope);
      const run = () => ready.execute(this.getModuleContext());
      if (preferSynchronous) run();
      else global.setTimeout(run, 0);
      return ready;
    }
    const waiting = info.registerCallback(callback, scope);
    if ((!noLoad || this.isModuleLoading(id)) && this.want(id, userInitiated))
      this.schedule.request([id]);
    return waiting;
  }

  override beforeLoadModuleCode(id: string): void {
    const unfinished = this.running?.getId();
    if (unfinished === BETWEEN_MODULES) {
      this.setLoaded();
      delete this.moduleInfoMap[BETWEEN_MODULES];
    } else if (this.running) {
      complain(
        `beforeLoadModuleCode called with module "${id}" while module "${unfinished}" is loading`,
      );
    }
    // Since this code runs, its dependencies must have, even if they did not say so.
    const silentNeedsOf = (other: string) =>
      (this.lookUp(other)?.getDependencies() ?? []).filter(
        (need) => !this.declared(need).isLoaded(),
      );
    withNeeds(id, silentNeedsOf)
      .slice(0, -1)
      .forEach((need) => {
        this.declared(need).setLoaded();
        this.schedule.underWay.delete(need);
      });
    this.running = this.getModuleInfo(id);
  }

  override setLoaded(): void {
    const info = this.running;
    if (!info) return complain('setLoaded called while no module is actively loading');
    const id = info.getId();
    if (this.isDisposed()) {
      const message = `Module loaded after module manager was disposed: ${id}`;
      return log.warning(log.getLogger('goog.module.ModuleManager'), message);
    }
    this.followExtraEdges(id);
    if (info.onLoad(() => this.getModuleContext())) this.schedule.failToStart(id);
    this.awaitedByUser.delete(id);
    this.schedule.cross(id);
    // A callback may have announced the next module already.
    if (this.running === info) this.running = null;
    if (!this.isActive()) this.schedule.proceed();
    if (id === this.lastArriving) this.schedule.open();
    this.reportActivity();
  }

  override registerInitializationCallback(callback: Function, scope?: object): void {
    this.runningOrBetween().registerEarlyCallback(callback, scope);
  }

  override registerLateInitializationCallback(callback: Function, scope?: object): void {
    this.runningOrBetween().registerCallback(callback, scope);
  }

  override setModuleConstructor(moduleClass: new () => BaseModule): void {
    if (!this.running) complain('No module is currently loading');
    else if (this.running.getId() === BETWEEN_MODULES)
      complain('Cannot set module constructor for synthetic module');
    else this.running.setModuleConstructor(moduleClass);
  }

  override registerCallback(types: CallbackType | CallbackType[], callback: Function): void {
    (Array.isArray(types) ? types : [types]).forEach((type) =>
      this.watchers.set(type, this.watchersOf(type).concat(callback)),
    );
  }

  /** Disposes of every module's object, and forgets the modules. */
  dispose(): void {
    for (const id in this.moduleInfoMap) this.moduleInfoMap[id].dispose();
    this.startUp.dispose();
    this.moduleInfoMap = {};
    this.schedule.clear();
    this.awaitedByUser.clear();
    this.watchers.clear();
    this.disposed = true;
  }

  isDisposed(): boolean {
    return this.disposed;
  }

  private lookUp(id: string): ModuleInfo | undefined {
    return hasOwn(this.moduleInfoMap, id) ? this.moduleInfoMap[id] : undefined;
  }

  private declared(id: string): ModuleInfo {
    const info = this.getModuleInfo(id);
    if (!info) throw new Error(`Unknown module: ${id}`);
    return info;
  }

  /** A module that is declared again keeps its state and its callbacks. */
  private declare(id: string, dependencies: string[]): void {
    const known = this.lookUp(id)?.getDependencies();
    if (!known) {
      setOwn(this.moduleInfoMap, id, new ModuleInfo(dependencies, id));
    } else if (known !== dependencies) {
      known.length = 0;
      dependencies.forEach((need) => known.push(need));
    }
  }

  private runningOrBetween(): ModuleInfo {
    return (this.running ||= this.moduleInfoMap[BETWEEN_MODULES] =
      new ModuleInfo([], BETWEEN_MODULES));
  }

  private endStartUp(): void {
    if (this.running !== this.startUp) return;
    this.running = null;
    this.startUp.onLoad(() => this.getModuleContext());
    this.reportActivity();
  }

  private edgesFrom(id: string): {[to: string]: boolean} | undefined {
    return hasOwn(this.extraEdges, id) ? this.extraEdges[id] : undefined;
  }

  private followExtraEdges(id: string): void {
    const edges = this.edgesFrom(id);
    if (!edges) return;
    const targets = Object.keys(edges).filter((to) => this.getModuleInfo(to)?.isLoaded() === false);
    targets.forEach((to) => this.removeExtraEdge(id, to));
    this.loadMultiple(targets);
  }

  private loadEach(ids: string[], userInitiated?: boolean): {[id: string]: Deferred<any>} {
    ids.forEach((id) => this.declared(id));
    const outcomes: {[id: string]: Deferred<any>} = {};
    const unrequested = distinct(ids).filter((id) =>
      this.watch(id, setOwn(outcomes, id, new Deferred()), userInitiated),
    );
    if (unrequested.length) this.schedule.request(unrequested);
    return outcomes;
  }

  /** Has the module's fate settle `outcome`. Tells whether it still has to be requested. */
  private watch(id: string, outcome: Deferred<any>, userInitiated?: boolean): boolean {
    const info = this.declared(id);
    if (info.isLoaded()) {
      outcome.callback(this.getModuleContext());
      return false;
    }
    info.registerCallback(outcome.callback, outcome);
    info.registerErrback((cause: ModuleLoadFailure) => {
      if (!outcome.hasFired()) outcome.errback(new ModuleFailureError(id, cause));
    });
    return this.want(id, userInitiated);
  }

  /** Notes who waits for a module. Tells whether it still has to be requested. */
  private want(id: string, userInitiated?: boolean): boolean {
    if (userInitiated) this.awaitedByUser.add(id);
    if (!this.isModuleLoading(id)) return true;
    this.schedule.join(id);
    if (userInitiated) this.reportActivity();
    return false;
  }

  private prepareRequest(ids: string[], options: LoadOptions): () => void {
    const loader = this.getLoader();
    if (!loader) throw new Error(`Cannot load ${ids}: call setLoader first.`);
    if (Object.keys(this.extraEdges).length && !loader.supportsExtraEdges)
      throw new Error('Extra edges are not supported by the module loader.');
    options.extraEdges = this.extraEdges;
    return () => {
      if (!this.disposed) loader.loadModules(ids, this.moduleInfoMap, options);
    };
  }

  private watchersOf(type: CallbackType): Function[] {
    return this.watchers.get(type) ?? [];
  }

  private reportFailure(failed: string[], dropped: string[], cause: ModuleLoadFailure): void {
    const lost = failed.concat(dropped);
    lost.forEach((id) => this.awaitedByUser.delete(id));
    this.watchersOf(CallbackType.ERROR).forEach((watcher) =>
      failed.forEach((id) => watcher(CallbackType.ERROR, id, cause)),
    );
    lost.forEach((id) => this.lookUp(id)?.onError(cause));
    this.reportActivity();
  }

  private reportActivity(): void {
    const announce = (type: CallbackType) =>
      this.watchersOf(type).forEach((watcher) => watcher(type));
    if (this.isActive() !== this.wasActive) {
      this.wasActive = !this.wasActive;
      announce(this.wasActive ? CallbackType.ACTIVE : CallbackType.IDLE);
    }
    if (this.isUserActive() !== this.wasUserActive) {
      this.wasUserActive = !this.wasUserActive;
      announce(this.wasUserActive ? CallbackType.USER_ACTIVE : CallbackType.USER_IDLE);
    }
  }
}

activeModuleManager.setDefault(() => new ModuleManager());
