/**
 * @fileoverview Promises/A+ promises that can be cancelled, and that a mock clock can drive.
 * @provide goog.Promise = Promise
 */

import {define, global, isObject} from '../../base/base.js';
import * as asserts from '../asserts/asserts.js';
import {addJob, afterMicrotasks} from '../async/_jobs.js';
import {throwException} from '../async/throwexception.js';
import {wrap} from '../debug/asyncstacktag.js';
import {CancellationError} from './_cancellation.js';
import {gather, subscribeToForeign, type Callback} from './_inputs.js';
import {Reaction} from './_reaction.js';
import {appendSteps, describeStep} from './_trace.js';
import type {Resolver} from './resolver.js';
import type {Thenable as GoogThenable} from './thenable.js';

export {CancellationError} from './_cancellation.js';

/** @define Whether an unhandled error's stack also says where its promise was made and used. */
const KEEPS_STEPS: boolean = define('goog.Promise.LONG_STACK_TRACES', false);
/** @define The milliseconds that a rejection may stay unhandled. If negative, none is reported. */
const REPORT_DELAY: number = define('goog.Promise.UNHANDLED_REJECTION_DELAY', 0);
/** @define Has no effect: there is no pool to limit. */
export const DEFAULT_MAX_UNUSED: number = define('goog.Promise.DEFAULT_MAX_UNUSED', 100);

enum State {
  PENDING,
  /** Resolved with a thenable that has not settled yet. */
  FOLLOWING,
  FULFILLED,
  REJECTED,
}

/** What each of a list or tuple of promises and values comes to. */
type Values<LIST> = LIST extends unknown ? {-readonly [K in keyof LIST]: Awaited<LIST[K]>} : never;

/** The executor of a promise that this file settles directly. */
const SETTLED_INSIDE = (): void => {};

let reportUnhandled: (reason: unknown) => unknown = throwException;

/**
 * A promise. Unlike a native one it calls all its callbacks in one go, and all promises share one microtask.
 * @closure template TYPE, RESOLVER_CONTEXT
 */
class GoogPromise<TYPE, RESOLVER_CONTEXT = any> implements GoogThenable<TYPE> {
  /** Whether an unhandled error's stack also says where its promise was made and used. */
  static readonly LONG_STACK_TRACES: boolean = KEEPS_STEPS;
  /** The milliseconds that a rejection may stay unhandled. If negative, none is reported. */
  static readonly UNHANDLED_REJECTION_DELAY: number = REPORT_DELAY;

  private state: State = State.PENDING;
  private result: any = undefined;
  private first: Reaction | null = null;
  private last: Reaction | null = null;
  /** The reaction that will settle this promise, until it is called. Cancellation climbs it. */
  private source: Reaction | null = null;
  private isScheduled = false;
  private isHandled = false;
  declare private reportTimer: any;
  declare private steps: string[] | undefined;

  /**
   * Calls `executor` on `context` at once, with the functions that resolve and reject the promise.
   * @closure param {function(this: RESOLVER_CONTEXT, function((TYPE|IThenable<TYPE>|Thenable)=), function(*=)): void} executor
   */
  constructor(
    executor: (
      this: RESOLVER_CONTEXT,
      resolve: (value?: TYPE | PromiseLike<TYPE>) => void,
      reject: (reason?: unknown) => void,
    ) => void,
    context?: RESOLVER_CONTEXT,
  ) {
    this.recordStep('created');
    if (executor === SETTLED_INSIDE) return;
    try {
      (executor as Function).call(
        context,
        (value: unknown) => this.resolveAs(State.FULFILLED, value),
        (reason: unknown) => this.resolveAs(State.REJECTED, reason),
      );
    } catch (error) {
      this.rejectWith(error);
    }
  }

  /**
   * Gives a promise for `value`. A `goog.Promise` comes back as it is.
   * @closure template VALUE
   * @closure param {VALUE=} value
   * @closure return {PromiseOf(VALUE)}
   */
  static resolve<VALUE = void>(value?: VALUE): GoogPromise<Awaited<VALUE>> {
    if (value instanceof GoogPromise) return value as any;
    const promise: GoogPromise<any> = new GoogPromise(SETTLED_INSIDE);
    promise.resolveAs(State.FULFILLED, value);
    return promise as any;
  }

