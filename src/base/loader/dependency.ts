/** @fileoverview The debug loader: a file to load. */

import {global} from '../global.js';
import type {ModuleType} from '../namespaces.js';
import {
  appendScript,
  canRunInline,
  canWriteScripts,
  inHtmlDocument,
  loadFileSync,
  runScript,
  withSourceUrl,
  writeScript,
} from './page.js';

/** How a dependency that is loading talks to the loader. */
export interface LoadController {
  /** Holds back the files that follow. Call it before `load` returns. */
  pause(): void;
  /** Lets the files that follow load. */
  resume(): void;
  /** Says that the file has run. Call it once. */
  loaded(): void;
  /** The files that have begun to load and not finished. */
  pending(): Dependency[];
  /** Publishes an ES module's exports under the name that it declared, if it did. */
  registerEs6ModuleExports(path: string, exported: any, name?: string): void;
  /** Says that a module of this kind is about to run. */
  setModuleState(type: ModuleType): void;
  /** Says that the module has run. */
  clearModuleState(): void;
  /** Calls `callback` when the files before this one have finished. */
  defer(callback: Function): void;
  /** Tells whether all that the file requires has run. */
  areDepsLoaded(): boolean;
}

/** A plain script that deps.js lists, and the base of the other kinds of file. */
export class Dependency {
  /** Where the file is fetched from. */
  readonly path: string;
  /** Its path as deps.js gives it. */
  readonly relativePath: string;
  readonly provides: string[];
  readonly requires: string[];
  readonly loadFlags: {[flag: string]: string};
  /** Null once the file has run. */
  private listeners: Array<() => void> | null = [];

  constructor(
    path: string,
    relativePath: string,
    provides: string[],
    requires: string[],
    loadFlags: {[flag: string]: string},
  ) {
    this.path = path;
    this.relativePath = relativePath;
    this.provides = provides;
    this.requires = requires;
    this.loadFlags = loadFlags;
  }

  /** The path without a scheme, a host and the slash after it. */
  getPathName(): string {
    return this.path.replace(/^.*?:\/\/([^/]*\/)?/, '');
  }

  /** Calls `listener` when the file has run, or now if it has. */
  onLoad(listener: () => void): void {
    if (this.listeners) this.listeners.push(listener);
    else listener();
  }

  /** Marks the file as having run. */
  loaded(): void {
    const listeners = this.listeners ?? [];
    this.listeners = null;
    listeners.forEach((listener) => listener());
  }

  /** Runs the file, now or later, and tells `controller`. */
  load(controller: LoadController): void {
    const importScript = global['CLOSURE_IMPORT_SCRIPT'];
    if (importScript) return importScript(this.path) ? controller.loaded() : controller.pause();
    if (!inHtmlDocument()) {
      throw new Error(
        `Cannot load ${this.path} outside a page: start from a file of bootstrap/, or set CLOSURE_IMPORT_SCRIPT.`,
      );
    }
    const addTag = canWriteScripts() ? writeScript : appendScript;
    // Reading the text makes goog.require synchronous. Another origin may allow only a script tag.
    const code = addTag === appendScript && canRunInline() ? loadFileSync(this.path) : null;
    if (code !== null) {
      runScript(withSourceUrl(code, this.path));
      return controller.loaded();
    }
    controller.pause();
    addTag(this.path, () => {
      controller.loaded();
      controller.resume();
    });
  }
}
