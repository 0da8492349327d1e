/**
 * @fileoverview What the JSON stream parsers share.
 * @provide goog.net.streams.utils
 */

/** Tells whether JSON allows `character` between tokens. */
export function isJsonWhitespace(character: string): boolean {
  return /^[ \t\n\r]$/.test(character);
}
