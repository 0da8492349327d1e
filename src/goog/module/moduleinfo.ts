/**
 * @fileoverview What a module manager knows of one module.
 * @provide goog.module.ModuleInfo = ModuleInfo
 */

import {global} from '../../base/base.js';
import {throwException} from '../async/throwexception.js';
import {Disposable} from '../disposable/disposable.js';
import {dispose} from '../disposable/dispose.js';
import type {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import {BaseModule} from './basemodule.js';
import {ModuleLoadCallback} from './moduleloadcallback.js';
import type {ModuleLoadFailure} from './moduleloadfailure.js';

function enlist(
  list: ModuleLoadCallback[],
  callback: Function,
  scope?: object | null,
): ModuleLoadCallback {
  const entry = new ModuleLoadCallback(callback, scope);
  list.push(entry);
  return entry;
}

/** Runs and empties `list`, with what joins it meanwhile. Gives the errors, and reports them as uncaught. */
function drain(list: ModuleLoadCallback[], argument: unknown): unknown[] {
  const errors: unknown[] = [];
  while (list.length) {
    list.splice(0).forEach((entry) => {
      try {
        entry.execute(argument);
      } catch (error) {
        errors.push(error);
        throwException(error);
      }
    });
  }
  return errors;
}

/**
 * A module's dependencies and URLs, whether it has loaded, and who waits for it.
 * @final
 */
export class ModuleInfo extends Disposable {
  private readonly dependencies: string[];
  private readonly id: string;
  private uris: TrustedResourceUrl[] = [];
  private moduleClass: (new () => BaseModule) | null = null;
  private instance: BaseModule | null = null;
  private readonly initializers: ModuleLoadCallback[] = [];
  private readonly callbacks: ModuleLoadCallback[] = [];
  private readonly errbacks: ModuleLoadCallback[] = [];

  constructor(dependencies: string[], id: string) {
    super();
    this.dependencies = dependencies;
    this.id = id;
  }

  /** The ids of the modules that must run first. */
  getDependencies(): string[] {
    return this.dependencies;
  }

  /** Its name. */
  getId(): string {
    return this.id;
  }

  /** Says where its code is. */
  setTrustedUris(uris: TrustedResourceUrl[]): void {
    this.uris = uris;
  }

  /** Where its code is. */
  getUris(): TrustedResourceUrl[] {
    return (this.uris ||= []);
  }

  /** Names the class to instantiate when it has loaded. Throws if one is named already. */
  setModuleConstructor(moduleClass: new () => BaseModule): void {
    if (this.moduleClass && this.moduleClass !== BaseModule)
      throw new Error('Cannot set module constructor more than once.');
    this.moduleClass = moduleClass;
  }

  /** Adds a callback that runs before those of `registerCallback`. If it throws, they do not run. */
  registerEarlyCallback(callback: Function, scope?: object | null): ModuleLoadCallback {
    return enlist(this.initializers, callback, scope);
  }

  /** Adds a callback for when it has loaded, which takes the context. */
  registerCallback(callback: Function, scope?: object | null): ModuleLoadCallback {
    return enlist(this.callbacks, callback, scope);
  }

  /** Adds a callback for when it has failed, which takes the `ModuleLoadFailure`. */
  registerErrback(callback: Function, scope?: object | null): ModuleLoadCallback {
    return enlist(this.errbacks, callback, scope);
  }

  /** Tells whether its code has run. */
  isLoaded(): boolean {
    return !!this.instance;
  }

  /** Marks it as loaded, and runs no callback. */
  setLoaded(): void {
    this.instance = new BaseModule();
  }

  /** Its object, once it has loaded. */
  getModule(): BaseModule | null {
    return this.instance;
  }

  /** Makes its object and runs the callbacks. Tells whether one of them threw. */
  onLoad(getContext: () => object | null): boolean {
    const instance = new (this.moduleClass || BaseModule)();
    instance.initialize(getContext());
    this.instance = instance;
    if (drain(this.initializers, getContext()).length || drain(this.callbacks, getContext()).length)
      return true;
    this.errbacks.length = 0;
    return false;
  }

  /** Drops the callbacks, and runs the errbacks. What they register belongs to the next try. */
  onError(cause: ModuleLoadFailure): void {
    this.initializers.length = this.callbacks.length = 0;
    const errors = drain(this.errbacks.splice(0), cause);
    if (!errors.length) return;
    global.setTimeout(() => {
      throw new Error(`Module errback failures: ${errors}`);
    }, 0);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    dispose(this.instance);
  }
}
