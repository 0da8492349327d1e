/**
 * @fileoverview The reading half of a text format.
 * @provide goog.string.Parser = Parser
 */

/**
 * Turns text into values.
 * @closure interface
 */
export interface Parser {
  /** The value that `text` spells. */
  parse(text: string): unknown;
}
