/** What a character picker knows of a character, and the tests that its headings are made of. */

export interface Character {
  code: number;
  name: string;
  /** The general category, such as "Sm". */
  category: string;
  /** Its own script, with spaces in its name. */
  script: string;
  /** The scripts that share it. */
  sharedBy: string[];
  block: string;
  /** The release of Unicode that added it. */
  age: number;
  /** The tag of its compatibility decomposition, such as "super"; empty if it has none. */
  decomposition: string;
  /** Whether normalization replaces it. */
  isCompatibility: boolean;
  /** The scripts of what normalization makes of it. */
  standsFor: string[];
  isMath: boolean;
  /** Whether a language of CLDR needs it for ordinary text. */
  isExemplar: boolean;
  /** Its Kangxi radical, with a ' for the simplified form; empty unless it is, or stands for, an ideograph. */
  radical: string;
}

export type Test = (character: Character) => boolean;

/** A subcategory. */
export type Part = [name: string, has: Test];

/** Subcategories in the order shown. A character may be in several. */
export interface Category {
  name: string;
  has: Test;
  parts: Part[];
}

const where =
  (field: 'name' | 'block' | 'category' | 'decomposition' | 'script') =>
  (pattern: RegExp): Test =>
  (character) =>
    pattern.test(character[field]);

export const named = where('name');
export const inBlock = where('block');
export const ofKind = where('category');
export const ofScript = where('script');
export const decomposes = where('decomposition');

export const all =
  (...tests: Test[]): Test =>
  (character) =>
    tests.every((test) => test(character));

export const any =
  (...tests: Test[]): Test =>
  (character) =>
    tests.some((test) => test(character));

export const not =
  (...tests: Test[]): Test =>
  (character) =>
    !tests.some((test) => test(character));

export const between =
  (first: number, last: number): Test =>
  ({code}) =>
    code >= first && code <= last;

/** `ranges` is like "2600-260d 2614". It is for the original's choices that no property explains. */
export const among = (ranges: string): Test =>
  any(
    ...ranges.split(' ').map((range) => {
      const [first, last = first] = range.split('-').map((hex) => parseInt(hex, 16));
      return between(first, last);
    }),
  );

/** Its own characters, and those that it shares. */
export const usedBy =
  (wanted: string): Test =>
  ({script, sharedBy}) =>
    script === wanted || sharedBy.includes(wanted);

export const anything: Test = () => true;
export const nothing: Test = () => false;
export const isShared = ofScript(/Common|Inherited/);
export const compatibility: Test = ({isCompatibility}) => isCompatibility;
export const isModifier = ofKind(/M|Lm|Sk/);

/** Of a script or a practice that is no longer in use. */
export const historic = any(
  inBlock(
    /Ancient|Aegean|Phaistos|Alchemical|Cyrillic Extended|Georgian Supplement|Cuneiform|Runic|Gothic|Old Italic|Old Persian|Osmanya|Phoenician|Kharoshthi|Sundanese|^Coptic|Syriac/,
  ),
  named(
    /ARCHAIC|\bOLD\b|OBSOLETE|GEORGIAN CAPITAL|HEBREW ACCENT|NKO LETTER JONA|KANNADA LETTER FA/,
  ),
);
