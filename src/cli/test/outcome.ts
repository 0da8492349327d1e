/** What came of one test file. */
import type {Place} from '../errors.js';

export interface Failure {
  message: string;
  stack: string;
}

/** As the driver reports it, from inside the page or process. */
export interface TestResult {
  name: string;
  milliseconds: number;
  isSkipped: boolean;
  failures: Failure[];
}

export interface RawOutcome {
  tests: TestResult[];
  /** What went wrong outside any test. */
  errors: string[];
  /** What the tests wrote to the console. */
  output?: string;
}

export interface Outcome extends RawOutcome {
  file: string;
  /** The frames of a stack that lie in the user's files, innermost first. */
  placesIn(stack: string): Place[];
}

/** The name under which a report lists the errors outside any test. */
export const WHOLE_FILE = '(the file)';

export const failedWith = (error: string): RawOutcome => ({tests: [], errors: [error]});

export const timedOut = (seconds: number, test: string | undefined): RawOutcome =>
  failedWith(
    `It did not finish in ${seconds} s, and was ${test ? `in ${test}` : 'still loading or setting up'}. --timeout sets the limit.`,
  );

/** The runner writes an error's message, and then its stack, which starts with the message again. */
const messageIn = (text: string): string =>
  text.replace(/\n\s+at .*/g, '').replace(/^(?:Uncaught )?([^]+)\n\1$/, '$1');

/** The tests of a file, and its errors as one more that failed. */
export function resultsOf({tests, errors}: RawOutcome): TestResult[] {
  const failures = errors.map((text) => ({message: messageIn(text), stack: text}));
  const whole = {name: WHOLE_FILE, milliseconds: 0, isSkipped: false, failures};
  return errors.length ? [...tests, whole] : tests;
}

export function countOf(results: TestResult[]): {passed: number; failed: number; skipped: number} {
  const failed = results.filter(({failures}) => failures.length).length;
  const skipped = results.filter(({isSkipped}) => isSkipped).length;
  return {passed: results.length - failed - skipped, failed, skipped};
}

/** The frames of one of V8's stacks. `file` is a path or a URL. */
export function framesOf(stack: string): Place[] {
  const frames = stack.matchAll(/^\s*at (?:async )?(?:[^/\\\n]*? \()?(.+):(\d+):(\d+)\)?$/gm);
  return [...frames].map(([, file, line, column]) => ({
    file,
    line: Number(line),
    column: Number(column),
  }));
}