  /**
   * Gives a promise that is rejected with `reason`. If that is a thenable, the promise follows it instead.
   * @closure return {!GoogPromise<?>}
   */
  static reject<VALUE = never>(reason?: unknown): GoogPromise<VALUE> {
    return new GoogPromise<any>((_resolve, reject) => reject(reason));
  }

  /** Gives a new promise together with the functions that settle it. */
  static withResolver<VALUE>(): Resolver<VALUE> {
    let resolve: any;
    let reject: any;
    const promise = new GoogPromise<VALUE>((fulfil, fail) => {
      resolve = fulfil;
      reject = fail;
    });
    return {promise, resolve, reject};
  }

  /**
   * Settles as the first of `inputs` to settle does. With no inputs it is fulfilled with undefined.
   * @closure param {!Array<?(GoogPromise<VALUE>|*)>} inputs
   */
  static race<VALUE>(inputs: ReadonlyArray<VALUE | PromiseLike<VALUE>>): GoogPromise<VALUE> {
    return new GoogPromise<any>((resolve, reject) => {
      if (!inputs.length) resolve();
      for (let i = 0; i < inputs.length; i++) watch(inputs[i], resolve, reject);
    });
  }

  /**
   * Is fulfilled with the values of all `inputs`, or rejected with the first reason.
   * @closure template VALUE
   * @closure param {!Array<?(GoogPromise<VALUE>|*)>} inputs
   * @closure return {!GoogPromise<!Array<VALUE>>}
   */
  static all<INPUTS extends readonly unknown[] | []>(inputs: INPUTS): GoogPromise<Values<INPUTS>> {
    return new GoogPromise<any>((resolve, reject) => {
      gather(inputs as any, resolve, (input, keep) => watch(input, keep, reject));
    });
  }

  /**
   * Is fulfilled with the outcomes of all `inputs`, once each has one.
   * @closure param {!Array<?(GoogPromise<VALUE>|*)>} inputs
   */
  static allSettled<VALUE>(
    inputs: ReadonlyArray<VALUE | PromiseLike<VALUE>>,
  ): GoogPromise<Array<{fulfilled: boolean; value?: VALUE; reason?: unknown}>> {
    return new GoogPromise<any>((resolve) => {
      gather(inputs, resolve, (input, keep) =>
        watch(
          input,
          (value) => keep({fulfilled: true, value}),
          (reason) => keep({fulfilled: false, reason}),
        ),
      );
    });
  }

  /**
   * Is fulfilled with the first value, or rejected with the reasons of all `inputs`. With none it is fulfilled with undefined.
   * @closure param {!Array<?(GoogPromise<VALUE>|*)>} inputs
   */
  static firstFulfilled<VALUE>(
    inputs: ReadonlyArray<VALUE | PromiseLike<VALUE>>,
  ): GoogPromise<VALUE> {
    return new GoogPromise<any>((resolve, reject) => {
      if (inputs.length) gather(inputs, reject, (input, keep) => watch(input, resolve, keep));
      else resolve();
    });
  }

  /**
   * Sets what is done with a rejection that nothing handles, in place of throwing it from a timer.
   * @closure param {function(*)} handler
   */
  static setUnhandledRejectionHandler(handler: (reason: any) => unknown): void {
    reportUnhandled = handler;
  }

  /**
   * Gives a promise for the result of whichever callback is called, on `context`. If `onRejected`
   * returns nothing for a cancellation, that promise is cancelled too.
   * @closure override
   * @closure template VALUE, THIS
   * @closure param {?(function(this: THIS, TYPE): VALUE)=} onFulfilled
   * @closure param {?(function(this: THIS, *): *)=} onRejected
   * @closure return {PromiseOf(VALUE)}
   */
  then<VALUE = TYPE, RECOVERED = never, THIS = unknown>(
    onFulfilled?: ((this: THIS, value: TYPE) => VALUE | PromiseLike<VALUE>) | null,
    onRejected?: ((this: THIS, reason: any) => RECOVERED | PromiseLike<RECOVERED>) | null,
    context?: THIS,
  ): GoogPromise<VALUE | RECOVERED> {
    checkCallbacks(onFulfilled, onRejected);
    this.recordStep('then');
    const child: GoogPromise<any> = new GoogPromise(SETTLED_INSIDE);
    child.source = this.add(
      new Reaction(this, child, tagged(onFulfilled), tagged(onRejected), context),
    );
    return child as any;
  }

