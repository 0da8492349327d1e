/** @fileoverview What `saveUsingDom` gives, for every kind of range. */

import type {AbstractRange} from './abstractrange.js';
import {SavedRange} from './savedrange.js';

/** Holds a function that makes the range again, and lets go of its nodes when disposed of. */
export class RememberedRange extends SavedRange {
  private remake: (() => AbstractRange) | null;

  constructor(remake: () => AbstractRange) {
    super();
    this.remake = remake;
  }

  protected override restoreInternal(): AbstractRange | null {
    return this.remake && this.remake();
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.remake = null;
  }
}
