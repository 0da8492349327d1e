/**
 * @fileoverview The base of the mocks that record and replay.
 * @provide goog.testing.Mock = Mock
 * @provide goog.testing.MockExpectation
 */

import {isObject, typeOf} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {getAllPropertyNames} from '../object/object.js';
import {Promise as GoogPromise} from '../promise/promise.js';
import type {Resolver} from '../promise/resolver.js';
import {activeCase} from './_active.js';
import {MockExpectation} from './_expectation.js';
import {JsUnitException} from './jsunitexception.js';
import type {MockInterface} from './mockinterface.js';
import {flexibleArrayMatcher} from './mockmatchers.js';

export {MockExpectation} from './_expectation.js';

/** The names of the methods of `source`, less those that it has only as an object or a function. */
function methodsOf(source: any): string[] {
  return getAllPropertyNames(source, false, false).filter(
    (name) => typeof source[name] === 'function',
  );
}

/**
 * Has the methods of a class or an object. Calls to them are expectations until `$replay`, and are
 * checked after it. Its own members start with `$`, to keep clear of those methods.
 */
export class Mock implements MockInterface {
  /** The strictness that allows calls in any order. */
  static readonly LOOSE: number = 1;
  /** The strictness that wants calls in the recorded order. */
  static readonly STRICT: number = 0;

  /** An instance of the mocked class that forwards to the mock, if one was asked for. */
  $proxy: any;
  /** The call that was recorded last. */
  protected $pendingExpectation: MockExpectation | undefined = undefined;
  /** Ends the wait of `$waitAndVerify`. */
  protected waitingForExpectations: Resolver<void> | null = null;
  private $recording_ = true;
  private $threwException_: unknown = null;
  private readonly $argumentListVerifiers_ = new Map<string, Function>();

  /** For a class, it has the instances' methods, or with `mockStaticMethods` the class's own. */
  constructor(objectToMock: object, mockStaticMethods?: boolean, createProxy?: boolean) {
    if (!isObject(objectToMock)) throw new Error('objectToMock must be an object or constructor.');
    const isClass = typeof objectToMock === 'function';
    if (createProxy && !isClass) throw new Error('Must have a constructor to create a proxy');
    if (createProxy && mockStaticMethods)
      throw new Error('Cannot create a proxy when opt_mockStaticMethods is true');
    const source =
      isClass && !mockStaticMethods ? (objectToMock as Function).prototype : objectToMock;
    this.$proxy = createProxy ? Object.create(source) : null;

    for (const name of methodsOf(source)) {
      const method = (...args: unknown[]) => this.$mockMethod(name, ...args);
      Reflect.set(this, name, Object.assign(method, {'$$mockObj': this}));
      if (this.$proxy) this.$proxy[name] = method;
    }
  }

  /** Gives back a mock that is recording, typed so that `$returns` and the like can follow a call. */
  static record(mock: any): any {
    const owner: Mock = mock['$$mockObj'] ?? mock;
    assert(
      owner.$recording_ !== undefined,
      '%s is not a mock.  Did you pass a real object to record()?',
      mock,
    );
    assert(
      owner.$recording_,
      'Your mock is in replay mode.  You can only call record(mock) before mock.$replay()',
    );
    return mock;
  }

  /** Has `verifier` compare the expected and the actual arguments of one method. */
  $registerArgumentListVerifier(name: string, verifier: Function): this {
    this.$argumentListVerifiers_.set(name, verifier);
    return this;
  }

  /** What each mocked method calls. */
  $mockMethod(name: string, ...args: any[]): any {
    try {
      if (!this.$recording_) return this.$recordCall(name, args);
      this.$pendingExpectation = new MockExpectation(name);
      this.$pendingExpectation.argumentList = args;
      this.$recordExpectation();
      return this;
    } catch (error) {
      this.$recordAndThrow(error, true);
    }
  }

  /** Throws what `$throws` gave the expectation, if anything. */
  $maybeThrow(expectation: MockExpectation): void {
    if (expectation.exceptionToThrow !== undefined) throw expectation.exceptionToThrow;
  }

  /** Does what the expectation says. */
  $do(expectation: MockExpectation, args: any[]): any {
    if (expectation.toDo !== undefined) return expectation.toDo.apply(this, args);
    this.$maybeThrow(expectation);
    return expectation.returnValue;
  }

  /** Makes the last recorded call return `value`. */
  $returns(value: unknown): this {
    this.$pendingExpectation!.returnValue = value;
    return this;
  }

  /** Makes the last recorded call throw `error`. */
  $throws(error: unknown): this {
    this.$pendingExpectation!.exceptionToThrow = error;
    return this;
  }

