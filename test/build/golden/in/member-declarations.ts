/**
 * @fileoverview Members that have no code are declared outside any "if".
 * @provide goog.golden.members
 */

export interface Sized {
  size: number;
  grow(by: number): void;
}

export abstract class Counter {
  /** Users may assign this. */
  static limit = 3;

  abstract step(): void;
}