  /**
   * `then` for a rejection alone.
   * @closure template THIS
   * @closure param {function(this: THIS, *): *} onRejected
   * @closure return {!GoogPromise<?>}
   */
  thenCatch<RECOVERED, THIS = unknown>(
    onRejected: (this: THIS, reason: any) => RECOVERED | PromiseLike<RECOVERED>,
    context?: THIS,
  ): GoogPromise<TYPE | RECOVERED> {
    return this.then(null, onRejected, context);
  }

  /**
   * The standard name of `thenCatch`.
   * @closure template THIS
   * @closure param {function(this: THIS, *): *} onRejected
   * @closure return {!GoogPromise<?>}
   */
  catch<RECOVERED, THIS = unknown>(
    onRejected: (this: THIS, reason: any) => RECOVERED | PromiseLike<RECOVERED>,
    context?: THIS,
  ): GoogPromise<TYPE | RECOVERED> {
    return this.then(null, onRejected, context);
  }

  /**
   * `then` without a new promise. What a callback throws counts as an unhandled rejection.
   * @closure param {?(function(this: THIS, *): *)=} onRejected
   */
  thenVoid<THIS>(
    onFulfilled?: ((this: THIS, value: TYPE) => any) | null,
    onRejected?: ((this: THIS, reason: any) => unknown) | null,
    context?: THIS,
  ): void {
    checkCallbacks(onFulfilled, onRejected);
    this.recordStep('then');
    this.add(new Reaction(this, null, onFulfilled, onRejected, context));
  }

  /** Calls `onSettled` either way, and gives this same promise. That neither handles a rejection nor holds up a cancellation. */
  thenAlways<THIS>(onSettled: (this: THIS) => void, context?: THIS): GoogPromise<TYPE> {
    this.recordStep('thenAlways');
    this.add(new Reaction(this, null, onSettled, onSettled, context)).isBystander = true;
    return this;
  }

  /**
   * Soon rejects this promise with a `CancellationError`, if it is still pending. The rejection
   * starts from the furthest ancestor that nothing else is waiting for.
   */
  cancel(message?: string): void {
    if (this.state !== State.PENDING) return;
    const error = new CancellationError(message);
    addJob(() => GoogPromise.cancelFrom(this, error));
  }

  private static cancelFrom(promise: GoogPromise<any>, error: CancellationError): void {
    for (let source; promise.state === State.PENDING && (source = promise.source);) {
      promise.source = null;
      promise = source.owner;
      if (promise.state !== State.PENDING || promise.isAwaitedBesides(source))
        return promise.react(source, State.REJECTED, error);
    }
    promise.rejectWith(error);
  }

  private isAwaitedBesides(reaction: Reaction): boolean {
    let other = this.first;
    while (other && (other === reaction || other.isBystander)) other = other.next;
    return !!other;
  }

  private add(reaction: Reaction): Reaction {
    reaction.previous = this.last;
    if (this.last) this.last.next = reaction;
    else this.first = reaction;
    if (this.state >= State.FULFILLED) this.schedule();
    return (this.last = reaction);
  }

  /** Follows `result` if it is a thenable, and else settles. Only the first call counts. */
  private resolveAs(state: State, result: unknown): void {
    if (this.state !== State.PENDING) return;
    this.state = State.FOLLOWING;
    if (result === this)
      this.settle(State.REJECTED, new TypeError('Promise cannot resolve to itself'));
    else if (!isObject(result) || !this.follow(state, result)) this.settle(state, result);
  }

