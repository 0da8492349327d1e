/**
 * @fileoverview Handles a test's mocks together.
 * @provide goog.testing.MockControl = MockControl
 */

import {Promise as GoogPromise} from '../promise/promise.js';
import * as functionMocks from './functionmock.js';
import {LooseMock} from './loosemock.js';
import type {MockInterface} from './mockinterface.js';
import {StrictMock} from './strictmock.js';

/** Makes mocks, and replays, verifies and resets them all at once. */
export class MockControl {
  private readonly mocks_: any[] = [];

  /** Takes charge of a mock, and gives it back. */
  addMock(mock: MockInterface): any {
    this.mocks_.push(mock);
    return mock;
  }

  /** Ends the recording of each. */
  $replayAll(): void {
    this.mocks_.forEach((mock) => mock.$replay());
  }

  /** Resets each. */
  $resetAll(): void {
    this.mocks_.forEach((mock) => mock.$reset());
  }

  /** Verifies each, once its calls have come. */
  $waitAndVerifyAll(): GoogPromise<any[]> {
    return GoogPromise.all(this.mocks_.map((mock) => mock.$waitAndVerify()));
  }

  /** Verifies each. */
  $verifyAll(): void {
    this.mocks_.forEach((mock) => mock.$verify());
  }

  /** Puts back what method mocks replaced. The last goes first, as it may have replaced another. */
  $tearDown(): void {
    for (const mock of this.mocks_.slice().reverse()) mock?.$tearDown?.();
  }

  /** Makes a `StrictMock`. */
  createStrictMock(objectToMock: object, mockStaticMethods?: boolean, createProxy?: boolean): any {
    return this.keep(new StrictMock(objectToMock, mockStaticMethods, createProxy));
  }

  /** Makes a `LooseMock`. */
  createLooseMock(
    objectToMock: object,
    ignoreUnexpectedCalls?: boolean,
    mockStaticMethods?: boolean,
    createProxy?: boolean,
  ): any {
    return this.keep(
      new LooseMock(objectToMock, ignoreUnexpectedCalls, mockStaticMethods, createProxy),
    );
  }

  /** Makes a `FunctionMock`. */
  createFunctionMock(name?: string, strictness?: number): any {
    return this.keep(functionMocks.createFunctionMock(name, strictness));
  }

  /** Makes a `MethodMock`. */
  createMethodMock(scope: object, name: string, strictness?: number): any {
    return this.keep(functionMocks.createMethodMock(scope, name, strictness));
  }

  /** Makes a method mock for a constructor. */
  createConstructorMock(scope: object, name: string, strictness?: number): any {
    return this.keep(functionMocks.createConstructorMock(scope, name, strictness));
  }

  /** Makes a `GlobalFunctionMock`. */
  createGlobalFunctionMock(name: string, strictness?: number): any {
    return this.keep(functionMocks.createGlobalFunctionMock(name, strictness));
  }

  private keep(mock: any): any {
    this.addMock(mock);
    return mock;
  }
}
