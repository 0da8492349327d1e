/** @fileoverview Every public name of base.js. */

export * from './base.js';
export * from './call-parent.js';
export * from './define-class.js';
export * from './loading-defines.js';
export {forwardDeclare, ModuleType, provide, scope, setTestOnly} from './namespaces.js';
export {declareModule as module, declareModuleId, loadModule} from './modules.js';
export {basePath} from './base-path.js';
export {addDependency, requireNamespace as require, requireType} from './require.js';
export * from './loader/dependency.js';
export * from './loader/module-dependencies.js';
export * from './loader/start.js';
