/**
 * @fileoverview Tests of the contract of `goog.storage.mechanism.Mechanism`.
 * @provide goog.storage.mechanism.mechanismTests
 */

import {assertEquals} from '../../testing/asserts.js';
import {applyChanges, ODD_KEYS, type Change} from './_checks.js';
import type {Mechanism} from './mechanism.js';

/** Gives tests to spread into a suite. Each needs an empty mechanism, with room for `getMinimumQuota` characters. */
export function register(state: {
  getMechanism: () => Mechanism;
  getMinimumQuota: () => number;
}): any {
  const check = (changes: Change[]) =>
    applyChanges(state.getMechanism(), state.getMechanism(), changes);
  // `a=1` sets a key, and `a` removes it.
  const script = (text: string) => () =>
    check(text.split(' ').map((step): Change => [step[0], step[1] ? step.slice(2) : null]));
  return {
    'testSetGet': script('a=1'),
    'testChange': script('a=1 a=2'),
    'testRemove': script('a=1 a'),
    'testSetRemoveSet': script('a=1 a a=2'),
    'testRemoveRemove': script('a a'),
    'testSetTwo': script('a=1 b=2'),
    'testChangeTwo': script('a=1 b=2 b=3 a=4'),
    'testSetRemoveThree': script('a=1 b=2 c=3 b a c'),
    'testEmptyValue': script('a='),
    'testWeirdKeys': () =>
      check([
        ...ODD_KEYS.map((key): Change => [key, `of ${key}`]),
        ...ODD_KEYS.map((key): Change => [key, null]),
      ]),
    'testQuota': () => {
      const mechanism = state.getMechanism();
      const text = 'ж'.repeat(state.getMinimumQuota());
      mechanism.set('a', text);
      const {length} = mechanism.get('a') ?? '';
      mechanism.remove('a');
      assertEquals('The length of a long value', text.length, length);
    },
  };
}
