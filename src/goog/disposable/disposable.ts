/**
 * @fileoverview The base class of objects that need cleaning up.
 * @provide goog.Disposable = Disposable
 */

import {define, getUid} from '../../base/base.js';
import {dispose} from './dispose.js';
import type {IDisposable} from './idisposable.js';

/** How closely instances are tracked, to find leaks. */
export enum MonitoringMode {
  /** Not at all. */
  OFF = 0,
  /** From the start: disposing of an instance that was not tracked is an error. */
  PERMANENT = 1,
  /** From whenever the mode is set. */
  INTERACTIVE = 2,
}

/** @define The `MonitoringMode`. Tracked instances are never collected, so leave it off in production. */
export const MONITORING_MODE: number = define('goog.Disposable.MONITORING_MODE', 0);

/** @define Whether a tracked instance records its `creationStack`. */
export const INCLUDE_STACK_ON_CREATION: boolean = define(
  'goog.Disposable.INCLUDE_STACK_ON_CREATION',
  true,
);

/**
 * Subclasses override `disposeInternal`. They work even if they skip this constructor, so no field
 * has an initial value. The defines are read from the class, where uncompiled tests set them.
 */
export class Disposable implements IDisposable {
  /** The tracked instances by uid. Test suites reset this between cases. */
  private static instances_: {[uid: number]: Disposable} = {};

  /** Where a tracked instance was made. */
  creationStack?: string;
  private wasDisposed?: boolean;
  /** @internal What `addOnDisposeCallback` has queued. */
  declare onDisposeCallbacks_: Array<() => unknown> | null;

  constructor() {
    if ((Disposable as any).MONITORING_MODE) {
      if ((Disposable as any).INCLUDE_STACK_ON_CREATION) this.creationStack = new Error().stack;
      Disposable.instances_[getUid(this)] = this;
    }
  }

  /** The tracked instances that have not been disposed of. */
  static getUndisposedObjects(): Disposable[] {
    return Object.values(Disposable.instances_);
  }

  /** Forgets the tracked instances, without disposing of them. */
  static clearUndisposedObjects(): void {
    Disposable.instances_ = {};
  }

  /** Asks `value` whether it is disposed of. False if it has no `isDisposed` method. */
  static isDisposed(value: any): boolean {
    return typeof value?.isDisposed === 'function' && value.isDisposed();
  }

  /** Tells whether `dispose` has been called. */
  isDisposed(): boolean {
    return !!this.wasDisposed;
  }

  /**
   * Tells whether `dispose` has been called.
   * @deprecated Use `isDisposed`.
   */
  getDisposed(): boolean {
    return !!this.wasDisposed;
  }

  /** Calls `disposeInternal`, the first time only. */
  dispose(): void {
    if (this.wasDisposed) return;
    this.wasDisposed = true;
    this.disposeInternal();

    const mode = (Disposable as any).MONITORING_MODE;
    if (!mode) return;
    if (mode == MonitoringMode.PERMANENT && !Disposable.instances_[getUid(this)]) {
      throw new Error(
        `${this} did not call the goog.Disposable base constructor or was disposed of after a clearUndisposedObjects call`,
      );
    }
    if (this.onDisposeCallbacks_?.length) {
      throw new Error(
        `${this} did not empty its onDisposeCallbacks queue. This probably means it overrode dispose() or disposeInternal() without calling the superclass' method.`,
      );
    }
    delete Disposable.instances_[getUid(this)];
  }

  /** Has `owned` disposed of along with this object. */
  registerDisposable(owned: IDisposable | null): void {
    this.addOnDisposeCallback(() => dispose(owned));
  }

  /** Has `callback` called on disposal, after those added earlier, or now if that is past. */
  addOnDisposeCallback<T>(callback: (this: T) => any, self?: T): void {
    if (this.wasDisposed) callback.call(self as T);
    else (this.onDisposeCallbacks_ ||= []).push(() => callback.call(self as T));
  }

  /** Does the cleaning up. An override must call this too, which runs the callbacks. */
  protected disposeInternal(): void {
    if (this.onDisposeCallbacks_)
      this.onDisposeCallbacks_.splice(0).forEach((cleanup) => cleanup());
  }
}
// With this as its only assignment, the compiler drops the callbacks from a program that adds none.
Disposable.prototype.onDisposeCallbacks_ = null;
