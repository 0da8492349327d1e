/**
 * @fileoverview Functions that remember how they were called.
 * @provide goog.testing.recordFunction = recordFunction
 * @provide goog.testing.recordConstructor
 * @provide goog.testing.FunctionCall
 */

import {Promise as GoogPromise} from '../promise/promise.js';
import {assertEquals} from './asserts.js';

/** One call of a recorded function. */
export class FunctionCall {
  private readonly called: Function;
  private readonly receiver: unknown;
  private readonly args: any[];
  private readonly returned: unknown;
  private readonly thrown: unknown;

  /** @closure param {!IArrayLike<?>} args */
  constructor(
    func: Function,
    thisContext: unknown,
    args: ArrayLike<any>,
    returned: unknown,
    thrown: unknown,
  ) {
    this.called = func;
    this.receiver = thisContext;
    this.args = Array.from(args);
    this.returned = returned;
    this.thrown = thrown;
  }

  /** The function behind the recording. */
  getFunction(): Function {
    return this.called;
  }

  /** The call's `this`. */
  getThis(): any {
    return this.receiver;
  }

  /** The call's arguments. */
  getArguments(): any[] {
    return this.args;
  }

  /** One of them. */
  getArgument(index: number): any {
    return this.args[index];
  }

  /** What it returned. */
  getReturnValue(): any {
    return this.returned;
  }

  /** What it threw, or null. */
  getError(): any {
    return this.thrown;
  }
}

/** The members of a recorded function. */
interface Recording {
  getCallCount(): number;
  /** Takes the count, or a comment and the count. */
  assertCallCount(a: number | string, b?: number): void;
  getCalls(): FunctionCall[];
  getLastCall(): FunctionCall | null;
  popLastCall(): FunctionCall | null;
  /** Resolves once there have been `count` calls in all. */
  waitForCalls(count: number): GoogPromise<void>;
  reset(): void;
}

/** A recorded function. */
export type Type = ((...args: any[]) => any) & Recording;

/** Gives a function that calls `func`, if there is one, and records each call as it ends. */
export function recordFunction(func?: Function | null): Type {
  const target = func || (() => undefined);
  const calls: FunctionCall[] = [];
  let waiters: Array<{count: number; wake: () => void}> = [];
  const wakeWaiters = () => {
    for (const {count, wake} of waiters) if (calls.length >= count) wake();
    waiters = waiters.filter(({count}) => calls.length < count);
  };
  function recordedFunction(this: any, ...args: any[]): any {
    let returned: unknown;
    let thrown: unknown = null;
    try {
      return (returned = target.apply(this, args));
    } catch (error) {
      throw (thrown = error);
    } finally {
      calls.push(new FunctionCall(target, this, args, returned, thrown));
      wakeWaiters();
    }
  }
  const recording: Recording = {
    getCallCount: () => calls.length,
    assertCallCount: (a: number | string, b?: number) => {
      const [comment, count] = b === undefined ? ['', a] : [` ${a}`, b];
      assertEquals(
        `Expected ${count} call(s), but was ${calls.length}.${comment}`,
        count,
        calls.length,
      );
    },
    getCalls: () => calls,
    getLastCall: () => calls[calls.length - 1] ?? null,
    popLastCall: () => calls.pop() ?? null,
    waitForCalls: (count) =>
      new GoogPromise<void>((resolve) => {
        waiters.push({count, wake: () => resolve(undefined)});
        wakeWaiters();
      }),
    reset: () => {
      calls.length = 0;
      waiters = [];
    },
  };
  return Object.assign(recordedFunction, recording);
}

/** Like `recordFunction`, with the prototype and the statics of a constructor function. */
export function recordConstructor(type: Function): any {
  const recorded: any = recordFunction(type);
  const statics: {[name: string]: any} = type;
  recorded.prototype = type.prototype;
  for (const name in statics) recorded[name] = statics[name];
  return recorded;
}
