/** @fileoverview The debug loader: the dependency graph. */

import {basePath} from '../base-path.js';
import {isProvided, ModuleType} from '../namespaces.js';
import type {Dependency} from './dependency.js';
import {LoadQueue} from './load-queue.js';
import {DependencyFactory} from './module-dependencies.js';

/** `path` without its `.` segments, and without the `..` segments that can be resolved. */
export function normalizePath(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split('/')) {
    const last = kept[kept.length - 1];
    if (segment === '..' && last && last !== '..') kept.pop();
    else if (segment !== '.') kept.push(segment);
  }
  return kept.join('/');
}

/** Knows what each file provides and requires. ClojureScript's tools use the members that end in `_`. */
export class DebugLoader {
  /** The files, by path. */
  readonly dependencies_: {[path: string]: Dependency} = Object.create(null);
  /** The path behind each namespace, and behind each path as deps.js gives it. */
  readonly idToPath_: {[id: string]: string} = Object.create(null);
  /** The paths that have been queued. */
  readonly written_: {[path: string]: boolean} = Object.create(null);
  /** Whether any file has been added, as by a deps.js. */
  knowsFiles: boolean = false;
  factory: DependencyFactory = new DependencyFactory();
  readonly queue: LoadQueue = new LoadQueue((file) => void delete this.written_[file.path]);

  /** See `goog.addDependency`. */
  addDependency(
    path: string,
    provides: string[],
    requires: string[],
    flags?: boolean | {[flag: string]: string},
  ): void {
    const relativePath = path.replace(/\\/g, '/');
    const fullPath = normalizePath(basePath + relativePath);
    const loadFlags = (flags === true ? {'module': ModuleType.GOOG} : flags || {}) as {
      [flag: string]: string;
    };
    this.dependencies_[fullPath] = this.factory.createDependency(
      fullPath,
      relativePath,
      provides || [],
      requires,
      loadFlags,
    );
    this.knowsFiles = true;
    for (const id of [relativePath].concat(provides || [])) this.idToPath_[id] = fullPath;
  }

  /** The path of the file that a namespace or a path stands for, or null. */
  getPathFromDeps_(id: string): string | null {
    return this.idToPath_[id] ?? (id in this.dependencies_ ? id : null);
  }

  /** Loads the file that provides `name`, after what it requires, and returns it. */
  load_(name: string): Dependency {
    const file = this.fileOf(name, '');
    const files = this.plan(name, file);
    for (const {path} of files) this.written_[path] = true;
    this.queue.add(files);
    return file;
  }

  private fileOf(id: string, requiredBy: string): Dependency {
    const path = this.getPathFromDeps_(id);
    if (path !== null) return this.dependencies_[path];
    const origin = requiredBy && ` (required by ${requiredBy})`;
    throw new Error(
      `goog.require could not find: ${id}${origin}. No deps.js that has loaded lists it.`,
    );
  }

  /** The files that `root` still needs, each after its own. A loop, as a chain of requires can be long. */
  private plan(name: string, root: Dependency): Dependency[] {
    const ordered = new Set<Dependency>();
    const trail = this.written_[root.path] ? [] : [{id: name, file: root, next: 0}];
    const entered = new Set([root]);
    while (trail.length) {
      const step = trail[trail.length - 1];
      const id = step.file.requires[step.next++];
      if (id === undefined) ordered.add(trail.pop()!.file);
      if (id === undefined || isProvided(id)) continue;

      const file = this.fileOf(id, step.file.relativePath);
      if (this.written_[file.path] || ordered.has(file) || file === step.file) continue;
      if (!entered.has(file)) {
        entered.add(file);
        trail.push({id, file, next: 0});
        continue;
      }
      const cycle = trail.slice(trail.findIndex((earlier) => earlier.file === file));
      // ES modules may import each other.
      if (cycle.some((part) => part.file.loadFlags['module'] !== ModuleType.ES6)) {
        throw new Error(
          `Circular dependency: ${cycle.map((part) => part.id).join(' -> ')} -> ${id}`,
        );
      }
    }
    return Array.from(ordered);
  }
}

/** The one loader. */
export const debugLoader: DebugLoader = new DebugLoader();
