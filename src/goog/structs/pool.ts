/**
 * @fileoverview A bounded stock of reusable objects.
 * @provide goog.structs.Pool = Pool
 */

import {Disposable} from '../disposable/disposable.js';
import {Queue} from './queue.js';

/** What a pooled object may offer. */
export interface Reusable {
  /** Tells whether the object is fit for another loan. */
  canBeReused?: () => boolean;
}

/** Lends out objects. Subclasses override `createObject`, and release all objects before disposal. */
export class Pool<T> extends Disposable {
  /** The least time between two loans, in milliseconds. */
  protected delay = 0;
  /** When the last loan was made. */
  protected lastAccess: number | null = null;
  private readonly idle = new Queue<T>();
  private readonly lent = new Set<T>();
  private minimum = 0;
  private maximum = 0;

  /** Holds between `minimum` and `maximum` objects, lent or idle; by default 0 and 10. */
  constructor(minimum?: number, maximum?: number) {
    super();
    this.setBounds(minimum || 0, maximum || 10);
  }

  /** Sets how many objects there are at least, and creates any that are missing. */
  setMinimumCount(minimum: number): void {
    this.setBounds(minimum, this.maximum);
  }

  /** Sets how many objects there are at most, and disposes of idle ones beyond that. */
  setMaximumCount(maximum: number): void {
    this.setBounds(this.minimum, maximum);
  }

  /** Sets the least time between two loans, in milliseconds. */
  setDelay(delay: number): void {
    this.delay = delay;
  }

  /** Lends an object; undefined if all are out or the delay has not passed. */
  getObject(): T | undefined {
    const time = Date.now();
    if (this.lastAccess != null && time < this.lastAccess + this.delay) return undefined;
    const object =
      this.takeIdle() || (this.getCount() < this.maximum ? this.createObject() : undefined);
    if (object) {
      this.lent.add(object);
      this.lastAccess = time;
    }
    return object;
  }

  /** Takes back `object`, and tells whether it was on loan. */
  releaseObject(object: T): boolean {
    const wasLent = this.lent.delete(object);
    if (wasLent) this.addFreeObject(object);
    return wasLent;
  }

  /** Keeps `object` for a later loan if it is fit and there is room, and else disposes of it. */
  addFreeObject(object: T): void {
    this.lent.delete(object);
    const isKept = this.objectCanBeReused(object) && this.getCount() < this.maximum;
    if (isKept) this.idle.enqueue(object);
    else this.disposeObject(object);
  }

  /** Creates or disposes of idle objects to get within the bounds. */
  adjustForMinMax(): void {
    while (this.getCount() < this.minimum) this.idle.enqueue(this.createObject());
    this.shrinkTo(this.maximum);
  }

  /** Makes an object; by default an empty one. */
  createObject(): T {
    return {} as T;
  }

  /** Calls the `dispose` method of `object`, or else sets its properties to null. */
  disposeObject(object: T): void {
    const target: any = object;
    if (typeof target.dispose === 'function') target.dispose();
    else for (const key in target) target[key] = null;
  }

  /** Asks the `canBeReused` method of `object`. True if it has none. */
  objectCanBeReused(object: T): boolean {
    const target: Reusable = object as any;
    return typeof target.canBeReused !== 'function' || target.canBeReused();
  }

  /** Tells whether `object` belongs to the pool, lent or idle. */
  contains(object: T): boolean {
    return this.lent.has(object) || this.idle.contains(object);
  }

  /** The number of objects, lent or idle. */
  getCount(): number {
    return this.lent.size + this.idle.getCount();
  }

  /** The number of objects on loan. */
  getInUseCount(): number {
    return this.lent.size;
  }

  /** The number of idle objects. */
  getFreeCount(): number {
    return this.idle.getCount();
  }

  /** Tells whether there are no objects, lent or idle. */
  isEmpty(): boolean {
    return !this.lent.size && this.idle.isEmpty();
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    if (this.getInUseCount()) throw new Error('[goog.structs.Pool] Objects not released');
    this.shrinkTo((this.minimum = this.maximum = 0));
  }

  private setBounds(minimum: number, maximum: number): void {
    if (minimum > maximum) throw new Error('[goog.structs.Pool] Min can not be greater than max');
    this.minimum = minimum;
    this.maximum = maximum;
    this.adjustForMinMax();
  }

  private shrinkTo(count: number): void {
    while (this.getCount() > count && this.getFreeCount() > 0)
      this.disposeObject(this.idle.dequeue());
  }

  /** The first idle object that is still fit. Those before it are dropped. */
  private takeIdle(): T | undefined {
    while (this.getFreeCount() > 0) {
      const object = this.idle.dequeue();
      if (this.objectCanBeReused(object)) return object;
      this.adjustForMinMax();
    }
    return undefined;
  }
}
