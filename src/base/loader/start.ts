/** @fileoverview The debug loader: its controls, and its first request. */

import {basePath} from '../base-path.js';
import {global} from '../global.js';
import {isProvided} from '../namespaces.js';
import '../require.js';
import {debugLoader, normalizePath} from './debug-loader.js';
import type {DependencyFactory} from './module-dependencies.js';
import {inHtmlDocument} from './page.js';

/** Sets what creates the dependencies of later `goog.addDependency` calls. */
export function setDependencyFactory(factory: DependencyFactory): void {
  debugLoader.factory = factory;
}

/** Loads the library's own deps.js. base.js does so by itself, unless `CLOSURE_NO_DEPS` is set. */
export function loadClosureDeps(): void {
  debugLoader.queue.add([
    debugLoader.factory.createDependency(
      normalizePath(`${basePath}deps.js`),
      'deps.js',
      [],
      [],
      {},
    ),
  ]);
}

/** Loads `names`, and calls `callback` in a later task, when they have all run. */
export function bootstrap(names: string[], callback: () => any): void {
  let remaining = names.length + 1;
  const countDown = () => {
    if (!--remaining) global.setTimeout(callback, 0);
  };
  for (const name of names) {
    if (isProvided(name)) countDown();
    else debugLoader.load_(name).onLoad(countDown);
  }
  countDown();
}

if (!global['CLOSURE_NO_DEPS'] && (global['CLOSURE_IMPORT_SCRIPT'] || inHtmlDocument()))
  loadClosureDeps();
