/**
 * @fileoverview Code points, and the UTF-16 units that they are made of.
 * @provide goog.i18n.uChar
 */

/** "U+00E9". */
export function toHexString(character: string): string {
  return 'U+' + toCharCode(character).toString(16).toUpperCase().padStart(4, '0');
}

/** The first code point of a string. */
export function toCharCode(character: string): number {
  return getCodePointAround(character, 0);
}

/** The character for a code point; null if it is none. */
export function fromCharCode(code: number): string | null {
  if (code == null || !(code >= 0 && code <= 0x10ffff)) return null;
  return String.fromCodePoint(Math.floor(code));
}

/** The code point that has a unit at `index`, negated if that is its second unit. NaN outside the string. */
export function getCodePointAround(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  const ending = buildSupplementaryCodePoint(text.charCodeAt(index - 1), unit);
  return ending ? -ending : (buildSupplementaryCodePoint(unit, text.charCodeAt(index + 1)) ?? unit);
}

/** How many units a code point takes. */
export function charCount(codePoint: number): number {
  return isSupplementaryCodePoint(codePoint) ? 2 : 1;
}

/** Tells whether a code point lies beyond U+FFFF. */
export function isSupplementaryCodePoint(codePoint: number): boolean {
  return codePoint >= 0x10000 && codePoint <= 0x10ffff;
}

/** Tells whether a unit is the first of a pair. */
export function isLeadSurrogateCodePoint(unit: number): boolean {
  return unit >= 0xd800 && unit <= 0xdbff;
}

/** Tells whether a unit is the second of a pair. */
export function isTrailSurrogateCodePoint(unit: number): boolean {
  return unit >= 0xdc00 && unit <= 0xdfff;
}

/** The code point of a pair of units; null if they are no pair. */
export function buildSupplementaryCodePoint(lead: number, trail: number): number | null {
  const isPair = isLeadSurrogateCodePoint(lead) && isTrailSurrogateCodePoint(trail);
  return isPair ? 0x10000 + (lead - 0xd800) * 0x400 + (trail - 0xdc00) : null;
}
