/**
 * @fileoverview What a module manager needs of whatever fetches code.
 * @provide goog.module.AbstractModuleLoader = AbstractModuleLoader
 */

import type {ModuleInfo} from './moduleinfo.js';

/** For each module, the set of those that should load with it although it does not depend on them. */
export type ExtraEdgesMap = {[from: string]: {[to: string]: boolean}};

/** The details of one request for modules. */
export interface LoadOptions {
  /** Only for a loader that `supportsExtraEdges`. */
  extraEdges?: ExtraEdgesMap;
  /** Whether to go past caches, since the last reply was corrupt. */
  forceReload?: boolean;
  /** Takes the HTTP status, if there is one. */
  onError?: (status: number | null) => void;
  /** Runs after the code has. */
  onSuccess?: () => void;
  /** Runs if the loader gives up waiting. */
  onTimeout?: () => void;
}

/**
 * Fetches and runs the code of modules.
 * @closure interface
 */
export interface AbstractModuleLoader {
  /** Whether it heeds the option `extraEdges`. */
  supportsExtraEdges?: boolean;

  /** Fetches these modules, and runs them in this order. */
  loadModules(ids: string[], infos: {[id: string]: ModuleInfo}, options?: LoadOptions): void;

  /** Fetches a module for a later `loadModules`, without running it. */
  prefetchModule(id: string, info: ModuleInfo): void;
}
