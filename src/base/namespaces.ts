/** @fileoverview The registry of namespaces, and `goog.provide`. */

import {DISALLOW_TEST_ONLY_CODE} from './defines.js';
import {exportPath, getObjectByName} from './exports.js';
import {COMPILED, global} from './global.js';

/** The kinds of module, as deps.js spells them. */
export enum ModuleType {
  ES6 = 'es6',
  GOOG = 'goog',
}

/** What is known of the module that is being evaluated. */
export interface ModuleState {
  type: ModuleType;
  moduleName: string;
  declareLegacyNamespace?: boolean;
  /** Whether its name so far only led to other namespaces. */
  wasImplicit?: boolean;
  /** Whether it is still on its way, so that plain scripts may run meanwhile. */
  isAwaited?: boolean;
}

/** The module that is being evaluated, if any. */
export let moduleLoaderState: ModuleState | null = null;

/** The modules that have run, by name. */
export const loadedModules: {[name: string]: {exports: any; type: ModuleType; moduleId: string}} =
  COMPILED ? {} : Object.create(null);

/** The names that exist only as the way to a longer one: `a.b` after `goog.provide('a.b.c')`. */
export const implicitNamespaces: {[name: string]: boolean} = {'goog.module': true};

/** Makes `state` current, and returns the one that it replaces. */
export function swapModuleState(state: ModuleState | null): ModuleState | null {
  const previous = moduleLoaderState;
  moduleLoaderState = state;
  return previous;
}

/** Records the exports of a module that has run. */
export function registerModule(name: string, exported: unknown, type: ModuleType): void {
  loadedModules[name] = {exports: exported, type, moduleId: name};
}

/** Tells whether an ES module is running, natively or as transpiled by the compiler. */
export function isInEs6ModuleLoader(): boolean {
  return (
    moduleLoaderState?.type === ModuleType.ES6 || !!global['$jscomp']?.['getCurrentModulePath']?.()
  );
}

/** Tells whether a goog.module is running. */
export function isInGoogModuleLoader(): boolean {
  return moduleLoaderState?.type === ModuleType.GOOG;
}

/** Tells whether a module of either kind is running. */
export function isInModuleLoader(): boolean {
  return isInGoogModuleLoader() || isInEs6ModuleLoader();
}

/** Tells whether some file has declared `name`. */
export function isProvided(name: string): boolean {
  if (name in loadedModules) return true;
  const value = implicitNamespaces[name] === true ? null : getObjectByName(name);
  return (
    value !== null &&
    value !== (Object.prototype as {[key: string]: unknown})[name.slice(name.lastIndexOf('.') + 1)]
  );
}

/** All of `name` before its last dot. */
export function parentNamespace(name: string): string {
  return name.substring(0, name.lastIndexOf('.'));
}

/** Creates the global path `name`, as `exportPath` does, and notes which parts of it are only implied. */
export function constructNamespace(name: string, value?: unknown, overwrite?: boolean): void {
  if (!COMPILED) {
    delete implicitNamespaces[name];
    for (let up = parentNamespace(name); up && !getObjectByName(up); up = parentNamespace(up)) {
      implicitNamespaces[up] = true;
    }
  }
  exportPath(name, value, overwrite);
}

/** Throws `message` if a module is running. */
function refuseInModule(message: string): void {
  if (isInModuleLoader() && !moduleLoaderState?.isAwaited) throw new Error(message);
}

/** Declares that this script defines the global namespace `name`, and creates it. */
export function provide(name: string): void {
  refuseInModule('goog.provide cannot be used within a module.');
  if (!COMPILED && isProvided(name)) throw new Error(`Namespace "${name}" already declared.`);
  constructNamespace(name);
}

/**
 * Runs `body`, in which a script can give namespaces short names.
 * @deprecated Use `goog.module`.
 * @closure param {function()} body
 */
export function scope(body: () => void): void {
  refuseInModule('goog.scope is not supported within a module.');
  body.call(global);
}

/** Marks this file as being for tests, and throws if it reaches a production build. */
export function setTestOnly(message?: string): void {
  if (DISALLOW_TEST_ONLY_CODE) {
    throw new Error(
      `Importing test-only code into non-debug environment${message ? `: ${message}` : '.'}`,
    );
  }
}

/**
 * Lets annotations name a type that may be absent from the compilation.
 * @deprecated Use `goog.requireType`.
 */
export function forwardDeclare(name: string): void {}
