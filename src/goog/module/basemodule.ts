/**
 * @fileoverview The object that stands for a loaded module.
 * @provide goog.module.BaseModule = BaseModule
 */

import {Disposable} from '../disposable/disposable.js';

/** A module may pass a subclass to `setModuleConstructor`, to start and end with the manager. */
export class BaseModule extends Disposable {
  constructor() {
    super();
  }

  /** Runs once the module's code has, with the manager's context. */
  initialize(context: object | null): void {}
}
