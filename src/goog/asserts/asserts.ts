/**
 * @fileoverview Checks of what the code takes for granted. The compiler removes the calls in
 * ADVANCED mode, and narrows types by them. Each `%s` in a message takes the next argument.
 * @provide goog.asserts
 */

import {DEBUG, define, isObject, typeOf} from '../../base/base.js';
import {nameOfType} from '../debug/_typename.js';
import {Error as DebugError} from '../debug/error.js';

/** @define Whether the checks run. */
export const ENABLE_ASSERTS: boolean = define('goog.asserts.ENABLE_ASSERTS', DEBUG);

/** What a failed check throws. */
export class AssertionError extends DebugError {
  /** The message before its `%s` were filled, by which reports of one failure can be grouped. */
  messagePattern: string;

  constructor(pattern: string, args: unknown[]) {
    let used = 0;
    super(pattern.replace(/%s/g, (slot) => (used < args.length ? '' + args[used++] : slot)));
    this.messagePattern = pattern;
  }
}
AssertionError.prototype.name = 'AssertionError';

/** Throws the error. */
export function DEFAULT_ERROR_HANDLER(error: AssertionError): void {
  throw error;
}

let errorHandler: (error: AssertionError) => unknown = DEFAULT_ERROR_HANDLER;

/** Sets what is done with a failure in place of throwing it. */
export function setErrorHandler(handler: (error: AssertionError) => any): void {
  if (ENABLE_ASSERTS) errorHandler = handler;
}

/** Reports a failure in the caller's words if there are any, and else in the check's own. */
function report(
  message: string | undefined,
  args: unknown[],
  ownMessage: string,
  ...ownArgs: unknown[]
): void {
  const detail = message || ownMessage;
  errorHandler(
    new AssertionError(`Assertion failed${detail && `: ${detail}`}`, message ? args : ownArgs),
  );
}

function checkType(
  holds: boolean,
  type: string,
  value: unknown,
  message: string | undefined,
  args: unknown[],
): any {
  if (ENABLE_ASSERTS && !holds)
    report(message, args, `Expected ${type} but got %s: %s.`, typeOf(value), value);
  return value;
}

/**
 * Checks that `condition` is truthy, and gives it back.
 * @closure return {T}
 * @closure closurePrimitive {asserts.truthy}
 */
export function assert<T>(condition: T, message?: string, ...args: unknown[]): NonNullable<T> {
  if (ENABLE_ASSERTS && !condition) report(message, args, '');
  return condition!;
}

/**
 * Checks that `value` is neither null nor undefined, and gives it back.
 * @closure template T
 * @closure template R := mapunion(T, (V) => cond(sub(V, union('null', 'undefined')), none(), V)) =:
 * @closure return {R}
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertExists<T>(value: T, message?: string, ...args: unknown[]): NonNullable<T> {
  if (ENABLE_ASSERTS && value == null) report(message, args, 'Expected to exist: %s.', value);
  return value!;
}

/**
 * Fails. For code that must never be reached.
 * @closure closurePrimitive {asserts.fail}
 */
export function fail(message?: string, ...args: unknown[]): void {
  if (ENABLE_ASSERTS)
    errorHandler(new AssertionError(message ? `Failure: ${message}` : 'Failure', args));
}

/**
 * Checks that `value` is a number, and gives it back.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertNumber(value: unknown, message?: string, ...args: unknown[]): number {
  return checkType(typeof value === 'number', 'number', value, message, args);
}

/**
 * Checks that `value` is a string, and gives it back.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertString(value: unknown, message?: string, ...args: unknown[]): string {
  return checkType(typeof value === 'string', 'string', value, message, args);
}

/**
 * Checks that `value` is a boolean, and gives it back.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertBoolean(value: unknown, message?: string, ...args: unknown[]): boolean {
  return checkType(typeof value === 'boolean', 'boolean', value, message, args);
}

/**
 * Checks that `value` is a function, and gives it back.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertFunction(value: unknown, message?: string, ...args: unknown[]): Function {
  return checkType(typeof value === 'function', 'function', value, message, args);
}

/**
 * Checks that `value` is an object or a function, and gives it back.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertObject(value: unknown, message?: string, ...args: unknown[]): object {
  return checkType(isObject(value), 'object', value, message, args);
}

/**
 * Checks that `value` is an array, and gives it back.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertArray(value: unknown, message?: string, ...args: unknown[]): any[] {
  return checkType(Array.isArray(value), 'array', value, message, args);
}

/**
 * Checks that `value` is a DOM element, and gives it back.
 * @deprecated Use `goog.asserts.dom.assertIsElement`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertElement(value: unknown, message?: string, ...args: unknown[]): Element {
  return checkType(
    isObject(value) && (value as Node).nodeType === 1,
    'Element',
    value,
    message,
    args,
  );
}

/** Checks that `value` is a number other than NaN and the infinities, and gives it back. */
export function assertFinite(value: unknown, message?: string, ...args: unknown[]): number {
  if (ENABLE_ASSERTS && !(typeof value === 'number' && isFinite(value))) {
    report(message, args, 'Expected %s to be a finite number but it is not.', value);
  }
  return value as number;
}

/**
 * Checks that `value` is an instance of `type`, and gives it back.
 * @closure param {function(new: T, ...)} type
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertInstanceof<T>(
  value: any,
  type: abstract new (...args: any[]) => T,
  message?: string,
  ...args: unknown[]
): T {
  if (ENABLE_ASSERTS && !(value instanceof type)) {
    report(
      message,
      args,
      'Expected instanceof %s but got %s.',
      nameOfType(type),
      nameOfType(value),
    );
  }
  return value;
}
