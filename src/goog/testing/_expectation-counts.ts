/** @fileoverview What loose and strict mocks ask about the number of calls. */

import {assert} from '../asserts/asserts.js';
import type {MockExpectation} from './_expectation.js';

export const isMet = (expected: MockExpectation): boolean =>
  expected.actualCalls >= expected.minCalls;

export function describeCount(problem: string, expected: MockExpectation, limit: number): string {
  return `${problem} ${expected.name}\nExpected: ${limit} but was: ${expected.actualCalls}`;
}

/** With `$atMostOnce`, nothing tells when the waiting is over. */
export function assertCanWaitFor(expectations: MockExpectation[]): void {
  assert(
    expectations.every(({minCalls, maxCalls}) => minCalls === maxCalls || !isFinite(maxCalls)),
    'Mock expectations cannot have a loose number of expected calls to use $waitAndVerify.',
  );
}