  /** Makes the last recorded call run `action`, and return its result. */
  $does(action: Function): this {
    this.$pendingExpectation!.toDo = action;
    return this;
  }

  /** Lets the last recorded call come once or not at all. */
  $atMostOnce(): this {
    return this.$expectBetween_(0, 1);
  }

  /** Lets the last recorded call be repeated. */
  $atLeastOnce(): this {
    return this.$expectBetween_(this.$pendingExpectation!.minCalls, Infinity);
  }

  /** Wants the last recorded call once, as is the default. */
  $once(): this {
    return this.$expectBetween_(1, 1);
  }

  /** Forbids the last recorded call. */
  $never(): this {
    return this.$expectBetween_(0, 0);
  }

  /** Lets the last recorded call come any number of times. */
  $anyTimes(): this {
    return this.$expectBetween_(0, Infinity);
  }

  /** Wants the last recorded call exactly that often. */
  $times(times: number): this {
    return this.$expectBetween_(times, times);
  }

  /** Ends the recording. */
  $replay(): void {
    this.$recording_ = false;
  }

  /** Forgets everything, and records again. */
  $reset(): void {
    this.$recording_ = true;
    this.$threwException_ = null;
    this.$pendingExpectation = undefined;
    this.waitingForExpectations = null;
  }

  /** Verifies once the expected calls have come, or a wrong one has. */
  $waitAndVerify(): GoogPromise<void> {
    assert(!this.$recording_, '$waitAndVerify should be called after recording calls.');
    this.waitingForExpectations = GoogPromise.withResolver<void>();
    // One more task lets a surplus call show itself.
    const pause = () =>
      new GoogPromise<void>((resolve) => void setTimeout(() => resolve(undefined), 0));
    const verified: any = this.waitingForExpectations.promise
      .then(pause)
      .then(() => this.$verify());
    return verified;
  }

  /** Throws the first wrong call's failure again, in case the code under test caught it. */
  $verify(): void {
    if (this.$threwException_) throw this.$threwException_;
  }

  /** Tells whether a call is the one that `expectation` describes. */
  $verifyCall(expectation: MockExpectation, name: string, args: any[]): boolean {
    if (expectation.name !== name) return false;
    const verifier: Function = this.$argumentListVerifiers_.get(name) ?? flexibleArrayMatcher;
    return verifier(expectation.argumentList, args, expectation);
  }

  /** The types of the arguments, as `(string, number)`. */
  $argumentsAsString(args: any[]): string {
    return `(${Array.from(args, (arg) => typeOf(arg)).join(', ')})`;
  }

  /** Fails because of a call that did not match `expectation`, or that nothing expected. */
  $throwCallException(name: string, args: any[], expectation?: MockExpectation | null): void {
    const actual = this.$argumentsAsString(args);
    const wanted = expectation ? this.$argumentsAsString(expectation.argumentList) : '';
    const next = expectation ? `\nNext expected call was to ${expectation.name}${wanted}` : '';
    this.$throwException(
      expectation && expectation.name === name
        ? `Bad arguments to ${name}().\nActual: ${actual}\nExpected: ${wanted}\n${expectation.getErrorMessage()}`
        : `Unexpected call to ${name}${actual}.\nDid you forget to $replay?${next}`,
    );
  }

  /** For a subclass: keeps `$pendingExpectation`. */
  protected $recordExpectation(): void {}

  /** For a subclass: checks a call after `$replay`, and gives its result. */
  protected $recordCall(name: string, args: any[]): any {
    return undefined;
  }

  /** Fails with these words. */
  protected $throwException(comment: string, message?: string | null): void {
    this.$recordAndThrow(new JsUnitException(comment, message));
  }

  /** Throws `error`. A failure is kept for `$verify` and, unless this is a `rethrow`, given to the test case. */
  protected $recordAndThrow(error: any, rethrow?: boolean): void {
    this.waitingForExpectations?.resolve(undefined);
    const thrown = this.$recording_
      ? new JsUnitException(
          'Threw an exception while in record mode, did you $replay?',
          String(error),
        )
      : error;
    if (thrown?.['isJsUnitException']) {
      this.$threwException_ ||= thrown;
      if (!rethrow) activeCase()?.raiseAssertionException(thrown);
    }
    throw thrown;
  }

  private $expectBetween_(min: number, max: number): this {
    this.$pendingExpectation!.minCalls = min;
    this.$pendingExpectation!.maxCalls = max;
    return this;
  }
}

Mock.prototype.$proxy = null;
