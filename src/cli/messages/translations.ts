/** Matches the translations in XTB files to the program's messages. */
import {errorAt, formatProblem, note, refuseProblems, warningAt, type Problem} from '../errors.js';
import {placeholdersOf, xmbName, type Message} from './extract.js';
import {readBundles, type Translation} from './xtb.js';

/** One language's translations, by id. */
export type Texts = Map<string, Translation>;

/** The id under which `texts` has a translation of `message`: its own, or else its alternate. */
export const idIn = (texts: Texts, {id, alternateId}: Message): string | undefined =>
  [id, alternateId].find((candidate) => candidate && texts.has(candidate));

/** A plural or a choice in ICU's syntax, which `goog.getMsg` may hold too. */
const ICU_START = /^\{[^{,]+,(plural|select),/;

/** Why `translation` does not fit `message`, if it does not. */
function misfit(
  message: Message,
  translation: Translation,
  isAlternate: boolean,
): string | undefined {
  const own = new Set(placeholdersOf(message.parts).map(xmbName));
  const branches = [translation.parts, ...Object.values(translation.gendered)];
  const used = new Set(branches.flatMap(placeholdersOf));
  const has = `It has: ${[...own].join(', ') || 'none'}.`;
  // A formatter fills the placeholders of these when the program runs.
  const isFormatted = isAlternate
    ? !own.size && ICU_START.test(message.text)
    : message.isIcu || (!own.size && ICU_START.test(translation.parts[0]));
  const unknown = [...used].find((name) =>
    isFormatted ? !/^[A-Z\d_]+$/.test(name) : !own.has(name),
  );
  if (unknown !== undefined) return `${message.key} has no placeholder ${unknown}. ${has}`;
  if (isAlternate && used.size < own.size)
    return `this is the alternate of ${message.key}, so it needs all of that message's placeholders. ${has}`;
  return undefined;
}

/**
 * The texts for each language in `files`. Warns of each message that one lacks. `hasGenders` says
 * whether the program defines `goog.msgKind`, by which a branch is chosen.
 */
export function translate(
  messages: Message[],
  files: string[],
  hasGenders: boolean,
): Map<string, Texts> {
  const problems: Problem[] = [];
  const distinct = new Map(
    messages.map((message) => [`${message.id} ${message.alternateId}`, message]),
  );
  const languages = [...readBundles(files)].map(([language, all]): [string, Texts] => {
    // Translation tools write an empty element for what is still to do.
    const done = new Map([...all].filter(([, {parts}]) => parts.join('')));
    const texts: Texts = new Map();
    for (const message of distinct.values()) {
      const id = idIn(done, message);
      if (!id) {
        const warning = `${message.key} (id ${message.id}) has no translation for '${language}'; the source text is used.`;
        note(formatProblem(warningAt(message, 'missing-translation', warning)));
        continue;
      }
      const translation = done.get(id)!;
      const cause = misfit(message, translation, id !== message.id);
      if (cause) problems.push(errorAt(translation, 'bad-translation', cause));
      if (!hasGenders && Object.keys(translation.gendered).length) {
        const warning = `the program does not define goog.msgKind, so ${message.key} always takes the branch OTHER.`;
        note(formatProblem(warningAt(translation, 'unused-branch', warning)));
      }
      texts.set(id, hasGenders ? translation : {...translation, gendered: {}});
    }
    return [language, texts];
  });
  refuseProblems(problems);
  return new Map(languages);
}
