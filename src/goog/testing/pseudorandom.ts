/**
 * @fileoverview A `Math.random` that repeats itself from a seed.
 * @provide goog.testing.PseudoRandom = PseudoRandom
 */

import {now} from '../../base/base.js';
import {Disposable} from '../disposable/disposable.js';
import {stubRandom} from './_random-stub.js';

let unseeded = 0;

/** The Lehmer generator known as MINSTD. */
export class PseudoRandom extends Disposable {
  /** The multiplier. */
  static readonly A: number = 48271;
  /** The modulus. */
  static readonly M: number = 2147483647;
  /** The quotient of `M` and `A`. */
  static readonly Q: number = 44488;
  /** Their remainder. */
  static readonly R: number = 3399;
  /** Scales a state to below 1. */
  static readonly ONE_OVER_M_MINUS_ONE: number = 1 / 2147483646;

  private state = 1;
  private undo: (() => void) | null = null;

  /** With no seed, each one gives other numbers. */
  constructor(seed?: number, install?: boolean) {
    super();
    this.seed(seed ?? now() + unseeded++);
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

  /** Starts again from a seed. */
  seed(seed?: number): void {
    const period = PseudoRandom.M - 1;
    const rest = (seed || 0) % period;
    this.state = rest > 0 ? rest : rest + period;
  }

  /** The next number. */
  random(): number {
    // The product is below 2^47, and so exact.
    this.state = (this.state * PseudoRandom.A) % PseudoRandom.M;
    return (this.state - 1) * PseudoRandom.ONE_OVER_M_MINUS_ONE;
  }

  /** Uninstalls it. */
  protected override disposeInternal(): void {
    this.uninstall();
    super.disposeInternal();
  }
}
