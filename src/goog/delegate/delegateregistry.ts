/**
 * @fileoverview Lets a program plug its own code into a library that does not depend on it.
 * @provide goog.delegate.DelegateRegistry = DelegateRegistry
 */

import {DEBUG} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';

/** A delegate, or the class from which one is made. */
interface Plug {
  type?: any;
  value?: any;
  rank: number;
}

/** What both kinds of registry share. Their rules are assertions. */
class Registry<T> {
  /** In the order in which they are given out. */
  protected readonly plugs: Plug[] = [];
  private acceptsLate: boolean = false;
  private keepsInstances: boolean = false;
  private wasRead: boolean = false;

  /** Allows registering after the delegates have been asked for. */
  allowLateRegistration(): this {
    this.acceptsLate = true;
    return this;
  }

  /** Makes one instance of each class, and not a new one each time. */
  cacheInstantiation(): this {
    this.keepsInstances = true;
    return this;
  }

  /** The first delegate, if there is one. `instantiate` is for classes that take arguments. */
  delegate(instantiate?: (type: new (...args: any[]) => T) => T): T | undefined {
    this.wasRead = true;
    return this.plugs.length ? this.realize(this.plugs[0], instantiate) : undefined;
  }

  /** All the delegates. The array must not be changed. */
  delegates(instantiate?: (type: new (...args: any[]) => T) => T): T[] {
    this.wasRead = true;
    const all = this.plugs.map((plug) => this.realize(plug, instantiate));
    if (DEBUG) Object.freeze(all);
    return all;
  }

  /** Puts `plug` after all whose rank is not lower. */
  protected insert(plug: Plug): void {
    assert(this.acceptsLate || !this.wasRead, 'Cannot register new delegates after instantiation.');
    let at = this.plugs.length;
    while (at && this.plugs[at - 1].rank < plug.rank) at--;
    this.plugs.splice(at, 0, plug);
  }

  private realize(plug: Plug, instantiate?: (type: new (...args: any[]) => T) => T): T {
    if (!plug.type) return plug.value;
    const made: T = instantiate ? instantiate(plug.type) : new plug.type();
    if (this.keepsInstances) {
      plug.type = null;
      plug.value = made;
    }
    return made;
  }
}

/** Gives out its delegates in the order in which they were registered. */
export class DelegateRegistry<T> extends Registry<T> {
  private isSingle: boolean = false;

  constructor() {
    super();
  }

  /** Refuses a second delegate. */
  expectAtMostOneDelegate(): this {
    this.isSingle = true;
    return this;
  }

  /** Adds a class, which is instantiated when it is asked for. */
  registerClass(type: new (...args: any[]) => T): void {
    this.append({type, rank: 0});
  }

  /** Adds a delegate. */
  registerInstance(value: T): void {
    this.append({value, rank: 0});
  }

  private append(plug: Plug): void {
    const rival = this.isSingle ? this.plugs[0] : undefined;
    assert(!rival, 'delegate already registered: %s', rival?.type || rival?.value);
    this.insert(plug);
  }
}

/** Gives out its delegates from the highest priority down. No two may have the same. */
export class Prioritized<T> extends Registry<T> {
  constructor() {
    super();
  }

  /** Adds a class, which is instantiated when it is asked for. */
  registerClass(type: new (...args: any[]) => T, priority: number): void {
    this.place({type, rank: priority});
  }

  /** Adds a delegate. */
  registerInstance(value: T, priority: number): void {
    this.place({value, rank: priority});
  }

  private place(plug: Plug): void {
    const rival = this.plugs.find(({rank}) => rank === plug.rank);
    assert(
      !rival,
      'two delegates registered with same priority (%s): %s and %s',
      plug.rank,
      rival?.type || rival?.value,
      plug.type || plug.value,
    );
    this.insert(plug);
  }
}
