// For the specs of the spell checkers.

let languages = 0;

/** A `SpellCheck` of a new language, in which a word is wrong if it has an `x`, and should then have none. */
export function newSpellCheck(lib) {
  const {VALID, INVALID} = lib.spell.SpellCheck.WordStatus;
  const judge = (word) =>
    word.includes('x')
      ? [word, INVALID, [word.replaceAll('x', '')].filter(Boolean)]
      : [word, VALID];
  return new lib.spell.SpellCheck(
    (words, checker, answer) => answer.call(checker, words.map(judge)),
    `language ${languages++}`,
  );
}
