/** The source of goog.i18n.CharPickerData. */
import {stringLiteral} from '../../src/cldr/literals.js';
import {categories, type Category, type Character} from './char-categories.js';
import {constantName, messageName} from './source.js';
import {propertyOf, readUcd} from './ucd.js';

const DIGITS =
  '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%()*+,-.:;<=>?@[]^_`{|}~';

/** Packs code points that are in order, as goog.i18n.CharListDecompressor reads them. */
function pack(codes: number[]): string {
  const step = (isRun: boolean, size: number): string => {
    const lengthCode = [11, 968, Infinity].findIndex((most) => size <= most);
    const value = (size - 1) * 8 + (isRun ? 6 : 0) + lengthCode;
    return Array.from(
      {length: 2 ** lengthCode},
      (_, place) => DIGITS[Math.floor(value / 88 ** place) % 88],
    ).join('');
  };
  let packed = '';
  for (let i = 0; i < codes.length;) {
    const previous = codes[i - 1] ?? 0;
    let run = 0;
    // The three bits have no room for a run of four digits.
    while (run < 968 && codes[i + run] === previous + run + 1) run++;
    packed += run ? step(true, run) : step(false, codes[i] - previous);
    i += run || 1;
  }
  return packed;
}

/** For each code point that several scripts use, their full names. */
function scriptExtensions(): string[][] {
  const aliases = readUcd('PropertyValueAliases').filter(({property}) => property === 'sc');
  const fullNames = new Map<string, string>(aliases.map((row) => [row.shortName, row.longName]));
  return propertyOf('ScriptExtensions', 'extension').map((list) =>
    list.split(' ').map((short) => fullNames.get(short)!),
  );
}

function characters(): Character[] {
  const byCode = (file: string) =>
    new Map(readUcd(file).map((row) => [parseInt(row.codepoint.replace('U+', ''), 16), row]));
  const [rows, ideographs] = [byCode('UnicodeData'), byCode('Unihan_IRGSources')];
  const [scripts, blocks] = [propertyOf('Scripts', 'script'), propertyOf('Blocks', 'block')];
  const extensions = scriptExtensions();
  const mathematical = propertyOf('DerivedCoreProperties', 'property', 'Math');
  return scripts.flatMap((script, code) => {
    const {
      name = '',
      category = 'Lo',
      characterDecompositionMapping: mapping = '',
    } = rows.get(code) ?? {};
    const text = String.fromCodePoint(code);
    const normal = text.normalize('NFKC');
    const ideograph = [...normal].length === 1 ? ideographs.get(normal.codePointAt(0)!) : undefined;
    return {
      code,
      name,
      category,
      script,
      scripts: [script, ...(extensions[code] ?? [])].map((one) => one.replaceAll('_', ' ')),
      block: blocks[code],
      decomposition: /<(\w+)>/.exec(mapping)?.[1] ?? '',
      isCompatibility: normal !== text,
      isMath: code in mathematical,
      radical: ideograph?.kRSUnicode.split('.')[0] ?? '',
    };
  });
}

/** The subcategories that hold anything, each with its packed characters. */
function contentsOf(
  {has, parts}: Category,
  everyCharacter: Character[],
): [name: string, packed: string][] {
  const members = everyCharacter.filter(has);
  const isLeftOver = (character: Character) => !parts.some(([, test]) => test?.(character));
  return parts
    .map(([name, test]): [string, string] => [
      name,
      pack(members.filter(test ?? isLeftOver).map(({code}) => code)),
    ])
    .filter(([, packed]) => packed);
}

export function charPickerSource(): string {
  const radicals = new Map(
    readUcd('CJKRadicals').map(({radical, unified}) => [
      radical as string,
      String.fromCodePoint(parseInt(unified, 16)),
    ]),
  );
  const everyCharacter = characters();
  const messages = new Set<string>();
  const message = (text: string) => (messages.add(text), `CharPickerData.${messageName(text)}`);
  const label = (name: string) =>
    /^[A-Z]/.test(name) ? name.split(' - ').map(message).join(" + ' - ' + ") : stringLiteral(name);
  const rows = categories(radicals).map((category) => {
    const contents = contentsOf(category, everyCharacter);
    const key = constantName(category.name);
    const title = message(category.name);
    const lists = `/** The names of the subcategories of ${category.name}. */
static readonly SUBCATEGORY_NAMES_OF_${key}: string[] = [${contents.map(([name]) => label(name)).join(', ')}];
/** The packed characters of each of those. */
static readonly CHARLIST_OF_${key}: string[] = [${contents.map(([, packed]) => stringLiteral(packed)).join(', ')}];\n`;
    return {key, title, lists};
  });
  const each = (prefix: string) =>
    rows.map(({key}) => `CharPickerData.${prefix}_OF_${key}`).join(', ');
  const declarations = [...messages].map(
    (text) =>
      `/** @desc A heading in a character picker. */\nstatic readonly ${messageName(text)}: string = getMsg('${text}');\n`,
  );
  return `import {getMsg} from '../../../base/base.js';

/** The categories of characters, in three lists that run in step. */
export class CharPickerData {
${declarations.join('')}
${rows.map(({lists}) => lists).join('')}
/** The names of the categories. */
categories!: string[];
/** The names of each category's subcategories. */
subcategories!: string[][];
/** The characters of each subcategory, packed for a CharListDecompressor. */
charList!: string[][];

constructor() {}
}

// On the prototype, so that a subclass or a program can replace them there.
CharPickerData.prototype.categories = [${rows.map(({title}) => title).join(', ')}];
CharPickerData.prototype.subcategories = [${each('SUBCATEGORY_NAMES')}];
CharPickerData.prototype.charList = [${each('CHARLIST')}];`;
}
