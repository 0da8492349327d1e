/** The locales for testing a layout, which CLDR derives from English and does not publish as JSON. */
import type {Json} from './packages.js';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ&,';
const ACCENTED = 'åƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ⅋،';
const FILLER = 'one two three four five six seven eight nine ten'.split(' ');

type Disguise = (text: string, isPattern: boolean) => string;

/** Changes what a reader sees: the quoted parts of a date pattern, or all of another text but its placeholders. */
const mapProse = (text: string, isPattern: boolean, change: (prose: string) => string) =>
  text.replace(isPattern ? /(?<=')[a-z]+(?=')/g : /[^{}\d]+/g, change);

/** Accented, bracketed, and half as long again. */
const accent: Disguise = (text, isPattern) => {
  const filler: string[] = [];
  while (filler.join('').length < text.length / 2) {
    filler.push(FILLER[filler.length]);
  }
  const accented = mapProse(text, isPattern, (prose) =>
    prose.replace(/./g, (letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter),
  );
  return `[${accented} ${filler.map((word) => (isPattern ? `'${word}'` : word)).join(' ')}]`;
};

/** Each word forced to run from right to left. */
const mirror: Disguise = (text, isPattern) =>
  mapProse(text, isPattern, (prose) => prose.replace(/[a-z]+/gi, '\u061c\u202e$&\u202c\u061c'));

export const PSEUDO_LOCALES: Record<string, Disguise | undefined> = {
  'en-XA': accent,
  'ar-XB': mirror,
};

/** `base` with the disguised English in place of its own texts, but for the narrow ones. */
export function disguised(base: Json, english: Json, disguise: Disguise, path = ''): Json {
  if (english === undefined || /narrow|numbers|appendItems|Fallback|Skeletons/.test(path)) {
    return base ?? english;
  }
  if (typeof english === 'string') return disguise(english, path.includes('Formats'));
  return Object.fromEntries(
    Object.keys({...base, ...english}).map((key) => [
      key,
      disguised(base?.[key], english[key], disguise, `${path}/${key}`),
    ]),
  );
}
