/** @fileoverview The debug loader: running files one after another. */

import {moduleLoaderState, ModuleType, registerModule, swapModuleState} from '../namespaces.js';
import type {Dependency, LoadController} from './dependency.js';

/** Starts each file when the one before it allows. */
export class LoadQueue {
  /** The files that have not been started, the next one last. */
  private waiting: Dependency[] = [];
  private readonly pending: Dependency[] = [];
  private readonly deferred = new Map<Dependency, Function>();
  private isPaused = false;
  /** How many files are in their `load` method. */
  private depth = 0;
  private readonly onAbandoned: (dependency: Dependency) => void;

  /** `onAbandoned` hears of each file that will not run because it, or one before it, threw. */
  constructor(onAbandoned: (dependency: Dependency) => void) {
    this.onAbandoned = onAbandoned;
  }

  /** Loads `files` in order. A file that is running gets what it asks for before the others go on. */
  add(files: Dependency[]): void {
    const next = files.slice().reverse();
    const floor = this.depth ? this.waiting.length : 0;
    this.waiting = this.depth ? this.waiting.concat(next) : next.concat(this.waiting);
    this.drain(floor);
  }

  private drain(floor: number): void {
    while (this.waiting.length > floor && !this.isPaused) this.start(this.waiting.pop()!);
  }

  private start(file: Dependency): void {
    // The file does not run inside the module that asked for it.
    const outer = swapModuleState(null);
    this.pending.push(file);
    this.depth++;
    try {
      file.load(this.controllerFor(file));
    } catch (error) {
      this.finish(file);
      swapModuleState(null);
      this.waiting.splice(0).concat(file).forEach(this.onAbandoned);
      throw error;
    } finally {
      this.depth--;
      if (outer || !moduleLoaderState?.isAwaited) swapModuleState(outer);
    }
  }

  private finish(file: Dependency): void {
    const at = this.pending.indexOf(file);
    if (at >= 0) this.pending.splice(at, 1);
    const oldest = this.pending[0];
    const callback = this.deferred.get(oldest);
    if (this.deferred.delete(oldest)) callback!();
  }

  private controllerFor(file: Dependency): LoadController {
    return {
      pause: () => void (this.isPaused = true),
      resume: () => {
        this.isPaused = false;
        if (!this.depth) this.drain(0);
      },
      loaded: () => {
        if (this.pending.indexOf(file) < 0) throw new Error('Double call to loaded.');
        this.finish(file);
        file.loaded();
      },
      pending: () => this.pending.slice(),
      registerEs6ModuleExports: (_path: string, exported: any, name?: string) => {
        if (name) registerModule(name, exported, ModuleType.ES6);
      },
      setModuleState: (type: ModuleType) => void swapModuleState({type, moduleName: ''}),
      clearModuleState: () => void swapModuleState(null),
      defer: (callback: Function) =>
        void (this.pending[0] === file ? callback() : this.deferred.set(file, callback)),
      areDepsLoaded: () => this.pending[0] === file,
    };
  }
}
