/**
 * @fileoverview The methods of a module manager, apart from any way of loading.
 * @provide goog.loader.AbstractModuleManager = AbstractModuleManager
 * @provide goog.loader.AbstractModuleManager.CallbackType
 */

import type {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import type {AbstractModuleLoader} from '../module/abstractmoduleloader.js';
import type {BaseModule} from '../module/basemodule.js';
import type {ModuleInfo} from '../module/moduleinfo.js';
import type {ModuleLoadCallback} from '../module/moduleloadcallback.js';

/** What `registerCallback` can watch. The `USER_` ones count only loads that a user asked for. */
export enum CallbackType {
  ERROR = 'error',
  IDLE = 'idle',
  ACTIVE = 'active',
  USER_IDLE = 'userIdle',
  USER_ACTIVE = 'userActive',
}

/** Keeps track of a program's modules, and loads each after those that it depends on. */
export abstract class AbstractModuleManager {
  /** The status by which a loader reports a corrupt reply. The retry has `forceReload`. */
  static readonly CORRUPT_RESPONSE_STATUS_CODE: number = 8001;

  private moduleContext: object | null = null;
  private moduleLoader: AbstractModuleLoader | null = null;

  constructor() {}

  /** Whether one request may hold several modules. */
  setBatchModeEnabled(enabled: boolean): void {}

  /** Whether a request may start while another is under way. The loader must then keep the order. */
  setConcurrentLoadingEnabled(enabled: boolean): void {}

  /** Declares the modules, each with the ids of its dependencies. */
  setAllModuleInfo(dependencies: {[id: string]: string[]}): void {}

  /**
   * Declares the modules as `a/b:0/c:0,1`, where a dependency is a position in base 36.
   * `arriving` are those that the page loads by itself.
   */
  setAllModuleInfoString(info?: string, arriving?: string[]): void {}

  /** What is known of a module. */
  abstract getModuleInfo(id: string): ModuleInfo;

  /** Has `to` load whenever `from` does. */
  addExtraEdge(from: string, to: string): void {
    throw new Error('addExtraEdge is not implemented.');
  }

  /** Undoes `addExtraEdge`. */
  removeExtraEdge(from: string, to: string): void {
    throw new Error('removeExtraEdge is not implemented.');
  }

  /** Says where the code of each declared module is. */
  setModuleTrustedUris(uris: {[id: string]: TrustedResourceUrl[]}): void {}

  /** What fetches the code. */
  getLoader(): AbstractModuleLoader | null {
    return this.moduleLoader;
  }

  /** Sets what fetches the code. */
  setLoader(loader: AbstractModuleLoader): void {
    this.moduleLoader = loader;
  }

  /** What callbacks and modules are given. */
  getModuleContext(): object | null {
    return this.moduleContext;
  }

  /** Sets what callbacks and modules are given. */
  setModuleContext(context: object): void {
    this.moduleContext = context;
  }

  /** Tells whether a module is on its way. */
  isActive(): boolean {
    return false;
  }

  /** Tells whether a user is waiting for a module. */
  isUserActive(): boolean {
    return false;
  }

  /** Like `load`, but begins after `delay` milliseconds. */
  abstract preloadModule(id: string, delay?: number): PromiseLike<any>;

  /** Fetches a module and its dependencies, without running them. */
  prefetchModule(id: string): void {
    throw new Error('prefetchModule is not implemented.');
  }

  /** A module's code calls this last. */
  abstract setLoaded(): void;

  /** Tells whether a module is on its way, or queued. */
  abstract isModuleLoading(id: string): boolean;

  /**
   * Calls `callback` with the context once the module has loaded, and loads it unless `noLoad`.
   * If it has loaded already, the call still comes later, unless `preferSynchronous`.
   */
  abstract execOnLoad(
    id: string,
    callback: Function,
    scope?: object,
    noLoad?: boolean,
    userInitiated?: boolean,
    preferSynchronous?: boolean,
  ): ModuleLoadCallback;

  /** Loads a module, and gives the context. */
  abstract load(id: string, userInitiated?: boolean): PromiseLike<any>;

  /** Like `load`, for several modules, which may then share a request. */
  abstract loadMultiple(ids: string[], userInitiated?: boolean): {[id: string]: PromiseLike<any>};

  /** A module's code calls this first. */
  abstract beforeLoadModuleCode(id: string): void;

  /** Has `callback` run at the end of the module that is running, before those who wait for it. */
  registerInitializationCallback(callback: Function, scope?: object): void {}

  /** Has `callback` run at the end of the module that is running, after those who wait for it. */
  registerLateInitializationCallback(callback: Function, scope?: object): void {}

  /** Names the class that stands for the module that is running. */
  setModuleConstructor(moduleClass: new () => BaseModule): void {}

  /** Watches the manager. `callback` takes the type and, for `ERROR`, the id and the `ModuleLoadFailure`. */
  registerCallback(types: CallbackType | CallbackType[], callback: Function): void {}
}
