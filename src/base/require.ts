/** @fileoverview `goog.require`, and the dependency list behind it. */

import {COMPILED, global} from './global.js';
import {debugLoader} from './loader/debug-loader.js';
import {DEPENDENCIES_ENABLED} from './loading-defines.js';
import {declareModule} from './modules.js';
import {isInModuleLoader, isProvided, loadedModules, parentNamespace} from './namespaces.js';

/**
 * Says what the file at `path`, from base.js, provides and requires.
 * `loadFlags.module` is `goog` or `es6` for a module; `true` is short for the former.
 */
export function addDependency(
  path: string,
  provides: string[],
  requires: string[],
  loadFlags?: boolean | {[flag: string]: string},
): void {
  if (!COMPILED && DEPENDENCIES_ENABLED)
    debugLoader.addDependency(path, provides, requires, loadFlags);
}

/**
 * Loads the file that provides `name`, after all that it requires. In a module, gives its exports.
 * While a page is being parsed, a plain script runs only after the calling one has ended.
 */
export function requireNamespace(name: string): any {
  if (COMPILED) return undefined;
  if (DEPENDENCIES_ENABLED && !isProvided(name)) {
    // A joined script has no deps.js, and may still require a member that its namespace has since dropped.
    const parent = parentNamespace(name);
    const isStale = parent in loadedModules && !debugLoader.knowsFiles;
    if (isStale) global.console.error(`goog.require could not find: ${name}`);
    else debugLoader.load_(name);
  }
  return isInModuleLoader() && isProvided(name) ? declareModule.getInternal_(name) : null;
}

/** Lets annotations use the types of `name`. Loads nothing. */
export function requireType(name: string): any {
  return {};
}
