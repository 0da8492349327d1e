/**
 * @fileoverview A result to come, with one sequence of callbacks that each may change it.
 * @provide goog.async.Deferred = Deferred
 * @provide goog.async.Deferred.AlreadyCalledError
 * @provide goog.async.Deferred.CanceledError
 * @output third_party/closure/goog/mochikit/async/deferred.js
 */

import {define, global} from '../../base/base.js';
import type {Strictly} from '../reflect/_strictness.js';
import * as asserts from '../asserts/asserts.js';
import {Error as DebugError} from '../debug/error.js';
import {Promise as GoogPromise} from '../promise/promise.js';
import {isImplementedBy, type Thenable as GoogThenable} from '../promise/thenable.js';
import * as unhandled from './_unhandled.js';

/** @define Whether any error that is left at the end of a sequence is reported, not only a thrown one. */
const IS_STRICT: boolean = define('goog.async.Deferred.STRICT_ERRORS', false);
/** @define Whether an error's stack also says where its Deferred was made. */
const KEEPS_ORIGIN: boolean = define('goog.async.Deferred.LONG_STACK_TRACES', false);

interface Step {
  onSuccess: any;
  onFailure: any;
  scope: any;
  following: Step | null;
}

/** The result after a callback that was given `VALUE` and returned `R`. Returning nothing keeps it. */
type After<VALUE, R> = R extends void ? VALUE : Awaited<R>;

/** The result with which an errback that returned `R` recovers, if it does. */
type Recovered<R> = Awaited<Exclude<R, void | Error>>;

/** What a run has yet to do, the last first. It stands in for the call stack, since chains can be long. */
type Agenda = Array<() => unknown>;

/** Returned by the errback that hands an error to a promise, which then answers for it. */
const HANDED_OVER = {};

function blocksSequence(result: unknown): boolean {
  const Native = global['Promise'];
  return isImplementedBy(result) || (typeof Native === 'function' && result instanceof Native);
}

/**
 * Runs its callbacks synchronously once it has fired. A callback that returns a value replaces the
 * result, one that throws switches to the errbacks, and one that returns a Deferred or a promise
 * holds the sequence up until that has a result.
 */
export class Deferred<VALUE = Strictly<unknown>> implements GoogThenable<VALUE> {
  /** Whether any error that is left at the end of a sequence is reported, not only a thrown one. */
  static readonly STRICT_ERRORS: boolean = IS_STRICT;
  /** Whether an error's stack also says where its Deferred was made. */
  static readonly LONG_STACK_TRACES: boolean = KEEPS_ORIGIN;

  private readonly onCancel: Function | null | undefined;
  /** Outside code reads this by name. */
  private readonly defaultScope_: object | null;
  private nextStep: Step | null = null;
  private lastStep: Step | null = null;
  private isFired = false;
  private isFailed = false;
  private result: any = undefined;
  private isBlocked = false;
  /** Whether the run of another sequence is about to advance this one. */
  private isHeld = false;
  /** Whether another sequence waits for this one, and so owns its result. */
  private isConsumed = false;
  /** Whether it was cancelled behind its producer's back, whose result must then not throw. */
  private expectsLateResult = false;
  private reportTicket = 0;
  /** The Deferred that this is a branch of, if cancelling reaches it. */
  private trunk: Deferred | null = null;
  private branchCount = 0;
  declare private origin: string | undefined;

  /** `onCancel` is told of a cancellation. `defaultScope` is `this` for it, and for callbacks that name none. */
  constructor(onCancel?: Function | null, defaultScope?: object | null) {
    this.onCancel = onCancel;
    this.defaultScope_ = defaultScope || null;
    if (Deferred.LONG_STACK_TRACES) this.origin = String(new Error().stack).replace(/.*\n.*\n/, '');
  }

  /** Gives a Deferred that has succeeded with `result`. */
  static succeed<V = undefined>(result?: Strictly<V, unknown>): Deferred<Strictly<V>> {
    const deferred: Deferred = new Deferred();
    deferred.callback(result);
    return deferred;
  }

  /** Gives a Deferred that has failed with `error`. */
  static fail(error: unknown): Deferred<any> {
    const deferred: Deferred = new Deferred();
    deferred.errback(error);
    return deferred;
  }

  /** Gives a Deferred that has been cancelled. */
  static canceled(): Deferred<any> {
    const deferred: Deferred = new Deferred();
    deferred.cancel();
    return deferred;
  }

