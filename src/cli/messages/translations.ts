/** Reads XTB files, and matches their translations to the program's messages. */
import path from 'node:path';
import {DOMParser, type Element, type Node} from '@xmldom/xmldom';
import {
  errorAt,
  formatProblem,
  note,
  ProblemsError,
  refuseProblems,
  warningAt,
  type Place,
  type Problem,
} from '../errors.js';
import {display} from '../files/paths.js';
import {readText} from '../files/read.js';
import {MAX_NESTING} from '../limits.js';
import {placeholdersOf, xmbName, type Message} from './extract.js';

/** It becomes part of a file name. */
const LANGUAGE_TAG = /^[a-z]{2,8}([-_][a-z\d]{1,8})*$/i;

interface Translation extends Place {
  /** Text and XMB placeholder names in turn. */
  parts: string[];
}

/** The parts of each translated message, by id, with the placeholders named as in the source. */
export type Texts = Map<string, string[]>;

const placeIn = (file: string, at?: {lineNumber?: number; columnNumber?: number}): Place => ({
  file,
  line: at?.lineNumber || 1,
  column: at?.columnNumber || 1,
});

function refuse(place: Place, cause: string): never {
  throw new ProblemsError([errorAt(place, 'bad-translation', cause)]);
}

/** Refuses deep nesting before the parser spends time on it. */
function checkNesting(file: string, xml: string): void {
  let depth = 0;
  for (const {0: mark, index} of xml.matchAll(/<\/|\/>|<[^!?]/g)) {
    depth += mark.includes('/') ? -1 : 1;
    if (depth > MAX_NESTING)
      refuse(
        placeIn(file, {lineNumber: xml.slice(0, index).split('\n').length}),
        `elements are nested deeper than the limit of ${MAX_NESTING} levels.`,
      );
  }
}

/** The parser fetches nothing and expands no declared entity: a reference to one is an error. */
function parseXml(file: string): Element {
  const xml = readText(file).trimEnd();
  checkNesting(
    file,
    xml.replace(/<!\[CDATA\[[^]*?(\]\]>|$)|<!--[^]*?(-->|$)/g, (skipped) =>
      skipped.replace(/[^\n]+/g, ''),
    ),
  );
  let first: Problem | undefined;
  const onError = (
    _level: string,
    message: string,
    {locator}: {locator?: {lineNumber?: number}},
  ) => {
    // A replacement character is the translator's to see, not a fault of the XML.
    if (!message.startsWith('Unicode replacement'))
      first ??= errorAt(
        placeIn(file, locator),
        'bad-translation',
        `not well-formed XML: ${message}`,
      );
  };
  try {
    // The default would also turn U+2028 and U+0085 into line breaks, as XML 1.1 does.
    const root = new DOMParser({onError, normalizeLineEndings: String}).parseFromString(
      xml,
      'text/xml',
    ).documentElement;
    if (!first) return root!;
  } catch (error) {
    if (!first) throw error;
  }
  throw new ProblemsError([first]);
}

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

function partsOf(file: string, translation: Element): string[] {
  const parts = [''];
  for (const child of translation.childNodes) {
    if (child.nodeType === child.TEXT_NODE || child.nodeType === child.CDATA_SECTION_NODE)
      parts[parts.length - 1] += child.nodeValue;
    else if (isElement(child) && child.tagName === 'ph')
      parts.push(child.getAttribute('name') ?? '', '');
    else if (isElement(child))
      refuse(
        placeIn(file, child),
        `a translation holds text and <ph> only. Write <${child.tagName}> as &lt;${child.tagName}>.`,
      );
  }
  return parts;
}

/** The translations in `files`, by language and id. Several files may share a language. */
function readBundles(files: string[]): Map<string, Map<string, Translation>> {
  const languages = new Map<string, Map<string, Translation>>();
  for (const file of files.map((given) => path.resolve(given))) {
    const root = parseXml(file);
    const language = root.getAttribute('lang') ?? '';
    if (root.tagName !== 'translationbundle')
      refuse(placeIn(file, root), `expected <translationbundle>, but found <${root.tagName}>.`);
    if (!LANGUAGE_TAG.test(language))
      refuse(
        placeIn(file, root),
        `lang="${language}" is not a language tag, such as "de" or "pt-BR".`,
      );
    const translations = languages.get(language) ?? new Map<string, Translation>();
    languages.set(language, translations);
    for (const element of root.getElementsByTagName('translation')) {
      const id = element.getAttribute('id')?.trim();
      const translation = {...placeIn(file, element), parts: partsOf(file, element)};
      if (!id) refuse(translation, 'this <translation> has no id.');
      const other = translations.get(id);
      if (other && JSON.stringify(other.parts) !== JSON.stringify(translation.parts)) {
        refuse(
          translation,
          `the id ${id} has another translation at ${display(other.file)}:${other.line}.`,
        );
      }
      translations.set(id, translation);
    }
  }
  return languages;
}

/** The texts for each language in `files`. Warns of each message that one lacks. */
export function translate(messages: Message[], files: string[]): Map<string, Texts> {
  const problems: Problem[] = [];
  const distinct = new Map(messages.map((message) => [message.id, message]));
  const languages = [...readBundles(files)].map(([language, translations]): [string, Texts] => {
    const texts: Texts = new Map();
    for (const [id, message] of distinct) {
      const translation = translations.get(id);
      // Translation tools write an empty element for what is still to do.
      if (!translation?.parts.join('')) {
        note(
          formatProblem(
            warningAt(
              message,
              'missing-translation',
              `${message.key} (id ${id}) has no translation for '${language}'; the source text is used.`,
            ),
          ),
        );
        continue;
      }
      const names = new Map(placeholdersOf(message.parts).map((name) => [xmbName(name), name]));
      for (const name of placeholdersOf(translation.parts).filter((used) => !names.has(used))) {
        problems.push(
          errorAt(
            translation,
            'bad-translation',
            `${message.key} has no placeholder ${name}. It has: ${[...names.keys()].join(', ') || 'none'}.`,
          ),
        );
      }
      texts.set(
        id,
        translation.parts.map((part, at) => (at % 2 ? names.get(part)! : part)),
      );
    }
    return [language, texts];
  });
  refuseProblems(problems);
  return new Map(languages);
}
