/**
 * @fileoverview Runs the asynchronous tests of JsTestDriver, each of which fills a queue with steps.
 * @provide goog.testing.JsTdAsyncWrapper
 */

import {Promise as GoogPromise} from '../promise/promise.js';
import {startRealTimer} from './_real-time.js';

type Step = {label: string; action: (pool: any) => void};

/** What a step gets. The step ends once each callback that it has taken from here has been called. */
class CallbackPool {
  private readonly suite: object;
  private readonly onFailure: (reason: unknown) => void;
  private onEnd: (() => void) | null;
  private awaited = 0;

  constructor(suite: object, onEnd: () => void, onFailure: (reason: unknown) => void) {
    this.suite = suite;
    this.onEnd = onEnd;
    this.onFailure = onFailure;
  }

  /** Wraps `callback`, which must be called `count` times, or once. */
  addCallback(
    callback: Function,
    count?: number | null,
    timeout?: number | null,
    description?: string | null,
  ): (...args: any[]) => void {
    if (timeout || description)
      throw new Error('Setting timeout or description in a pool callback is not supported.');
    this.awaited += count || 1;
    return (...args) => {
      this.attempt(() => callback.apply(this.suite, args));
      this.awaited--;
      this.maybeComplete();
    };
  }

  /** The same. */
  add(
    callback: Function,
    count?: number | null,
    timeout?: number | null,
    description?: string | null,
  ): (...args: any[]) => void {
    return this.addCallback(callback, count, timeout, description);
  }

  /** A callback that does nothing, but must be called. */
  noop(): (...args: any[]) => void {
    return this.addCallback(() => {});
  }

  /** A callback that fails the test. */
  addErrback(message: string): (...args: any[]) => void {
    const show = (value: unknown) =>
      `${value} ${value instanceof Error ? `\n${value.stack}\n` : ''}`;
    return (...args) =>
      this.onFailure(
        args.length
          ? `${message} - Error callback called with params: ( ${args.map(show).join('')})`
          : message,
      );
  }

  /** Ends the step, unless a callback is still awaited. */
  maybeComplete(): void {
    const onEnd = this.onEnd;
    if (this.awaited || !onEnd) return;
    this.onEnd = null;
    onEnd();
  }

  /** Calls `action`, and fails the test if that throws. */
  attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.onFailure(error);
    }
  }
}

/** Steps that run one after another, with a real timer between them. */
export class Queue {
  private readonly suite: object;
  private readonly waiting: Step[] = [];
  /** What the current step has deferred. It runs before the rest. */
  private readonly added: Step[] = [];

  /** `suite` is the `this` of the steps. */
  constructor(suite: object) {
    this.suite = suite;
  }

  /** Takes a step, or a name and a step. */
  defer(a: string | ((pool: any) => void), b?: (pool: any) => void): void {
    this.added.push(
      typeof a === 'string' ? {label: a, action: b!} : {label: '(Not named)', action: a},
    );
  }

  /** Runs the steps. The promise rejects at the first failure. */
  startExecuting(): GoogPromise<void> {
    return new GoogPromise<any>((resolve, reject) =>
      this.runNext(() => resolve(undefined), reject),
    );
  }

  private runNext(onDone: () => void, onFailure: (reason: unknown) => void): void {
    this.waiting.unshift(...this.added.splice(0));
    const step = this.waiting.shift();
    if (!step) return onDone();
    const pool = new CallbackPool(
      this.suite,
      () => void startRealTimer(() => this.runNext(onDone, onFailure), 0),
      (reason) => {
        if (reason instanceof Error)
          reason.message = `In step ${step.label}, error: ${reason.message}`;
        onFailure(reason);
      },
    );
    pool.attempt(() => step.action.call(this.suite, pool));
    pool.maybeComplete();
  }
}

/** A copy of `suite` whose tests, `setUp` and `tearDown` each get a `Queue`, and give a promise of its end. */
export function convertToAsyncTestObj<T>(suite: T): T {
  const copy: any = {};
  for (const name in suite) {
    const member: any = suite[name];
    copy[name] = /^(test|setUp$|tearDown$)/.test(name)
      ? function (this: any): unknown {
          const queue = new Queue(this);
          member.call(this, queue);
          return queue.startExecuting();
        }
      : member;
  }
  return copy;
}