  /** Gives a Deferred that fires as `promise` settles. */
  static fromPromise<T>(promise: PromiseLike<T>): Deferred<T> {
    const deferred: Deferred = new Deferred();
    promise.then(
      (value) => deferred.callback(value),
      (reason) => deferred.errback(reason),
    );
    return deferred;
  }

  /** Calls `callback` with `value`, or with its result if it is a Deferred, in a new sequence. */
  static when<T>(
    value: unknown,
    callback: (this: T, result: Strictly<unknown>) => any,
    scope?: T,
  ): Deferred<any> {
    return (value instanceof Deferred ? value.branch(true) : Deferred.succeed(value)).addCallback(
      callback,
      scope,
    );
  }

  /**
   * Sets what is done with an error that no errback claims, in place of throwing it from a timer.
   * @closure param {function(*)} handler
   */
  static setUnhandledErrorHandler(handler: (error: any) => unknown): void {
    unhandled.setHandler(handler);
  }

  /** Reports unclaimed errors now, which by default throws the first. For the end of a test. */
  static assertNoErrors(): void {
    unhandled.reportAll();
  }

  /** Tells whether it has been given a result or an error. */
  hasFired(): boolean {
    return this.isFired;
  }

  /**
   * Gives the current result, or undefined before it fires and after a failure.
   * @deprecated Use a callback.
   */
  getLastValueForMigration(): VALUE | undefined {
    return this.hasFired() && !this.isFailed ? this.result : undefined;
  }

  /** Fires with a result. Throws if it has fired. */
  callback(result?: VALUE): void {
    this.checkFirst(result);
    this.resume(false, result);
  }

  /** Fires with an error. Throws if it has fired. */
  errback(error?: unknown): void {
    this.checkFirst(error);
    this.addOrigin(error);
    this.resume(true, error);
  }

  /**
   * Fails with a `CanceledError`, unless the function given to the constructor fires it first. Once
   * fired, it cancels the Deferred that it waits for. A trunk is cancelled with its last branch, or at once if `isDeep`.
   */
  cancel(isDeep?: boolean): void {
    Deferred.cancelFrom(this, isDeep);
  }

  /** Adds a step with a function for a result and one for an error. Either may be null. */
  addCallbacks<T, R = void, F = void>(
    onSuccess: ((this: T, result: VALUE) => Strictly<R>) | null,
    onFailure: ((this: T, error: Strictly<unknown>) => Strictly<F>) | null,
    scope?: T,
  ): Deferred<Strictly<After<VALUE, R> | Recovered<F>>> {
    asserts.assert(!this.isConsumed, 'Blocking Deferreds can not be re-used');
    const step: Step = {onSuccess, onFailure, scope, following: null};
    if (this.lastStep) this.lastStep.following = step;
    else this.nextStep = step;
    this.lastStep = step;
    if (this.hasFired()) this.advance();
    return this;
  }

  /** Adds a step for a result. */
  addCallback<T, R = unknown>(
    callback: (this: T, result: VALUE) => Strictly<R>,
    scope?: T,
  ): Deferred<Strictly<After<VALUE, R>>> {
    return this.addCallbacks(callback, null, scope);
  }

  /** Adds a step for an error. It recovers by returning something that is not one. */
  addErrback<T, F = unknown>(
    errback: (this: T, error: Strictly<unknown>) => Strictly<F>,
    scope?: T,
  ): Deferred<Strictly<VALUE | Recovered<F>, VALUE>> {
    return this.addCallbacks(null, errback, scope);
  }

  /** Adds a step for either outcome. */
  addBoth<T, R = unknown>(
    callback: (this: T, outcome: Strictly<unknown>) => Strictly<R>,
    scope?: T,
  ): Deferred<Strictly<After<VALUE, R>>> {
    return this.addCallbacks(callback, callback, scope);
  }

  /** Like `addBoth`, but an error that `callback` returns nothing for is still reported. */
  addFinally<T>(
    callback: (this: T, outcome: Strictly<unknown>) => any,
    scope?: T,
  ): Deferred<VALUE> {
    function rethrowUnlessReplaced(this: any, error: unknown): unknown {
      const replacement = callback.call(this, error);
      if (replacement !== undefined) return replacement;
      throw error;
    }
    return this.addCallbacks(callback, rethrowUnlessReplaced, scope);
  }