  private follow(state: State, thenable: unknown): boolean {
    const resume = (next: State) => (result: unknown) => {
      // A reason that was followed leads on to further ones. Promises/A+ forbids that after a value.
      if (next === State.REJECTED && state === State.FULFILLED) return this.settle(next, result);
      this.state = State.PENDING;
      this.resolveAs(next, result);
    };
    return subscribe(thenable, resume(State.FULFILLED), resume(State.REJECTED));
  }

  private rejectWith(reason: unknown): void {
    if (this.state === State.PENDING) this.settle(State.REJECTED, reason);
  }

  private settle(state: State, result: unknown): void {
    this.state = state;
    this.result = result;
    // Even with no reactions: those that are added before the job runs take its place in the order.
    this.schedule();
    if (state === State.REJECTED && !(result instanceof CancellationError)) this.watchRejection();
  }

  private schedule(): void {
    if (!this.isScheduled) addJob(this.reactAll, this);
    this.isScheduled = true;
  }

  private reactAll(): void {
    while (this.first) this.react(this.first, this.state, this.result);
    this.isScheduled = false;
  }

  /** Takes `reaction` off the list, and gives it this outcome. */
  private react(reaction: Reaction, state: State, result: unknown): void {
    const {previous, next, child, context} = reaction;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;

    const isRejected = state === State.REJECTED;
    const callback = isRejected ? reaction.onRejected : reaction.onFulfilled;
    // A child that is cancelled on its own says nothing about a later rejection.
    if (this.state === State.REJECTED && (child || callback) && !reaction.isBystander) {
      this.isHandled = true;
      if (GoogPromise.UNHANDLED_REJECTION_DELAY > 0) global.clearTimeout(this.reportTimer);
    }
    if (child) child.source = null;
    try {
      let outcome = result;
      if (callback)
        outcome = reaction.isBystander ? callback.call(context) : callback.call(context, result);
      if (!child) return;
      if (
        isRejected &&
        (!callback || (outcome === undefined && result instanceof CancellationError))
      )
        child.rejectWith(result);
      else child.resolveAs(State.FULFILLED, outcome);
    } catch (error) {
      if (child) child.rejectWith(error);
      else reportUnhandled.call(null, error);
    }
  }

  private watchRejection(): void {
    const report = () => {
      if (this.isHandled) return;
      if (GoogPromise.LONG_STACK_TRACES) appendSteps(this.result, this.steps || []);
      reportUnhandled.call(null, this.result);
    };
    const delay = GoogPromise.UNHANDLED_REJECTION_DELAY;
    if (delay > 0) this.reportTimer = global.setTimeout(report, delay);
    // `await` calls `then` only in a microtask of its own.
    else if (!delay) addJob(() => this.isHandled || afterMicrotasks(report));
  }

  private recordStep(step: string): void {
    if (GoogPromise.LONG_STACK_TRACES) (this.steps ??= []).push(describeStep(step));
  }
}
// A call of `goog.Thenable.addImplementation` would keep the class in programs that do not use it.
(GoogPromise.prototype as any)['$goog_Thenable'] = true;

export {GoogPromise as Promise};

function checkCallbacks(onFulfilled: unknown, onRejected: unknown): void {
  if (onFulfilled != null)
    asserts.assertFunction(onFulfilled, 'opt_onFulfilled should be a function.');
  if (onRejected != null) {
    asserts.assertFunction(
      onRejected,
      'opt_onRejected should be a function. Did you pass opt_context as the second argument instead of the third?',
    );
  }
}

function tagged(callback: unknown): unknown {
  return typeof callback === 'function' ? wrap(callback, 'goog.Promise.then') : null;
}

/** Tells whether `object` is a thenable, and if so has it call one of the callbacks, once. */
function subscribe(object: any, onFulfilled: Callback, onRejected: Callback): boolean {
  if (object instanceof GoogPromise) {
    object.thenVoid(onFulfilled, onRejected);
    return true;
  }
  return subscribeToForeign(object, onFulfilled, onRejected);
}

/** Passes the outcome of `input` on. A plain value takes one turn, as a settled promise does. */
function watch(input: unknown, onFulfilled: Callback, onRejected: Callback): void {
  if (!isObject(input) || !subscribe(input, onFulfilled, onRejected))
    addJob(() => onFulfilled(input));
}
