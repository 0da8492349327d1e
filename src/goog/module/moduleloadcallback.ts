/**
 * @fileoverview A callback that waits for a module.
 * @provide goog.module.ModuleLoadCallback = ModuleLoadCallback
 */

import * as entryPointRegistry from '../debug/entrypointregistry.js';

/**
 * Runs at most once, and can be called off.
 * @final
 */
export class ModuleLoadCallback {
  private callback: Function | null;
  private scope: object | null;

  constructor(callback: Function, scope?: object | null) {
    this.callback = callback;
    this.scope = scope || null;
  }

  /** Calls it with `context`, unless it has run or was called off. */
  execute(context: unknown): void {
    this.callback?.call(this.scope, context);
    this.callback = this.scope = null;
  }

  /** Calls it off. The module still loads. */
  abort(): void {
    this.callback = this.scope = null;
  }
}

function transformEntryPoint(transform: Function): void {
  ModuleLoadCallback.prototype.execute = transform(ModuleLoadCallback.prototype.execute);
}
entryPointRegistry.register(transformEntryPoint);
