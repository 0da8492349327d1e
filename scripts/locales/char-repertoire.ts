/** The characters that a picker offers, with their properties. */
import type {Cldr} from '../../src/cldr/cldr.js';
import type {Character} from './char-tests.js';
import {propertyOf, readUcd} from './ucd.js';

const spaced = (script: string): string => script.replaceAll('_', ' ');

/** For each code point that several scripts use, their full names. */
function scriptExtensions(): string[][] {
  const aliases = readUcd('PropertyValueAliases').filter(({property}) => property === 'sc');
  const fullNames = new Map<string, string>(aliases.map((row) => [row.shortName, row.longName]));
  return propertyOf('ScriptExtensions', 'extension').map((list) =>
    list.split(' ').map((short) => spaced(fullNames.get(short)!)),
  );
}

/** The letters and marks, in both cases, of the alphabets of CLDR's languages. */
function exemplars(cldr: Cldr): Set<string> {
  const tags: string[] = cldr.core('availableLocales').availableLocales.full;
  const text = tags
    .map((tag): string => cldr.main('misc', tag, 'characters').characters.exemplarCharacters)
    .join('');
  return new Set(text + text.toUpperCase());
}

/** The original has Unicode 6.3, and the currency signs and format characters of 8.0. */
const isOffered = ({age, category}: Character): boolean =>
  age <= (/Sc|Cf/.test(category) ? 8 : 6.3);

/** In the order of their code points. */
export function repertoire(cldr: Cldr): Character[] {
  const byCode = (file: string) =>
    new Map(readUcd(file).map((row) => [parseInt(row.codepoint.replace('U+', ''), 16), row]));
  const [rows, ideographs] = [byCode('UnicodeData'), byCode('Unihan_IRGSources')];
  const scripts = propertyOf('Scripts', 'script').map(spaced);
  const blocks = propertyOf('Blocks', 'block');
  const ages = propertyOf('DerivedAge', 'unicodeVersion');
  const extensions = scriptExtensions();
  const mathematical = propertyOf('DerivedCoreProperties', 'property', 'Math');
  const alphabets = exemplars(cldr);
  const characters = scripts.flatMap((script, code): Character => {
    const {
      name = '',
      category = 'Lo',
      characterDecompositionMapping: mapping = '',
    } = rows.get(code) ?? {};
    const text = String.fromCodePoint(code);
    const normalized = text.normalize('NFKC');
    const normal = Array.from(normalized, (one) => one.codePointAt(0)!);
    const ideograph = normal.length === 1 ? ideographs.get(normal[0]) : undefined;
    return {
      code,
      name,
      category,
      script,
      sharedBy: extensions[code] ?? [],
      block: blocks[code],
      age: Number(ages[code]),
      decomposition: /<(\w+)>/.exec(mapping)?.[1] ?? '',
      isCompatibility: normalized !== text,
      standsFor: normal.map((one) => scripts[one]),
      isMath: code in mathematical,
      isExemplar: alphabets.has(text),
      radical: ideograph?.kRSUnicode.split('.')[0] ?? '',
    };
  });
  return characters.filter(isOffered);
}