  /**
   * `goog.Promise`'s `then`, for the outcome at this point of the sequence, which it leaves unchanged.
   * @closure override
   * @closure template NEXT, THIS
   * @closure param {?(function(this: THIS, VALUE): NEXT)=} onFulfilled
   * @closure param {?(function(this: THIS, *): *)=} onRejected
   * @closure return {PromiseOf(NEXT)}
   */
  then<NEXT = VALUE, RECOVERED = never, THIS = unknown>(
    onFulfilled?: ((this: THIS, value: VALUE) => NEXT | PromiseLike<NEXT>) | null,
    onRejected?:
      ((this: THIS, reason: Strictly<unknown>) => RECOVERED | PromiseLike<RECOVERED>) | null,
    context?: THIS,
  ): GoogPromise<NEXT | RECOVERED> {
    const resolver = GoogPromise.withResolver<any>();
    const handOver = (error: unknown): unknown => {
      if (error instanceof CanceledError) resolver.promise.cancel();
      else resolver.reject(error);
      return HANDED_OVER;
    };
    this.addCallbacks(resolver.resolve, handOver, this);
    return resolver.promise.then(onFulfilled, onRejected, context) as any;
  }

  /** Adds a step that fires `other` with the outcome at that point. */
  chainDeferred(other: Deferred<any>): Deferred<any> {
    this.addCallbacks(other.callback, other.errback, other);
    return this;
  }

  /** Adds a step that waits for `other` and takes its outcome. `other` can still be used. */
  awaitDeferred(other: Deferred<any> | GoogThenable<any>): Deferred<any> {
    return this.addCallback((result) =>
      other instanceof Deferred ? other.branch(result as boolean) : other,
    );
  }

  /** Gives a new Deferred that starts from the outcome at this point. With `propagatesCancel`, cancelling it can cancel this one. */
  branch(propagatesCancel?: boolean): Deferred<VALUE> {
    const branch: Deferred = new Deferred();
    this.chainDeferred(branch);
    if (propagatesCancel) {
      this.branchCount++;
      branch.trunk = this;
    }
    return branch;
  }

  /** Tells whether what an errback returned is still an error. */
  protected isError(result: unknown): boolean {
    return result instanceof Error;
  }

  private checkFirst(result: unknown): void {
    if (this.hasFired()) {
      if (!this.expectsLateResult) throw new AlreadyCalledError(this);
      this.expectsLateResult = false;
    }
    asserts.assert(
      !(result instanceof Deferred),
      'An execution sequence may not be initiated with a blocking Deferred.',
    );
  }

  private addOrigin(error: any): void {
    if (Deferred.LONG_STACK_TRACES && this.origin && /^.+\n {3}./.test(error?.stack))
      error.stack += `\nDEFERRED OPERATION:\n${this.origin}`;
  }

  private resume(isFailed: boolean, result: unknown): void {
    this.isFired = true;
    this.isFailed = isFailed;
    this.result = result;
    this.advance();
  }

  private hasErrback(): boolean {
    let step = this.nextStep;
    while (step && typeof step.onFailure !== 'function') step = step.following;
    return !!step;
  }

  /** Follows a cancellation as far as it reaches, and then fails what is unfired, from the far end. */
  private static cancelFrom(link: Deferred | null, isDeep?: boolean): void {
    const path: Deferred[] = [];
    const unfired: Deferred[] = [];
    // The test of the midpoint ends a path that goes round in a circle.
    while (link && link !== path[path.length >> 1]) {
      path.push(link);
      if (link.hasFired()) {
        isDeep = undefined;
        link = link.result instanceof Deferred ? link.result : null;
      } else {
        unfired.push(link);
        const trunk: Deferred | null = link.trunk;
        link.trunk = null;
        link = trunk && (isDeep || --trunk.branchCount <= 0) ? trunk : null;
      }
      if (link && link.cancel !== Deferred.prototype.cancel) {
        link.cancel(isDeep);
        break;
      }
    }
    while (unfired.length) unfired.pop()!.giveUp();
  }

  private giveUp(): void {
    if (this.onCancel) this.onCancel.call(this.defaultScope_, this);
    else this.expectsLateResult = true;
    if (!this.hasFired()) this.errback(new CanceledError(this));
  }

  /** Runs the steps that are due, and those of the Deferreds that they fire or wait for. */
  private advance(): void {
    if (this.isHeld) return;
    const agenda: Agenda = [];
    this.runSteps(agenda, this.result);
    while (agenda.length) {
      try {
        agenda.pop()!();
      } catch (error) {
        // A misuse of one sequence must not hold up the others.
        unhandled.reportLater(error);
      }
    }
  }

