/**
 * @fileoverview How long to wait before trying again.
 * @provide goog.math.ExponentialBackoff = ExponentialBackoff
 */

import {assert} from '../asserts/asserts.js';

/** A delay that each failure multiplies and each success divides, between two limits. */
export class ExponentialBackoff {
  private readonly least: number;
  private readonly most: number;
  private readonly jitter: number;
  private readonly growth: number;
  private readonly shrinkage: number;
  /** The delay without its jitter, so that jitter does not build up. */
  private trend: number;
  private value: number;
  private backoffs: number = 0;
  private decays: number = 0;

  /**
   * Starts at `least`. `jitter`, from 0 (the default) to 1, is the share by which a delay may be
   * off at random. `growth` and `shrinkage` are the factors of `backoff` and `decay`: 2 by default.
   */
  constructor(
    least: number,
    most: number,
    jitter: number = 0,
    growth: number = 2,
    shrinkage: number = 2,
  ) {
    assert(least > 0, 'Initial value must be greater than zero.');
    assert(most >= least, 'Max value should be at least as large as initial value.');
    assert(jitter >= 0 && jitter <= 1, 'Randomness factor should be between 0 and 1.');
    assert(growth > 1, 'Backoff factor should be greater than 1');
    assert(shrinkage >= 1, 'Decay factor should be greater than 1');
    this.least = this.trend = this.value = least;
    this.most = most;
    this.jitter = jitter;
    this.growth = growth || 2;
    this.shrinkage = shrinkage || 2;
  }

  /** The delay. */
  getValue(): number {
    return this.value;
  }

  /** How often `backoff` has run since the last reset. */
  getBackoffCount(): number {
    return this.backoffs;
  }

  /** How often `decay` has run since the last reset. */
  getDecayCount(): number {
    return this.decays;
  }

  /** Goes back to the least delay, and clears the counts. */
  reset(): void {
    this.trend = this.value = this.least;
    this.backoffs = this.decays = 0;
  }

  /** Lengthens the delay. */
  backoff(): void {
    this.backoffs++;
    this.value = Math.min(this.most, this.moveTo(Math.min(this.most, this.trend * this.growth)));
  }

  /** Shortens the delay. */
  decay(): void {
    this.decays++;
    this.value = Math.max(
      this.least,
      this.moveTo(Math.max(this.least, this.trend / this.shrinkage)),
    );
  }

  /** Sets the trend, and gives it with jitter. */
  private moveTo(trend: number): number {
    this.trend = trend;
    return this.jitter ? trend + Math.round(this.jitter * (2 * Math.random() - 1) * trend) : trend;
  }
}
