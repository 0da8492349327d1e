/**
 * @fileoverview Gives each test new singletons.
 * @provide goog.testing.singleton
 */

import {addSingletonGetter as addGetter, getObjectByName} from '../../base/base.js';
import {instantiatedSingletons} from '../singleton/singleton.js';

/** Makes the next `getInstance` of a class construct again. */
export function reset(type: any): void {
  delete type.instance_;
}

/** Resets every singleton. Those of `goog.addSingletonGetter` are known only to uncompiled code. */
export function resetAll(): void {
  const ofBase: any[] = getObjectByName('goog.instantiatedSingletons_') ?? [];
  for (const type of ofBase.splice(0).concat(instantiatedSingletons.splice(0))) reset(type);
}

/** @deprecated Use `goog.addSingletonGetter`. */
export function addSingletonGetter(type: any): void {
  addGetter(type);
}
