/**
 * @fileoverview Tests that two mechanisms have the same entries.
 * @provide goog.storage.mechanism.mechanismSharingTests
 */

import {assertHolds, assertLacks, fill} from './_checks.js';
import type {IterableMechanism} from './iterablemechanism.js';

/** Gives tests to spread into a suite. Each needs the two to be empty. */
export function register(state: {
  getMechanism: () => IterableMechanism;
  getMechanismShared: () => IterableMechanism;
}): any {
  const sees = (writer: IterableMechanism, reader: IterableMechanism) => {
    fill(writer, ['a']);
    assertHolds(reader, ['a']);
  };
  const loses = (drop: (other: IterableMechanism) => void) => () => {
    sees(state.getMechanism(), state.getMechanismShared());
    drop(state.getMechanismShared());
    assertHolds(state.getMechanism(), []);
    assertLacks(state.getMechanism(), ['a']);
  };
  return {
    'testSharedSet': () => sees(state.getMechanism(), state.getMechanismShared()),
    'testSharedSetInverse': () => sees(state.getMechanismShared(), state.getMechanism()),
    'testSharedRemove': loses((other) => other.remove('a')),
    'testSharedClean': loses((other) => other.clear()),
  };
}
