/** Reads XTB files. */
import path from 'node:path';
import {DOMParser, type Element, type Node} from '@xmldom/xmldom';
import {errorAt, ProblemsError, type Place, type Problem} from '../errors.js';
import {display} from '../files/paths.js';
import {readText} from '../files/read.js';
import {MAX_NESTING} from '../limits.js';

/** It becomes part of a file name. */
const LANGUAGE_TAG = /^[a-z]{2,8}([-_][a-z\d]{1,8})*$/i;

/** Those that `goog.msgKind` can name. Any other reader gets the branch OTHER. */
export const GENDERS = ['MASCULINE', 'FEMININE', 'NEUTER'];

export interface Translation extends Place {
  /** Text and XMB placeholder names in turn. Where there are branches, those of OTHER. */
  parts: string[];
  /** The parts of the other branches, by gender. */
  gendered: Record<string, string[]>;
}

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

function genderOf(file: string, branch: Element): string {
  const gender =
    /grammatical_gender_case:\s*(\w+)/.exec(branch.getAttribute('variants') ?? '')?.[1] ?? '';
  if (gender !== 'OTHER' && !GENDERS.includes(gender))
    refuse(
      placeIn(file, branch),
      `a <branch> needs variants="grammatical_gender_case: X", where X is ${GENDERS.join(', ')} or OTHER.`,
    );
  return gender;
}

function translationOf(file: string, element: Element): Translation {
  const branches: Record<string, string[]> = {};
  // As for the compiler, a branch lasts until the next one starts.
  let parts = [''];
  function read({childNodes}: Element): void {
    for (const child of childNodes) {
      if (child.nodeType === child.TEXT_NODE || child.nodeType === child.CDATA_SECTION_NODE)
        parts[parts.length - 1] += child.nodeValue;
      if (!isElement(child)) continue;
      if (child.tagName === 'ph') parts.push(child.getAttribute('name') ?? '', '');
      else if (child.tagName === 'branch') {
        parts = branches[genderOf(file, child)] = [''];
        read(child);
      } else
        refuse(
          placeIn(file, child),
          `a translation holds text and <ph> only. Write <${child.tagName}> as &lt;${child.tagName}>.`,
        );
    }
  }
  read(element);
  const place = placeIn(file, element);
  if (Object.keys(branches).length && !('OTHER' in branches))
    refuse(place, 'a translation with branches needs one for OTHER.');
  const {OTHER = parts, ...gendered} = branches;
  return {...place, parts: OTHER, gendered};
}

const wording = ({parts, gendered}: Translation): string => JSON.stringify([parts, gendered]);

/** The translations in `files`, by language and id. Several files may share a language. */
export function readBundles(files: string[]): Map<string, Map<string, Translation>> {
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
      const translation = translationOf(file, element);
      if (!id) refuse(translation, 'this <translation> has no id.');
      const other = translations.get(id);
      if (other && wording(other) !== wording(translation)) {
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
