/**
 * @fileoverview The spaces that change from one release of the locales' data to the next.
 * @provide goog.testing.i18n.whitespace
 */

/** A tab, or a space of any width. It has the flag `g`. */
export const HORIZONTAL_WHITE_SPACE_REGEX: RegExp =
  /[\t \xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]/g;

/** Takes those out. Line breaks stay. */
export function removeWhitespace(text: string): string {
  return text.replace(HORIZONTAL_WHITE_SPACE_REGEX, '');
}
