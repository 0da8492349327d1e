/**
 * @fileoverview Tests of the contract of `goog.events.Listenable`, for any way of listening and dispatching.
 * @provide goog.events.eventTargetTester
 */

import {dispose} from '../disposable/dispose.js';
import {pure} from '../reflect/_pure.js';
import {assertEquals} from '../testing/asserts.js';
import {recordFunction} from '../testing/recordfunction.js';
import {makeTests} from './_tester-checks.js';
import {KeyType, setSubject, subject, UnlistenReturnType} from './_tester-subject.js';

export {EventType, KeyType, TestEvent, UnlistenReturnType} from './_tester-subject.js';

/** The property of a listener that says whether `assertListenerIsCalled` has seen it. */
export const ALREADY_CHECKED_PROP: string = '__alreadyChecked';
/** The property that has the count which was asserted then. */
export const NUM_CALLED_PROP: string = '__numCalled';

/** The tests, to spread into a suite that calls `setUp` and `tearDown`. */
export const commonTests: any = pure(() => makeTests());

const STOCK = 10;

let recorders: any[] = [];

/**
 * Makes ten targets and ten listeners. The functions have the signatures of those in `goog.events`, but
 * `unlistenByKey` takes the target first. A test that needs one which is null passes at once.
 */
export function setUp(
  createTarget: () => any,
  listen: Function,
  unlisten: Function,
  unlistenByKey: Function | null,
  listenOnce: Function | null,
  dispatch: Function,
  removeAll: Function | null,
  getListeners: Function | null,
  getListener: Function | null,
  hasListener: Function | null,
  keyType: KeyType,
  unlistenReturnType: UnlistenReturnType,
  takesObjects: boolean,
): void {
  recorders = Array.from({length: STOCK}, () => createListener());
  setSubject({
    targets: Array.from({length: STOCK}, () => createTarget()),
    givesKeys: keyType === KeyType.NUMBER,
    reportsUnlisten: unlistenReturnType === UnlistenReturnType.BOOLEAN,
    dispatch,
    getListener,
    getListeners,
    hasListener,
    listen,
    listenOnce,
    removeAll,
    takesObjects,
    unlisten,
    unlistenByKey,
  });
}

/** Disposes of the targets. */
export function tearDown(): void {
  for (const target of subject().targets) dispose(target);
}

/** The targets that `setUp` made. */
export function getTargets(): any[] {
  return subject().targets;
}

/** The listeners that `setUp` made. */
export function getListeners(): any[] {
  return recorders;
}

/** A listener that records its calls, and hands them to `action`. */
export function createListener(action?: Function): any {
  return recordFunction(action);
}

/** Gives `count`, as in `assertListenerIsCalled(listener, times(2))`. */
export function times(count: number): number {
  return count;
}

/** `listener` must have had `count` calls. */
export function assertListenerIsCalled(listener: any, count: number): void {
  assertEquals(
    'Listeners is not called the correct number of times.',
    count,
    listener.getCallCount(),
  );
  Object.assign(listener, {[ALREADY_CHECKED_PROP]: true, [NUM_CALLED_PROP]: count});
}

/** The listeners of `setUp` must have had no calls but those that were asserted. */
export function assertNoOtherListenerIsCalled(): void {
  recorders.forEach((listener, at) => {
    const count = listener[ALREADY_CHECKED_PROP] ? listener[NUM_CALLED_PROP] : 0;
    assertEquals(`Listeners ${at} is unexpectedly called.`, count, listener.getCallCount());
  });
}

/** Makes those listeners forget their calls. */
export function resetListeners(): void {
  for (const listener of recorders) {
    listener[ALREADY_CHECKED_PROP] = false;
    listener.reset();
  }
}
