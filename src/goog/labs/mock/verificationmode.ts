/**
 * @fileoverview How often a mock must have been called.
 * @provide goog.labs.mock.verification
 * @provide goog.labs.mock.verification.BaseVerificationMode
 * @provide goog.labs.mock.verification.VerificationMode
 */

/** A rule for the number of calls. */
export interface VerificationMode {
  /** Tells whether `count` calls satisfy it. */
  verify(count: number): boolean;
  /** The rule in words, such as `at least 2 times`. */
  describe(): string;
}

/** The parent of the built-in rules. */
export class BaseVerificationMode {}

class Bounds extends BaseVerificationMode implements VerificationMode {
  private readonly least: number;
  private readonly most: number;
  private readonly amount: string;

  constructor(least: number, most: number, amount: string) {
    super();
    this.least = least;
    this.most = most;
    this.amount = amount;
  }

  verify(count: number): boolean {
    return count >= this.least && count <= this.most;
  }

  describe(): string {
    return `${this.amount} times`;
  }
}

/** Exactly `count` calls. */
export function times(count: number): VerificationMode {
  return new Bounds(count, count, `${count}`);
}

/** `count` calls or more. */
export function atLeast(count: number): VerificationMode {
  return new Bounds(count, Infinity, `at least ${count}`);
}

/** `count` calls or fewer. */
export function atMost(count: number): VerificationMode {
  return new Bounds(0, count, `at most ${count}`);
}

/** No call. */
export function never(): VerificationMode {
  return times(0);
}
