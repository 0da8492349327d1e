/**
 * @fileoverview Tests that two mechanisms keep their entries apart.
 * @provide goog.storage.mechanism.mechanismSeparationTests
 */

import {assertHolds, assertLacks, fill} from './_checks.js';
import type {IterableMechanism} from './iterablemechanism.js';

/** Gives tests to spread into a suite. Each needs the two to be empty. */
export function register(state: {
  getMechanism: () => IterableMechanism;
  getMechanismSeparate: () => IterableMechanism;
}): any {
  const hides = (writer: IterableMechanism, reader: IterableMechanism) => {
    fill(writer, ['a']);
    assertHolds(reader, []);
    assertLacks(reader, ['a']);
  };
  const keeps = (drop: (other: IterableMechanism) => void) => () => {
    const other = state.getMechanismSeparate();
    fill(state.getMechanism(), ['a']);
    other.set('a', 'something else');
    drop(other);
    assertHolds(other, []);
    assertHolds(state.getMechanism(), ['a']);
  };
  return {
    'testSeparateSet': () => hides(state.getMechanism(), state.getMechanismSeparate()),
    'testSeparateSetInverse': () => hides(state.getMechanismSeparate(), state.getMechanism()),
    'testSeparateRemove': keeps((other) => other.remove('a')),
    'testSeparateClean': keeps((other) => other.clear()),
  };
}
