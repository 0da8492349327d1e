/**
 * @fileoverview The shape of a parser of streamed replies.
 * @provide goog.net.streams.StreamParser = StreamParser
 */

/**
 * Finds the messages of one stream, however it is cut into pieces.
 * @closure interface
 */
export interface StreamParser {
  /** Tells whether all input so far was well formed. */
  isInputValid(): boolean;
  /** Tells whether `parse` takes bytes rather than text. */
  acceptsBinaryInput(): boolean;
  /** What was wrong with the input, or null. */
  getErrorMessage(): string | null;
  /** Gives the messages that `input` completes, or null. Throws on bad input, and ever after. */
  parse(input: string | ArrayBuffer | number[]): (string | object)[] | null;
}
