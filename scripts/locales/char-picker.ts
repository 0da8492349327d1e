/** The source of goog.i18n.CharPickerData. The headings and their order are the original's. */
import {stringLiteral} from '../../src/cldr/literals.js';
import type {Cldr} from '../../src/cldr/cldr.js';
import {ideographs} from './char-han.js';
import {LATIN} from './char-latin.js';
import {repertoire} from './char-repertoire.js';
import {SCRIPTS} from './char-scripts.js';
import {SIGNS} from './char-signs.js';
import {between, isModifier, type Category, type Character} from './char-tests.js';
import {constantName, messageName} from './source.js';
import {readUcd} from './ucd.js';

const DIGITS =
  '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%()*+,-.:;<=>?@[]^_`{|}~';

/** Packs code points as goog.i18n.CharListDecompressor reads them. */
function pack(codes: number[]): string {
  const [FORWARDS, BACK, RUN] = [0, 3, 6];
  const step = (action: number, size: number): string => {
    const lengthCode = [11, 968, Infinity].findIndex((most) => size <= most);
    const value = (size - 1) * 8 + action + lengthCode;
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
    const jump = codes[i] - previous;
    packed += run ? step(RUN, run) : step(jump > 0 ? FORWARDS : BACK, Math.abs(jump));
    i += run || 1;
  }
  return packed;
}

const isPresentationForm = between(0xf900, 0xffff);

/** Marks and modifiers come after the rest, and in each group, presentation forms come last. */
const rank = (character: Character): number =>
  2 * Number(isModifier(character)) + Number(isPresentationForm(character));

/** The subcategories that hold anything, each with its packed characters. */
function contentsOf(
  {has, parts}: Category,
  everyCharacter: Character[],
): [name: string, packed: string][] {
  const members = everyCharacter.filter(has);
  return parts
    .map(([name, test]): [string, string] => [
      name,
      pack(members.filter(test).map(({code}) => code)),
    ])
    .filter(([, packed]) => packed);
}

export function charPickerSource(cldr: Cldr): string {
  const radicals = new Map(
    readUcd('CJKRadicals').map(({radical, unified}) => [
      radical as string,
      String.fromCodePoint(parseInt(unified, 16)),
    ]),
  );
  const everyCharacter = repertoire(cldr).sort((a, b) => rank(a) - rank(b));
  const messages = new Set<string>();
  const message = (text: string) => (messages.add(text), `CharPickerData.${messageName(text)}`);
  const label = (name: string) =>
    /^[A-Z]/.test(name) ? name.split(' - ').map(message).join(" + ' - ' + ") : stringLiteral(name);
  const rows = [...SIGNS, LATIN, ...SCRIPTS, ...ideographs(radicals)].map((category) => {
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
