/** @fileoverview The implementation that `eventTargetTester` is checking. */

import {Event as GoogEvent} from './event.js';

/** What `listen` gives. `NUMBER` stands for a key of any type. */
export enum KeyType {
  NUMBER = 0,
  UNDEFINED = 1,
}

/** What `unlisten` gives. */
export enum UnlistenReturnType {
  BOOLEAN = 0,
  UNDEFINED = 1,
}

/** The types of the tests' events. */
export enum EventType {
  A = 'tester_a',
  B = 'tester_b',
  C = 'tester_c',
}

/** An event of type `A`, with a class of its own. */
export class TestEvent extends GoogEvent {
  constructor() {
    super(EventType.A);
  }
}

/** Each function is like that of `goog.events`, or null if the implementation has none. */
export type Subject = {
  targets: any[];
  listen: Function;
  unlisten: Function;
  dispatch: Function;
  unlistenByKey: Function | null;
  listenOnce: Function | null;
  removeAll: Function | null;
  getListeners: Function | null;
  getListener: Function | null;
  hasListener: Function | null;
  givesKeys: boolean;
  reportsUnlisten: boolean;
  takesObjects: boolean;
};

let installed: Subject | null = null;

export function setSubject(next: Subject): void {
  installed = next;
}

export function subject(): Subject {
  if (!installed) throw new Error('Call goog.events.eventTargetTester.setUp before each test.');
  return installed;
}
