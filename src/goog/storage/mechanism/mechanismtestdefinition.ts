/**
 * @fileoverview Makes a suite of test functions that take arguments.
 * @provide goog.storage.mechanism.testhelpers
 */

import {getFunctionName} from '../../debug/debug.js';

/** A test for each of `tests` whose name starts with `test`. It calls `invoke` with that function. */
export function bindTests(tests: Function[], invoke: Function): any {
  const named = tests.map((test): [string, Function] => [
    getFunctionName(test),
    () => void invoke(test),
  ]);
  return Object.fromEntries(named.filter(([name]) => name.startsWith('test')));
}
