/** @fileoverview `goog.module`, and the names of ES modules. */

import {getObjectByName, setMember} from './exports.js';
import {COMPILED, global} from './global.js';
import {SEAL_MODULE_EXPORTS} from './loading-defines.js';
import {wrapModule} from './module-wrapper.js';
import {
  constructNamespace,
  implicitNamespaces,
  isInEs6ModuleLoader,
  isInGoogModuleLoader,
  isProvided,
  loadedModules,
  moduleLoaderState,
  ModuleType,
  parentNamespace,
  registerModule,
  swapModuleState,
  type ModuleState,
} from './namespaces.js';
import {createTrustedTypesPolicy, globalEval} from './scripts.js';
import {isObject} from './values.js';

/** Declares that this file is the module `name`: it has a scope of its own, and publishes through `exports`. */
export function declareModule(name: string): void {
  if (typeof name !== 'string' || !/^[A-Za-z_$][\w.$]*$/.test(name))
    throw new Error('Invalid module identifier');
  if (!isInGoogModuleLoader()) {
    throw new Error(
      `Module ${name} has been loaded incorrectly. A goog.module cannot run as a plain script: ` +
        'load it with goog.require, or wrap it in goog.loadModule.',
    );
  }
  const state = moduleLoaderState!;
  if (state.moduleName) throw new Error('goog.module may only be called once per module.');
  state.moduleName = name;
  // A module may stand for a member of its parent, as goog.Uri.QueryData does.
  const isMemberAlias = !(name in loadedModules) && parentNamespace(name) in loadedModules;
  if (isProvided(name) && !isMemberAlias) throw new Error(`Namespace "${name}" already declared.`);
  state.wasImplicit = implicitNamespaces[name] === true;
  delete implicitNamespaces[name];
}

/** The exports of a loaded module or the value of a provided namespace, or else null. */
declareModule.get = function (name: string): any {
  return declareModule.getInternal_(name);
};

/** `goog.module.get` under a name that the compiler does not rewrite. */
declareModule.getInternal_ = function (name: string): any {
  if (name in loadedModules) return loadedModules[name].exports;
  return implicitNamespaces[name] ? null : getObjectByName(name);
};

/** Also publishes this module's exports as a global namespace, for `goog.provide` files. */
declareModule.declareLegacyNamespace = function (): void {
  if (!isInGoogModuleLoader())
    throw new Error('goog.module.declareLegacyNamespace must be called from within a goog.module');
  if (!moduleLoaderState!.moduleName)
    throw new Error('goog.module must be called prior to goog.module.declareLegacyNamespace.');
  moduleLoaderState!.declareLegacyNamespace = true;
};

/** Gives this ES module a name by which `goog.require` finds it. */
export function declareModuleId(name: string): void {
  if (!COMPILED) {
    if (!isInEs6ModuleLoader())
      throw new Error('goog.declareModuleId may only be called from within an ES6 module');
    if (moduleLoaderState?.moduleName)
      throw new Error('goog.declareModuleId may only be called once per module.');
    if (name in loadedModules) throw new Error(`Module with namespace "${name}" already exists.`);
  }
  if (moduleLoaderState) {
    moduleLoaderState.moduleName = name;
  } else {
    const runtime = global['$jscomp'];
    registerModule(name, runtime['require'](runtime['getCurrentModulePath']()), ModuleType.ES6);
  }
}

/** Made on first use; null where there is none to be had. */
let evalPolicy: any = undefined;

/** Evaluates `code` globally, also in a page that enforces Trusted Types. */
export function evaluateTrusted(code: string): void {
  if (evalPolicy === undefined) evalPolicy = createTrustedTypesPolicy('goog#base#devonly#eval');
  globalEval(evalPolicy ? evalPolicy.createScript(code) : code);
}

/** Puts the exports of a module with a legacy namespace at their global name. */
function publishLegacyNamespace(state: ModuleState, exported: any, isOwnValue: boolean): void {
  const name = state.moduleName;
  // The library's namespaces are their modules' very exports, so that a stub on one reaches its users.
  const replaces = isOwnValue || (!!state.wasImplicit && name.lastIndexOf('goog.', 0) === 0);
  if (replaces && state.wasImplicit && isObject(exported)) {
    const children = getObjectByName(name);
    for (const key in children) if (!(key in exported)) setMember(exported, key, children[key]);
  }
  constructNamespace(name, exported, replaces);
}

/**
 * Runs a goog.module, given as source text or as a function from the empty exports to the final ones.
 * @closure param {function(?):?|string} definition
 */
export function loadModule(definition: ((exported: any) => any) | string): void {
  if (typeof definition === 'string') return evaluateTrusted(wrapModule(definition));
  if (typeof definition !== 'function') throw new Error('Invalid module definition');
  const state: ModuleState = {type: ModuleType.GOOG, moduleName: '', declareLegacyNamespace: false};
  const previous = swapModuleState(state);
  try {
    const empty = {};
    // A typedef has no value, but its namespace exists.
    const exported = definition(empty) ?? empty;
    if (!state.moduleName) throw new Error('Invalid module name ""');
    if (state.declareLegacyNamespace) {
      publishLegacyNamespace(state, exported, exported !== empty);
    } else if (
      SEAL_MODULE_EXPORTS &&
      typeof exported === 'object' &&
      exported !== getObjectByName(state.moduleName)
    ) {
      Object.seal(exported);
    }
    registerModule(state.moduleName, exported, ModuleType.GOOG);
  } finally {
    swapModuleState(previous);
  }
}
