/** @fileoverview Gives whatever was thrown a stack and a regular shape. */

import {define, getObjectByName, global} from '../../base/base.js';
import {getFunctionName} from './_expose.js';
import {addErrorContext} from './errorcontext.js';

/** @define Whether the message for a thrown `Event` names its type. */
export const CHECK_FOR_THROWN_EVENT: boolean = define('goog.debug.CHECK_FOR_THROWN_EVENT', false);

const UNAVAILABLE = 'Not available';

/** Has the stack of `error` start below the call of `top`, where the engine can. */
function startStackAt(error: Error, top: Function): Error {
  const engine: any = Error;
  if (engine.captureStackTrace) engine.captureStackTrace(error, top);
  return error;
}

/** Gives the current stack as the engine writes it, from the caller of `top` if that is given. */
export function getStacktrace(top?: Function | null): string {
  return String(startStackAt(new Error(), top || getStacktrace).stack);
}

/** Gives the current stack as the engine writes it. The engine also decides its depth. */
export function getStacktraceSimple(depth?: number): string {
  return getStacktrace(getStacktraceSimple);
}

/** Gives `thrown` as an error with a stack. `message` goes in the first free one of `message0`, `message1`… */
export function enhanceError(thrown: unknown, message?: string): Error {
  const error: any =
    thrown instanceof Error ? thrown : startStackAt(new Error(thrown as any), enhanceError);
  error.stack ||= getStacktrace(enhanceError);
  if (message) {
    let slot = 0;
    while (error[`message${slot}`]) slot++;
    error[`message${slot}`] = String(message);
  }
  return error;
}

/** Gives `thrown` as an error with a stack, and with `context` added to its `goog.debug.errorcontext`. */
export function enhanceErrorWithContext(thrown: unknown, context?: {[key: string]: string}): Error {
  const error = enhanceError(thrown);
  const notes: any = context;
  for (const key in notes) addErrorContext(error, key, notes[key]);
  return error;
}

/** Gives the stack of `error` and those of its causes, up to one that reads like an earlier one. */
function stackWithCauses(error: any): string {
  const seen: {[fingerprint: string]: boolean} = Object.create(null);
  const isNew = (link: any): boolean => {
    const fingerprint = `${typeof link.toString === 'function' ? link : ''}${link.stack}`;
    return !seen[fingerprint] && (seen[fingerprint] = true);
  };
  let text = error.stack || '';
  isNew(error);
  for (let cause = error.cause; cause && isNew(cause); cause = cause.cause) {
    const stack = String(cause.stack || '');
    // V8 starts a stack with the message, and other engines do not.
    const hasMessage = stack && stack.lastIndexOf(String(cause), 0) === 0;
    const heading = typeof cause === 'string' ? cause : `${cause.message}\n`;
    text += `\nCaused by: ${hasMessage ? '' : heading}${stack}`;
  }
  return text;
}

/** Some host objects throw when a property is read. */
function attempt(read: () => unknown, fallback: unknown): unknown {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function inventMessage(thrown: any): string {
  const type = thrown.constructor;
  const name = type instanceof Function && (type.name || getFunctionName(type));
  let message = name ? `Unknown Error of type "${name}"` : 'Unknown Error of unknown type';
  if (CHECK_FOR_THROWN_EVENT && name === 'Event')
    message += attempt(() => ` with Event.type "${thrown.type || ''}"`, '');
  const hasOwnText =
    typeof thrown.toString === 'function' && thrown.toString !== Object.prototype.toString;
  return hasOwnText ? `${message}: ${thrown.toString()}` : message;
}

/** Describes whatever was thrown in the same five fields. The stack includes those of its causes. */
export function normalizeErrorObject(thrown: unknown): {
  message: any;
  name: any;
  lineNumber: any;
  fileName: any;
  stack: any;
} {
  const page = getObjectByName('window.location.href');
  const error: any = thrown ?? 'Unknown Error of type "null/undefined"';
  const isText = typeof error === 'string';
  const readFile = () =>
    error['fileName'] ||
    error['filename'] ||
    error['sourceURL'] ||
    global['$googDebugFname'] ||
    page;
  const stack = stackWithCauses(error);
  // An error that has every field, as in Firefox, keeps the longer stack.
  const isComplete = () =>
    error['lineNumber'] && error['fileName'] && error.stack && error.message && error.name;
  attempt(() => isComplete() && (error.stack = stack), null);
  return {
    'message': isText ? error : (error.message ?? inventMessage(error)),
    'name': isText ? 'Unknown error' : error.name || 'UnknownError',
    'lineNumber': attempt(() => error['lineNumber'] || error['line'], null) || UNAVAILABLE,
    'fileName': isText ? page : attempt(readFile, UNAVAILABLE),
    'stack': stack || UNAVAILABLE,
  };
}

/**
 * Calls `report` with `{message, fileName, line, lineNumber, col, error}` for each uncaught error
 * of `target`, after its present `onerror`. With `isSilent`, the browser does not log them too.
 * @closure param {function(?Object)} report
 */
export function catchErrors(
  report: (details: any) => unknown,
  isSilent?: boolean,
  target?: object | null,
): void {
  const scope: any = target || global;
  const earlier = scope.onerror;
  scope.onerror = (
    message: unknown,
    fileName: unknown,
    line: unknown,
    col: unknown,
    error: unknown,
  ) => {
    if (earlier) earlier(message, fileName, line, col, error);
    report({message, fileName, line, lineNumber: line, col, error} as Uncaught);
    return !!isSilent;
  };
}

/** Declared so that the bundle keeps these names. */
export interface Uncaught {
  message: unknown;
  fileName: unknown;
  line: unknown;
  lineNumber: unknown;
  col: unknown;
  error: unknown;
}
