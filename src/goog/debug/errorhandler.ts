/**
 * @fileoverview Catching the errors of callbacks, in order to report them.
 * @provide goog.debug.ErrorHandler = ErrorHandler
 * @provide goog.debug.ErrorHandler.ProtectedFunctionError
 */

import {DEBUG, getUid, global, globalEval} from '../../base/base.js';
import {assertFunction} from '../asserts/asserts.js';
import {Disposable} from '../disposable/disposable.js';
import type {EntryPointMonitor} from './entrypointmonitor.js';
import {Error as DebugError} from './error.js';

/**
 * What a protected function throws in place of an error that has been reported.
 * @final
 */
export class ProtectedFunctionError extends DebugError {
  /** Starts the message of an error that has been reported, so that it is not reported again. */
  static readonly MESSAGE_PREFIX: string = 'Error in protected function: ';

  constructor(cause: unknown) {
    const error: any = cause;
    super(ProtectedFunctionError.MESSAGE_PREFIX + String(error?.message || error), cause);
    if (error?.stack && typeof error.stack === 'string') this.stack = error.stack;
  }
}

function currentWindow(): any {
  return global['window'] || global;
}

/** Wraps functions so that their errors go to a handler before they are thrown on. */
export class ErrorHandler extends Disposable implements EntryPointMonitor {
  private readonly report: Function | null;
  private wrapsErrors = true;
  private prefixesMessages = false;
  /** The properties by which a function and its wrapper find each other. */
  private readonly wrapperKey: string = `__wrapper_${getUid(this)}__`;
  private readonly wrappedKey: string = `__protected_${getUid(this)}__`;

  constructor(report: Function | null) {
    super();
    this.report = report;
  }

  /** Sets whether a `ProtectedFunctionError` is thrown, as by default, or the error itself. */
  setWrapErrors(wrapsErrors: boolean): void {
    this.wrapsErrors = wrapsErrors;
  }

  /** Sets whether an error that is not wrapped gets `MESSAGE_PREFIX` before its message. */
  setPrefixErrorMessages(prefixesMessages: boolean): void {
    this.prefixesMessages = prefixesMessages;
  }

  /** The same as `protectEntryPoint`. */
  wrap(entryPoint: Function): Function {
    return this.protectEntryPoint(assertFunction(entryPoint));
  }

  /** The function that this handler wrapped as `wrapper`, or else `wrapper` itself. */
  unwrap(wrapper: Function): Function {
    assertFunction(wrapper);
    return (wrapper as any)[this.wrappedKey] || wrapper;
  }

  /** A protected form of `entryPoint`: the same one on each call, unless `entryPoint` is frozen. */
  protectEntryPoint(entryPoint: Function): Function {
    const holder: any = entryPoint;
    let wrapper: any = holder[this.wrapperKey];
    // The property may have been inherited or copied from another function.
    if (wrapper?.[this.wrappedKey] !== entryPoint) {
      wrapper = this.getProtectedFunction(entryPoint);
      wrapper[this.wrappedKey] = entryPoint;
      if (Object.isExtensible(entryPoint)) holder[this.wrapperKey] = wrapper;
    }
    return wrapper;
  }

  /** Protects what is passed to `setTimeout`, until this is disposed of. */
  protectWindowSetTimeout(): void {
    this.protectScheduler('setTimeout');
  }

  /** Protects what is passed to `setInterval`, until this is disposed of. */
  protectWindowSetInterval(): void {
    this.protectScheduler('setInterval');
  }

  /** Protects what is passed to `requestAnimationFrame`, where that exists. */
  protectWindowRequestAnimationFrame(): void {
    if ('requestAnimationFrame' in currentWindow()) this.protectScheduler('requestAnimationFrame');
  }

  /** Takes over `onunhandledrejection` of `view`, or of this window. */
  catchUnhandledRejections(view?: Window): void {
    const target = view || currentWindow();
    if (!('onunhandledrejection' in target)) return;
    target.onunhandledrejection = (event: any) =>
      this.handle(event?.reason || new Error('uncaught error'));
  }

  /** A new wrapper of `entryPoint`. */
  protected getProtectedFunction(entryPoint: Function): Function {
    const call = (self: any, args: any): any => {
      if (this.isDisposed()) return entryPoint.apply(self, args);
      try {
        return entryPoint.apply(self, args);
      } catch (error) {
        this.handle(error);
      }
    };
    const wrapper: any = function (this: any) {
      return call(this, arguments);
    };
    wrapper[this.wrappedKey] = entryPoint;
    return wrapper;
  }

  /** Gives the window its own timers back. */
  protected override disposeInternal(): void {
    const view = currentWindow();
    ['setTimeout', 'setInterval'].forEach((name) => (view[name] = this.unwrap(view[name])));
    super.disposeInternal();
  }

  private protectScheduler(name: string): void {
    const view = currentWindow();
    const schedule = view[name];
    if (!schedule) throw new Error(name + ' not on global?');
    const protect = (task: any) =>
      this.protectEntryPoint(typeof task === 'string' ? () => globalEval(task) : task);
    view[name] = function (this: any, ...args: any[]) {
      if (args[0]) args[0] = protect(args[0]);
      return schedule.apply(this, args);
    };
    view[name][this.wrappedKey] = schedule;
  }

  /** Reports `error` and throws. One that an inner wrapper has reported ends here. */
  private handle(error: any): void {
    const prefix = ProtectedFunctionError.MESSAGE_PREFIX;
    const hasMessage = typeof error === 'object' && typeof error?.message === 'string';
    const message = hasMessage ? error.message : error;
    if (typeof message === 'string' && message.lastIndexOf(prefix, 0) === 0) return;

    this.report!(error);
    if (this.wrapsErrors) throw new ProtectedFunctionError(error);
    if (this.prefixesMessages) {
      if (!hasMessage) throw prefix + error;
      error.message = prefix + error.message;
    }
    // V8 shows where an error was thrown last, so the first place is logged.
    const engine: any = Error;
    if (DEBUG && engine.captureStackTrace && typeof error?.stack === 'string') {
      global['console']?.['error'](error.message, error.stack);
    }
    throw error;
  }
}
