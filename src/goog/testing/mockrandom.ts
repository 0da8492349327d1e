/**
 * @fileoverview A `Math.random` whose numbers the test chooses.
 * @provide goog.testing.MockRandom = MockRandom
 */

import {Disposable} from '../disposable/disposable.js';
import {stubRandom} from './_random-stub.js';

/** Gives the numbers of a list, and then real random ones. */
export class MockRandom extends Disposable {
  private coming: number[];
  private mustComeFromList = false;
  private readonly realRandom: () => number = Math.random;
  private undo: (() => void) | null = null;

  constructor(sequence: number[] | null, install?: boolean) {
    super();
    this.coming = sequence || [];
    if (install) this.install();
  }

  /** Takes the place of `Math.random`. */
  install(): void {
    this.undo ??= stubRandom(() => this.random());
  }

  /** Puts `Math.random` back. */
  uninstall(): void {
    if (this.undo) this.undo();
    this.undo = null;
  }

  /** The next number. */
  random(): number {
    if (this.hasMoreValues()) return this.coming.shift()!;
    if (this.mustComeFromList) throw new Error('No numbers left in sequence.');
    return this.realRandom();
  }

  /** Tells whether the list has any left. */
  hasMoreValues(): boolean {
    return this.coming.length > 0;
  }

  /** Puts numbers at the front of the list. */
  inject(values: number | number[]): void {
    this.coming = (typeof values === 'number' ? [values] : values).concat(this.coming);
  }

  /** With true, it is an error to run out of numbers. */
  setStrictlyFromSequence(strictly: boolean): void {
    this.mustComeFromList = strictly;
  }

  /** Uninstalls it. */
  protected override disposeInternal(): void {
    this.uninstall();
    super.disposeInternal();
  }
}
