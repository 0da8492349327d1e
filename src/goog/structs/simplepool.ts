/**
 * @fileoverview A free list.
 * @provide goog.structs.SimplePool = SimplePool
 */

import {isObject} from '../../base/base.js';
import {Disposable} from '../disposable/disposable.js';
import {clear} from '../object/object.js';

/** Recycles objects without tracking those on loan, so it never runs out. */
export class SimplePool<T> extends Disposable {
  private readonly idle: T[] = [];
  private readonly capacity: number;
  private creator: Function | null = null;
  private disposer: Function | null = null;

  /** Creates `initialCount` objects now, and keeps at most `capacity` idle ones. */
  constructor(initialCount: number, capacity: number) {
    super();
    if (initialCount > capacity)
      throw new Error('[goog.structs.SimplePool] Initial cannot be greater than max');
    this.capacity = capacity;
    while (this.idle.length < initialCount) this.idle.push(this.createObject());
  }

  /** Sets what `createObject` calls. */
  setCreateObjectFn(creator: Function | null): void {
    this.creator = creator;
  }

  /** Sets what `disposeObject` calls. */
  setDisposeObjectFn(disposer: Function | null): void {
    this.disposer = disposer;
  }

  /** The object that was released last, or a new one. */
  getObject(): T {
    return this.idle.length ? this.idle.pop()! : this.createObject();
  }

  /** Keeps `object` if there is room, and else disposes of it. */
  releaseObject(object: T): void {
    if (this.idle.length < this.capacity) this.idle.push(object);
    else this.disposeObject(object);
  }

  /** Makes an object; by default an empty one. */
  createObject(): T {
    return this.creator ? this.creator() : ({} as T);
  }

  /** By default calls the `dispose` method of `object`, or else deletes its properties. */
  disposeObject(object: T): void {
    const target: any = object;
    if (this.disposer) this.disposer(target);
    else if (typeof target?.dispose === 'function') target.dispose();
    else if (isObject(target)) clear(target);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    while (this.idle.length) this.disposeObject(this.idle.pop()!);
  }
}
