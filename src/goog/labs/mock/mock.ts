/**
 * @fileoverview Mocks that take any call, and are asked afterwards. An argument in `when` or `verify` stands for
 * what is `===` to it, or if it has a `matches` method, for what that accepts.
 * @provide goog.labs.mock
 * @provide goog.labs.mock.TimeoutError
 * @provide goog.labs.mock.VerificationError
 */

import {assert} from '../../asserts/asserts.js';
import {setOwn} from '../../object/_own.js';
import {getAllPropertyNames} from '../../object/object.js';
import {Call, nameOf} from './_calls.js';
import {Ledger} from './_ledger.js';
import {TimeoutMode} from './timeoutmode.js';
import {atLeast, type VerificationMode} from './verificationmode.js';

export {getUid} from './_calls.js';
export {TimeoutError, VerificationError} from './_errors.js';
export type {StubBinder} from './_ledger.js';

/** Makes the function that stands for a method. An accessor's halves are named `key.get` and `key.set`. */
type Relay = (method: string) => (...args: any[]) => any;

/** `mirror` gives something of the mock's shape whose methods come from `relay`. */
type Backstage = {ledger: Ledger; mirror: (relay: Relay) => any};

const INHERITED =
  'constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf';

const mocks = new WeakMap<object, Backstage>();

function descriptorOf(owner: object | null, key: string): PropertyDescriptor {
  if (!owner) return {};
  return (
    Object.getOwnPropertyDescriptor(owner, key) ?? descriptorOf(Object.getPrototypeOf(owner), key)
  );
}

/** The `get` and `set` of `relay`, for those that the real accessor has. */
function halvesOf(key: string, real: PropertyDescriptor, relay: Relay): any {
  const halves: any = {};
  if (real.get) halves.get = relay(`${key}.get`);
  if (real.set) halves.set = relay(`${key}.set`);
  return halves;
}

function mockObject(model: any, callsThrough: boolean): any {
  const source = typeof model === 'function' ? model.prototype : model;
  const item = Object.create(source);
  const ledger = new Ledger();
  const members = new Map<string, PropertyDescriptor>();
  for (const key of new Set([...getAllPropertyNames(source), ...INHERITED.split(' ')])) {
    const real = descriptorOf(source, key);
    const answer: Relay =
      (method) =>
      (...args) => {
        const action = ledger.receive(new Call(method, args));
        if (action) return action.apply(null, args);
        if (!callsThrough) return undefined;
        const own = method === key ? source[key] : method.endsWith('.get') ? real.get : real.set;
        return own.apply(item, args);
      };
    if (real.get || real.set) Object.defineProperty(item, key, halvesOf(key, real, answer));
    else if (typeof real.value === 'function') define(item, key, answer(key));
    else continue;
    members.set(key, real);
  }
  const mirror = (relay: Relay) => {
    const image: any = {};
    members.forEach((real, key) =>
      setOwn(image, key, real.value ? relay(key) : halvesOf(key, real, relay)),
    );
    return image;
  };
  mocks.set(item, {ledger, mirror});
  return item;
}

/** An assignment would fail where the model is frozen. */
function define(item: object, key: string, value: unknown): void {
  Object.defineProperty(item, key, {value, configurable: true, enumerable: true, writable: true});
}

function backstageOf(item: object): Backstage {
  const backstage = mocks.get(item);
  if (!backstage) throw new Error('Expected a mock or a spy of goog.labs.mock.');
  return backstage;
}

/** Something of the shape of `item`, each of whose methods hands its call to `action`. */
function mirrorOf(item: object, action: (ledger: Ledger, pattern: Call) => unknown): any {
  const {ledger, mirror} = backstageOf(item);
  return mirror(
    (method) =>
      (...args) =>
        action(ledger, new Call(method, args)),
  );
}

/** An instance of a class, or an heir of an object, whose methods and accessors do nothing. */
export function mock(model: object): any {
  return mockObject(model, false);
}

/** Like `mock`, but a call that `when` has no answer for reaches the real method, with the spy as `this`. */
export function spy(model: object): any {
  return mockObject(model, true);
}

/** A function that does nothing. Messages call it by the name of `model`. */
export function mockFunction(model?: Function): any {
  const method = `#mockFor<${nameOf(model ?? (() => {}))}>`;
  const ledger = new Ledger();
  const item = function (...args: unknown[]): any {
    return ledger.receive(new Call(method, args))?.apply(null, args);
  };
  mocks.set(item, {ledger, mirror: (relay) => relay(method)});
  return item;
}

/**
 * A mock function with the statics of `model`. With `new`, it gives what `when` says.
 * @closure template T
 * @closure param {function(new:T, ...?)} model
 * @closure return {function(new:T, ...?)}
 */
export function mockConstructor<T extends Function>(model: T): T {
  const item = mockFunction(model);
  for (const [key, value] of Object.entries(model)) if (key !== 'superClass_') item[key] = value;
  return item;
}

/**
 * Starts a stub: `when(item).method(1).thenReturn(2)`, or `when(action)(1)`. An accessor has `get()`, `set(value)`
 * and `asDataProperty(first)`, which makes it keep what is assigned.
 */
export function when(item: object): any {
  assert(mocks.has(item), 'Stub binder cannot be null!');
  const binders = mirrorOf(item, (ledger, pattern) => ledger.stub(pattern));
  for (const binder of Object.values<any>(binders)) {
    if (typeof binder === 'function') continue;
    binder['asDataProperty'] = (value?: unknown) => {
      binder.get().then(() => value);
      binder.set({matches: () => true}).then((assigned: unknown) => (value = assigned));
    };
  }
  return binders;
}

/** `verify(item).method(1)` throws a `VerificationError` unless the calls so far satisfy `mode`: by default, one or more. */
export function verify(item: object, mode?: VerificationMode): any {
  return mirrorOf(item, (ledger, pattern) => ledger.check(pattern, mode || atLeast(1)));
}

/**
 * Like `verify`, but the method gives a promise, which rejects with a `TimeoutError` if the calls do not come.
 * The time limit is 0 at first, and holds for the mock until another is given.
 */
export function waitAndVerify(item: object, ...modes: Array<VerificationMode | TimeoutMode>): any {
  assert(modes.length <= 2, 'At most 2 arguments may be passed as Timeout and Verification modes.');
  let wanted = atLeast(1);
  for (const mode of modes) {
    if (mode instanceof TimeoutMode) backstageOf(item).ledger.patience = mode.duration;
    else if (mode) wanted = mode;
  }
  return mirrorOf(item, (ledger, pattern) => ledger.waitFor(pattern, wanted));
}
