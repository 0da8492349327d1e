/**
 * @fileoverview Mocks that are themselves functions. A strictness is `Mock.STRICT`, the default, or `Mock.LOOSE`.
 * @provide goog.testing
 * @provide goog.testing.FunctionMock
 * @provide goog.testing.GlobalFunctionMock
 * @provide goog.testing.MethodMock
 */

import {global} from '../../base/base.js';
import {getAllPropertyNames} from '../object/object.js';
import {LooseMock} from './loosemock.js';
import {Mock} from './mock.js';
import {PropertyReplacer} from './propertyreplacer.js';
import {StrictMock} from './strictmock.js';

/** A mock that stands in an object. */
interface Installed {
  $propertyReplacer_: PropertyReplacer;
  $tearDown: () => void;
}

/** Gives a function that has the members of a mock. */
export function FunctionMock(name?: string, strictness?: number): any {
  const model: {[name: string]: any} =
    strictness === Mock.LOOSE ? new LooseMock({}) : new StrictMock({});
  // Not an arrow function, since it may stand in for a constructor.
  const mock: any = function (...args: unknown[]) {
    return (mock as Mock).$mockMethod(name || '[anonymous mocked function]', ...args);
  };
  for (const member of getAllPropertyNames(model))
    if (member !== 'constructor') mock[member] = model[member];
  return mock;
}

function putBack(this: Installed): void {
  this.$propertyReplacer_.reset();
}

/** Puts a function mock in the place of a method, until its `$tearDown`. */
export function MethodMock(scope: object, name: string, strictness?: number): any {
  if (!(name in scope)) throw new Error(`${name} is not a property of the given scope.`);
  const mock: Installed = FunctionMock(name, strictness);
  mock.$propertyReplacer_ = new PropertyReplacer();
  mock.$propertyReplacer_.set(scope, name, mock);
  mock.$tearDown = putBack;
  return mock;
}

/**
 * The `$tearDown` of every method mock.
 * @closure type {?}
 * @closure nocollapse
 */
MethodMock.$tearDown = putBack;

/** A method mock for a global function. */
export function GlobalFunctionMock(name: string, strictness?: number): any {
  return MethodMock(global, name, strictness);
}

/** The same as `FunctionMock`. */
export function createFunctionMock(name?: string, strictness?: number): any {
  return FunctionMock(name, strictness);
}

/** The same as `MethodMock`. */
export function createMethodMock(scope: object, name: string, strictness?: number): any {
  return MethodMock(scope, name, strictness);
}

/** The same as `GlobalFunctionMock`. */
export function createGlobalFunctionMock(name: string, strictness?: number): any {
  return GlobalFunctionMock(name, strictness);
}

/** A method mock for a constructor. It keeps the real statics. */
export function createConstructorMock(scope: object, name: string, strictness?: number): any {
  const real = (scope as {[name: string]: any})[name];
  const mock = MethodMock(scope, name, strictness);
  for (const key of Object.keys(real ?? {}))
    if (key !== 'superClass_' && key !== 'prototype') mock[key] = real[key];
  return mock;
}
