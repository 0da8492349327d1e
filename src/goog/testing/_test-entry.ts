/** @fileoverview One test, and one failure of it. */

import {realNow} from './_real-time.js';

/** The functions of that name of `objects`, each bound to its object. */
export function hooksOf(objects: any[], pick: (object: any) => unknown): Array<() => any> {
  return objects
    .filter((object) => typeof pick(object) === 'function')
    .map((object) => (pick(object) as Function).bind(object));
}

/** A test function, with what runs around it. */
export class Test {
  /** Its name in reports. */
  name: string;
  /** The function. */
  ref: () => any;
  /** Its `this`. */
  scope: object | null;
  /** The objects that it is nested in, outermost first. */
  objChain: object[];
  /** Their `setUp` functions, outermost first. */
  setUps: Array<() => any>;
  /** Their `tearDown` functions, innermost first. */
  tearDowns: Array<() => any>;
  /** Whether it cannot run yet. Only the steps of a continuation test wait. */
  declare waiting: boolean | undefined;
  private startTime = NaN;
  private stopTime = NaN;

  constructor(name: string, ref: (() => any) | null, scope?: object | null, objChain?: object[]) {
    this.name = name;
    this.ref = ref || (() => {});
    this.scope = scope || null;
    this.objChain = objChain || [];
    // A suite's hooks may be quoted in compiled code, while a test case's are not.
    this.setUps = hooksOf(this.objChain, (object) => object.setUp ?? object['setUp']);
    this.tearDowns = hooksOf(
      this.objChain,
      (object) => object.tearDown ?? object['tearDown'],
    ).reverse();
  }

  /** Calls the function alone. */
  execute(): void {
    this.ref.call(this.scope);
  }

  /** Starts its stopwatch. */
  started(): void {
    this.startTime = realNow();
  }

  /** Stops its stopwatch. */
  stopped(): void {
    this.stopTime = realNow();
  }

  /** The milliseconds from `started` to `stopped`, to one decimal. */
  getElapsedTime(): number {
    return Math.round((this.stopTime - this.startTime) * 10) / 10;
  }
}

/** A failure, as a test case keeps it. */
export class TestError {
  /** The test's name. */
  source: string;
  /** What went wrong. */
  message: string;
  /** Where it was thrown, or else where it was recorded. */
  stack: string | null;

  constructor(source: string, message: string, stack?: string) {
    this.source = source;
    this.message = message;
    this.stack = stack || new Error().stack || null;
  }

  /** The lines that a report has for it. */
  toString(): string {
    const stack = this.stack && this.stack !== 'Not available' ? `\n${this.stack}` : '';
    return `ERROR in ${this.source}\n${this.message}${stack}`;
  }
}

/** The frame from which the framework calls users' code. Those below it tell a reader nothing. */
const FRAMEWORK_FRAME = /^.*\bcallTestCode\b.*(\n\s+at .*|\n.*@.*)*\n?/gm;

/** `stack` without the framework's frames, and without `message`, which a report shows anyway. */
export function tidyStack(stack: unknown, message: string): string | undefined {
  if (!stack) return undefined;
  return String(stack).replace(`Error: ${message}\n`, 'Error\n').replace(FRAMEWORK_FRAME, '');
}
