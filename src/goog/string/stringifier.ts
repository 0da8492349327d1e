/**
 * @fileoverview The writing half of a text format.
 * @provide goog.string.Stringifier = Stringifier
 */

/**
 * Turns values into text.
 * @closure interface
 */
export interface Stringifier {
  /** The text for `value`. */
  stringify(value: unknown): string;
}
