/** @fileoverview Where words start, in any alphabet. */

const WORD_CHARACTER = new RegExp('[\\p{L}\\p{M}\\p{N}_]', 'u');

/** The scripts of East and South-East Asia, in which a word may start at any character. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u2e80-\uffff]/;

export const isWordCharacter = (character: string): boolean => WORD_CHARACTER.test(character);

/** Tells whether the character before `index` does not run on into it. */
export function canStartWord(text: string, index: number): boolean {
  if (!index) return true;
  const before = text[index - 1];
  return !isWordCharacter(before) || UNSPACED.test(before);
}

/** The next match of the global `pattern`, from its `lastIndex`, that starts at an acceptable index. */
export function nextMatch(
  pattern: RegExp,
  text: string,
  accepts: (text: string, index: number) => boolean,
): RegExpExecArray | null {
  let match;
  while ((match = pattern.exec(text)) && !accepts(text, match.index))
    pattern.lastIndex = match.index + 1;
  return match;
}