  /** Makes `change` without advancing this sequence, and gives the task that catches up. */
  private hold(agenda: Agenda, change: () => unknown): () => unknown {
    this.isHeld = true;
    try {
      change();
    } finally {
      this.isHeld = false;
    }
    return () => this.hasFired() && this.runSteps(agenda, this.result);
  }

  /** Tells whether calling `method` on this Deferred does nothing but give it an outcome. */
  private isFiredBy(method: unknown): boolean {
    const own = Deferred.prototype;
    const firing: unknown[] = [
      own.callback,
      own.errback,
      own.unblockWithResult,
      own.unblockWithError,
    ];
    return firing.indexOf(method) >= 0;
  }

  /** Runs steps until none is left, one has to be waited for, or another sequence must go first. */
  private runSteps(agenda: Agenda, result: any): void {
    if (this.reportTicket && this.hasErrback()) {
      unhandled.withdraw(this.reportTicket);
      this.reportTicket = 0;
    }
    if (this.trunk) this.trunk.branchCount--;
    this.trunk = null;

    let mustWait = false;
    let mustReport = false;
    let isHandedOver = false;
    for (let step; !this.isBlocked && (step = this.nextStep);) {
      this.nextStep = step.following;
      if (!this.nextStep) this.lastStep = null;
      const run = this.isFailed ? step.onFailure : step.onSuccess;
      isHandedOver = false;
      if (!run) continue;
      const scope = step.scope || this.defaultScope_;
      const firesAnother = scope instanceof Deferred && scope.isFiredBy(run);
      try {
        // Only `result` is carried over an interruption, so nothing else may be pending.
        if (firesAnother && !mustWait && !mustReport && !blocksSequence(result)) {
          this.passOn(agenda, scope, run, result);
          return;
        }
        const returned = run.call(scope, result);
        isHandedOver = returned === HANDED_OVER;
        if (returned !== undefined && !isHandedOver) {
          this.isFailed &&= returned == result || this.isError(returned);
          this.result = result = returned;
        }
        if (blocksSequence(result)) this.isBlocked = mustWait = true;
      } catch (error) {
        this.isFailed = true;
        this.addOrigin((result = error));
        mustReport ||= !this.hasErrback();
      }
    }
    this.result = result;

    if (mustWait) this.waitFor(agenda, result);
    else if (
      Deferred.STRICT_ERRORS &&
      !isHandedOver &&
      this.isError(result) &&
      !(result instanceof CanceledError)
    )
      this.isFailed = mustReport = true;
    if (mustReport) this.reportTicket = unhandled.reportLater(result);
  }

  /** Fires `follower` through `method`, and goes on with this sequence after that one. */
  private passOn(agenda: Agenda, follower: Deferred, method: Function, result: unknown): void {
    const runFollower = follower.hold(agenda, () => method.call(follower, result));
    agenda.push(() => this.runSteps(agenda, result), runFollower);
  }

  private waitFor(agenda: Agenda, blocker: any): void {
    if (blocker instanceof Deferred) {
      const runBlocker = blocker.hold(agenda, () =>
        blocker.addCallbacks(this.unblockWithResult, this.unblockWithError, this),
      );
      agenda.push(() => (blocker.isConsumed = true), runBlocker);
    } else blocker.then(this.unblockWithResult.bind(this), this.unblockWithError.bind(this));
  }

  private unblockWithResult(result: unknown): void {
    this.isBlocked = false;
    this.resume(false, result);
  }

  private unblockWithError(error: unknown): void {
    this.isBlocked = false;
    this.resume(true, error);
  }
}
// A call of `goog.Thenable.addImplementation` would keep the class in programs that do not use it.
(Deferred.prototype as any)['$goog_Thenable'] = true;

/** What firing a Deferred for the second time throws. */
export class AlreadyCalledError extends DebugError {
  /** The Deferred that had fired. */
  deferred: Deferred<any> | null;

  constructor(deferred: Deferred<any>) {
    super();
    this.deferred = deferred;
  }
}
AlreadyCalledError.prototype.name = 'AlreadyCalledError';
AlreadyCalledError.prototype.message = 'Deferred has already fired';

/** What a cancelled Deferred fails with. */
export class CanceledError extends DebugError {
  /** The Deferred that was cancelled. */
  deferred: Deferred<any> | null;

  constructor(deferred: Deferred<any>) {
    super();
    this.deferred = deferred;
  }
}
CanceledError.prototype.name = 'CanceledError';
CanceledError.prototype.message = 'Deferred was canceled';
