/**
 * @fileoverview The program's one module manager.
 * @provide goog.loader.activeModuleManager
 */

import {assert} from '../asserts/asserts.js';
import type {AbstractModuleManager} from './abstractmodulemanager.js';

let active: AbstractModuleManager | null = null;
let makeDefault: (() => AbstractModuleManager) | null = null;
const setUpSteps: Array<(manager: AbstractModuleManager) => unknown> = [];

function activeOrDefault(): AbstractModuleManager | null {
  if (!active && makeDefault) set(makeDefault());
  return active;
}

/** The manager. If none is set, the default is made. */
export function get(): AbstractModuleManager {
  const manager = activeOrDefault();
  assert(manager, 'The module manager has not yet been set.');
  return manager!;
}

/** Sets the manager, which can be done once. */
export function set(manager: AbstractModuleManager): void {
  assert(!active, 'The module manager cannot be redefined.');
  active = manager;
  setUpSteps.splice(0).forEach((step) => step(manager));
}

/** Says how to make a manager if one is needed before any is set. */
export function setDefault(make: () => AbstractModuleManager): void {
  makeDefault = make;
}

/** Passes the manager to `step`, now or when there is one. */
export function configure(step: (manager: AbstractModuleManager) => unknown): void {
  if (active) step(active);
  else setUpSteps.push(step);
}

/** Tells the manager, if there is one, that a module's code begins. */
export function beforeLoadModuleCode(id: string): void {
  active?.beforeLoadModuleCode(id);
}

/** Tells the manager, if there is one, that a module's code has ended. */
export function setLoaded(): void {
  active?.setLoaded();
}

/** Calls `setAllModuleInfoString`, if there is a manager or a default. */
export function maybeInitialize(info?: string, arriving?: string[]): void {
  activeOrDefault()?.setAllModuleInfoString(info, arriving);
}

/** Forgets the manager, for tests. The default stays. */
export function reset(): void {
  active = null;
  setUpSteps.length = 0;
}
