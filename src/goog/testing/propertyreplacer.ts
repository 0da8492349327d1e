/**
 * @fileoverview Stubs that can be undone.
 * @provide goog.testing.PropertyReplacer = PropertyReplacer
 */

import {global, isObject, typeOf} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {hasOwn} from '../object/_own.js';

interface Change {
  target: any;
  key: string;
  existed: boolean;
  oldValue: unknown;
}

/** Tells whether undoing a stub means assigning, and not deleting: the key is not just its class's. */
function holds(target: any, key: string): boolean {
  if (!(key in target)) return false;
  if (hasOwn(target, key)) return true;
  if (target.constructor === Object) return false;
  try {
    const {prototype} = target.constructor;
    return prototype[key] === undefined && !(key in prototype);
  } catch {
    // A browser's accessor throws when it is read on the prototype. Its value is the instance's.
    return true;
  }
}

function erase(target: any, key: string): void {
  if (Reflect.deleteProperty(target, key) && !holds(target, key)) return;
  Reflect.set(target, key, undefined);
  // A DOM property turns its value into a string.
  if (target[key] === 'undefined') target[key] = '';
  if (target[key]) throw new Error(`Cannot delete non configurable property "${key}" in ${target}`);
}

function undo({target, key, existed, oldValue}: Change): void {
  if (existed) Reflect.set(target, key, oldValue);
  else erase(target, key);
}

/** Changes properties, and puts them back on `reset`. */
export class PropertyReplacer {
  private readonly changes: Change[] = [];

  /** Adds or changes a property. Throws if it is read-only. */
  set(target: object | null, key: string, value: unknown): void {
    const holder: any = target;
    assert(holder);
    const existed = holds(holder, key);
    this.changes.push({target, key, existed, oldValue: existed ? holder[key] : undefined});
    Reflect.set(holder, key, value);
    const stored = holder[key];
    // A style may add its unit.
    if (!Object.is(stored, value) && stored != value && stored != `${value}px`)
      throw new Error(`Cannot overwrite read-only property "${key}" in ${target}`);
  }

  /** Changes a property that exists to a value of the same type. */
  replace(
    target: object | null,
    key: string,
    value: unknown,
    allowNullOrUndefined?: boolean,
  ): void {
    const holder: any = target;
    if (!(key in holder)) throw new Error(`Cannot replace missing property "${key}" in ${target}`);
    const old = holder[key];
    const isExempt = allowNullOrUndefined && (old == null || value == null);
    if (!isExempt && typeOf(old) !== typeOf(value)) {
      throw new Error(
        `Cannot replace property "${key}" in ${target} with a value of different type (expected ${typeOf(old)}, found ${typeOf(value)})`,
      );
    }
    this.set(target, key, value);
  }

  /** Sets a dotted global name, and makes the objects on the way to it. */
  setPath(path: string, value: unknown): void {
    const names = path.split('.');
    const last = names.pop()!;
    const owner = names.reduce((holder: any, name, at) => {
      if (name === 'prototype' && !holder[name])
        throw new Error(`Cannot set the prototype of ${names.slice(0, at).join('.')}`);
      if (!isObject(holder[name])) this.set(holder, name, {});
      return holder[name];
    }, global);
    this.set(owner, last, value);
  }

  /** Deletes a property, if it is there. */
  remove(target: object | null, key: string): void {
    const holder: any = target;
    if (!holder || !holds(holder, key)) return;
    this.changes.push({target, key, existed: true, oldValue: holder[key]});
    erase(holder, key);
  }

  /** Undoes the last change to one property. */
  restore(target: object | null, key: string): void {
    const at = this.changes
      .map((change) => change.target === target && change.key == key)
      .lastIndexOf(true);
    if (at < 0) throw new Error(`Cannot restore unmodified property "${key}" of ${target}`);
    undo(this.changes.splice(at, 1)[0]);
  }

  /** Undoes every change, the last first. */
  reset(): void {
    while (this.changes.length) undo(this.changes.pop()!);
  }
}
