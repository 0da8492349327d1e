/**
 * @fileoverview What a storage keeps its text in.
 * @provide goog.storage.mechanism.Mechanism = Mechanism
 */

/** Strings by key. */
export abstract class Mechanism {
  constructor() {}

  /** Stores `value`. */
  abstract set(key: string, value: string): void;

  /** The value, or null. */
  abstract get(key: string): string | null;

  /** Removes the key, if it is there. */
  abstract remove(key: string): void;
}
