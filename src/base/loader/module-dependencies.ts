/** @fileoverview The debug loader: the kinds of module. */

import {global} from '../global.js';
import {ASSUME_ES_MODULES_TRANSPILED} from '../loading-defines.js';
import {wrapModule} from '../module-wrapper.js';
import {moduleLoaderState, ModuleType} from '../namespaces.js';
import {Dependency, type LoadController} from './dependency.js';
import {callbackExpression, loadFileSync, runScript, withSourceUrl} from './page.js';

/** A file whose text is fetched and changed before it runs. */
export abstract class TransformedDependency extends Dependency {
  /** Turns the file's text into a script. */
  abstract transform(contents: string): string;

  override load(controller: LoadController): void {
    const contents = loadFileSync(this.path);
    if (contents === null) {
      throw new Error(
        `Could not fetch ${this.path}. A module must be served over HTTP, with CORS if from another origin.`,
      );
    }
    const code = withSourceUrl(this.transform(contents), this.path);
    const importScript = global['CLOSURE_IMPORT_SCRIPT'];
    if (!importScript) runScript(code);
    else if (!importScript('', code)) return controller.pause();
    controller.loaded();
  }
}

/** A goog.module file. */
export class GoogModuleDependency extends TransformedDependency {
  transform(contents: string): string {
    return wrapModule(contents);
  }
}

/** An ES module that the compiler has turned into a script, which registers itself with the compiler's runtime. */
export class PreTranspiledEs6ModuleDependency extends TransformedDependency {
  transform(contents: string): string {
    return contents;
  }

  override load(controller: LoadController): void {
    // The runtime evaluates a module when it is first asked for.
    this.onLoad(() => global['$jscomp']['require'](this.getPathName()));
    super.load(controller);
  }
}

/** An ES module that the platform evaluates. */
export class Es6ModuleDependency extends Dependency {
  override load(controller: LoadController): void {
    // Gives a module's exports, or a promise of them. The files of bootstrap/ set it.
    const importModule = global['CLOSURE_IMPORT_MODULE'];
    if (!importModule && global['CLOSURE_IMPORT_SCRIPT']) return super.load(controller);

    controller.setModuleState(ModuleType.ES6);
    const state = moduleLoaderState!;
    const register = (exported: unknown) => {
      controller.registerEs6ModuleExports(this.path, exported, state.moduleName);
      controller.clearModuleState();
      controller.loaded();
    };
    const accept = (result: unknown) => {
      if (!(result instanceof Promise)) return register(result);
      state.isAwaited = true;
      controller.pause();
      const fail = (error: unknown) => {
        controller.clearModuleState();
        throw error;
      };
      void result.then(register, fail).finally(controller.resume);
    };
    if (importModule) return accept(importModule(this.path));
    // As text, because the compiler cannot lower `import()`.
    runScript(
      `${callbackExpression(accept)}(import(${JSON.stringify(new URL(this.path, document.baseURI!).href)}));`,
    );
  }
}

/** Chooses how each file of deps.js is loaded. */
export class DependencyFactory {
  /** The dependency for one line of deps.js. */
  createDependency(
    path: string,
    relativePath: string,
    provides: string[],
    requires: string[],
    loadFlags: {[flag: string]: string},
  ): Dependency {
    const es6 = ASSUME_ES_MODULES_TRANSPILED
      ? PreTranspiledEs6ModuleDependency
      : Es6ModuleDependency;
    const type = loadFlags['module'];
    const kind =
      type === ModuleType.GOOG ? GoogModuleDependency : type === ModuleType.ES6 ? es6 : Dependency;
    return new kind(path, relativePath, provides, requires, loadFlags);
  }
}
