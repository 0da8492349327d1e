/**
 * @fileoverview Ids for components.
 * @provide goog.ui.IdGenerator = IdGenerator
 */

import {instanceOf} from '../singleton/_instances.js';

/**
 * Counts `:0`, `:1` and so on, in base 36.
 * @final
 */
export class IdGenerator {
  private prefix: string = '';
  private count: number = 0;

  /** The generator that components use. */
  static getInstance(): IdGenerator {
    return instanceOf(IdGenerator);
  }

  /** Starts later ids with `prefix`, which keeps apart those of two programs on one page. */
  setIdPrefix(prefix: string): void {
    this.prefix = prefix;
  }

  /** An id that this generator has not given before. */
  getNextUniqueId(): string {
    return `${this.prefix}:${(this.count++).toString(36)}`;
  }
}
