/**
 * @fileoverview Tests of the contract of `goog.storage.mechanism.IterableMechanism`.
 * @provide goog.storage.mechanism.iterableMechanismTests
 */

import {assertHolds, assertLacks, fill, ODD_KEYS} from './_checks.js';
import type {IterableMechanism} from './iterablemechanism.js';

/** Gives tests to spread into a suite. Each needs an empty mechanism. */
export function register(state: {getMechanism: () => IterableMechanism}): any {
  const listing = (keys: string[]) => () => {
    fill(state.getMechanism(), keys);
    assertHolds(state.getMechanism(), keys);
  };
  const clearing = (keys: string[]) => {
    const mechanism = state.getMechanism();
    fill(mechanism, keys);
    mechanism.clear();
    assertHolds(mechanism, []);
    assertLacks(mechanism, keys);
  };
  return {
    'testCount': () => {
      const mechanism = state.getMechanism();
      assertHolds(mechanism, []);
      fill(mechanism, ['a', 'b', 'a']);
      assertHolds(mechanism, ['a', 'b']);
      mechanism.remove('a');
      assertHolds(mechanism, ['b']);
    },
    'testIteratorBasics': listing(['a']),
    'testIteratorWithTwoValues': listing(['a', 'b']),
    'testIteratorWithWeirdKeys': () => {
      listing(ODD_KEYS)();
      clearing(ODD_KEYS);
    },
    'testClear': () => clearing(['a', 'b', 'c']),
    'testClearClear': () => [[], []].forEach(clearing),
  };
}
