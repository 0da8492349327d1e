/** The categories of a character picker. Their names and order are the original's; what each holds follows from Unicode's properties. */

export interface Character {
  code: number;
  name: string;
  /** The general category, such as "Sm". */
  category: string;
  script: string;
  /** That script and the others that use it, with spaces in their names. */
  scripts: string[];
  block: string;
  /** The tag of its compatibility decomposition, such as "super"; empty if it has none. */
  decomposition: string;
  /** Whether normalization replaces it. */
  isCompatibility: boolean;
  isMath: boolean;
  /** Its Kangxi radical, with a ' for the simplified form; empty unless it is, or stands for, an ideograph. */
  radical: string;
}

export type Test = (character: Character) => boolean;

/** Subcategories by name, in the order shown. A character may be in several, and `null` takes what no other did. */
export interface Category {
  name: string;
  has: Test;
  parts: [name: string, has: Test | null][];
}

const where =
  (field: 'name' | 'block' | 'category' | 'decomposition', pattern: RegExp): Test =>
  (character) =>
    pattern.test(character[field]);
const named = (pattern: RegExp) => where('name', pattern);
const inBlock = (pattern: RegExp) => where('block', pattern);
const ofKind = (pattern: RegExp) => where('category', pattern);
const all =
  (...tests: Test[]): Test =>
  (character) =>
    tests.every((test) => test(character));
const any =
  (...tests: Test[]): Test =>
  (character) =>
    tests.some((test) => test(character));
const usedBy =
  (script: string): Test =>
  ({scripts}) =>
    scripts.includes(script);
const between =
  (first: number, last: number): Test =>
  ({code}) =>
    code >= first && code <= last;
const isShared: Test = ({script}) => script === 'Common' || script === 'Inherited';
const compatibility: Test = ({isCompatibility}) => isCompatibility;
const historic: Test = ({name, block}) =>
  /Ancient|Aegean|Phaistos|Byzantine|Alchemical|Counting Rod|Vedic|Supplemental Punctuation|Latin Extended-D|Cyrillic Extended|Georgian Supplement|Syriac Supplement/.test(
    block,
  ) ||
  /ARCHAIC|\bOLD\b|OBSOLETE|VEDIC|GEORGIAN CAPITAL|KORANIC|HEBREW ACCENT|NKO LETTER JONA|KANNADA LETTER FA|SOGDIAN|KHMER (INDEPENDENT VOWEL QA|VOWEL INHERENT)/.test(
    name,
  );
const LAST: Category['parts'] = [
  ['Historic', historic],
  ['Compatibility', compatibility],
];

/** A category of scripts. `historic` ones that are also `living` show only their historic characters there. */
function scripts(name: string, living: string, old: string, compatible = ''): Category {
  const split = (list: string) => (list ? list.split(', ') : []);
  return {
    name,
    has: any(...[...split(living), ...split(old)].map(usedBy)),
    parts: [
      ...split(living).map((script): [string, Test] => [
        script,
        (character) =>
          usedBy(script)(character) &&
          !(split(compatible).includes(script) && compatibility(character)) &&
          !(split(old).includes(script) && historic(character)),
      ]),
      ...split(old).map((script): [string, Test] =>
        script === '*'
          ? ['Historic', historic]
          : [
              `Historic - ${script}`,
              split(living).includes(script) && !/Phags Pa|Syriac/.test(script)
                ? all(usedBy(script), historic)
                : usedBy(script),
            ],
      ),
      ...split(compatible).map((script): [string, Test] => [
        `Compatibility - ${script}`,
        all(usedBy(script), compatibility),
      ]),
    ],
  };
}

const INITIALS = [0, 2, 3, 5, 6, 7, 9, 11, 12, 14, 15, 16, 17, 18];

/** The syllables whose initial consonant is this one, or its double. */
const syllables = (initial: number, i: number): [string, Test] => [
  String.fromCharCode(0x1100 + initial),
  between(0xac00 + 588 * initial, 0xac00 + 588 * (INITIALS[i + 1] ?? 19) - 1),
];

/** The last radical that has one stroke, two strokes and so on. */
const LAST_RADICALS = [6, 29, 60, 94, 117, 146, 166, 175, 186, 194, 214];

/** The strokes of the simplified radicals that the picker lists apart. */
const SIMPLIFIED: Record<string, number | undefined> = {
  "149'": 2,
  "120'": 3,
  "169'": 3,
  "183'": 3,
  "184'": 3,
  "187'": 3,
  "147'": 4,
  "154'": 4,
  "159'": 4,
  "178'": 4,
  "182'": 4,
  "167'": 5,
  "168'": 5,
  "196'": 5,
  "212'": 5,
  "181'": 6,
  "210'": 6,
  "197'": 7,
  "213'": 7,
  "195'": 8,
  "211'": 8,
};

const strokesOf = (radical: string): number =>
  SIMPLIFIED[radical] ?? 1 + LAST_RADICALS.findIndex((last) => parseInt(radical) <= last);

/** `radicals` gives the ideograph of each radical. */
function han(strokes: number, radicals: Map<string, string>): Category {
  const own = [...radicals]
    .filter(([radical]) => strokesOf(radical) === strokes)
    .sort(([, a], [, b]) => (a < b ? -1 : 1));
  return {
    name: `Han ${strokes > 10 ? '11..17' : strokes}-Stroke Radicals`,
    has: ({radical}) => !!radical && strokesOf(radical) === strokes,
    parts: [
      ...own.map(([wanted, ideograph]): [string, Test] => [
        ideograph,
        ({radical, block}) => radical === wanted && block === 'CJK Unified Ideographs',
      ]),
      ['Compatibility', compatibility],
      ['Less Common', null],
    ],
  };
}

export const categories = (radicals: Map<string, string>): Category[] => [
  {
    name: 'Symbol',
    has: (one) =>
      (one.category[0] === 'S' &&
        one.category !== 'Sk' &&
        (isShared(one) || one.script === 'Braille')) ||
      /^(super|sub|font)$/.test(one.decomposition) ||
      one.isMath ||
      /ARROW|^MICRO SIGN/.test(one.name) ||
      /Letterlike|Musical/.test(one.block),
    parts: [
      ['Arrows', any(inBlock(/Arrows/), named(/\bARROW|VANE|POINTING DOUBLE TRIANGLE/))],
      ['Braille', inBlock(/Braille/)],
      ['Control Pictures', inBlock(/Control Pictures/)],
      ['Currency', ofKind(/Sc/)],
      ['Emoticons', inBlock(/Emoticons/)],
      ['Game Pieces', named(/CHESS|DIE FACE|DRAUGHTS|SHOGI|MAHJONG|DOMINO|PLAYING CARD| SUIT$/)],
      [
        'Gender and Genealogical',
        named(/MALE .*SIGN|MARRIAGE|DIVORCE|PARTNERSHIP|COFFIN|FUNERAL|NEUTER/),
      ],
      [
        'Geometric Shapes',
        any(
          inBlock(/Geometric|Box Drawing|Block Elements/),
          between(0x2b12, 0x2b2f),
          between(0x2b53, 0x2b59),
          between(0x1f532, 0x1f539),
        ),
      ],
      [
        'Keyboard and UI',
        named(
          /KEY\b|KEYBOARD|ERASE|EJECT|RETURN SYMBOL|ENTER SYMBOL|POWER .*SYMBOL|PLACE OF INTEREST|BALLOT|TO BAR|HOURGLASS|WATCH/,
        ),
      ],
      ['Latin 1 Supplement', all(inBlock(/Latin-1/), ofKind(/So/))],
      [
        'Math',
        ({isMath, decomposition, category}) =>
          isMath && (decomposition !== 'font' || category === 'Sm'),
      ],
      ['Math Alphanumeric', where('decomposition', /font/)],
      ['Miscellaneous', null],
      ['Musical', named(/MUSIC|NOTATION|EIGHTH NOTE|QUARTER NOTE|SIXTEENTH NOTE/)],
      ['Stars/Asterisks', named(/\bSTAR\b|ASTERISK|SNOWFLAKE|SPARKLE/)],
      ['Subscript', where('decomposition', /sub/)],
      ['Superscript', where('decomposition', /super/)],
      ['Technical', inBlock(/Technical|Optical/)],
      ['Transport And Map', inBlock(/Transport/)],
      [
        'Weather and Astrological',
        (one) =>
          between(0x2600, 0x260d)(one) ||
          between(0x263c, 0x2653)(one) ||
          between(0x26b3, 0x26bc)(one) ||
          between(0x26c4, 0x26c8)(one),
      ],
      ['Yijing / Tai Xuan Jing', named(/(HEXA|TETRA|TRI|DI|MONO)GRAM FOR/)],
      ...LAST,
    ],
  },
  {
    name: 'Emoji',
    has: all(
      ofKind(/So/),
      (one) =>
        /Pictographs|Emoticons|Transport|Enclosed (Alphanumeric|Ideographic) Supplement/.test(
          one.block,
        ) || between(0x2600, 0x27bf)(one),
    ),
    parts: [
      [
        'People and Emotions',
        (one) =>
          inBlock(/Emoticons/)(one) ||
          between(0x1f440, 0x1f49f)(one) ||
          between(0x1f910, 0x1f93e)(one),
      ],
      [
        'Animals, Plants and Food',
        (one) =>
          between(0x1f32d, 0x1f37f)(one) ||
          between(0x1f400, 0x1f43f)(one) ||
          between(0x1f950, 0x1f997)(one),
      ],
      ['Objects', between(0x1f4a0, 0x1f5ff)],
      ['Sports, Celebrations and Activities', between(0x1f380, 0x1f3d3)],
      [
        'Transport, Maps and Signage',
        (one) => inBlock(/Transport/)(one) || between(0x1f3d4, 0x1f3f0)(one),
      ],
      [
        'Weather, Scenes and Zodiac signs',
        (one) => between(0x1f300, 0x1f32c)(one) || between(0x2648, 0x2653)(one),
      ],
      ['Enclosed', inBlock(/Enclosed/)],
      ['Marks', named(/\bMARK\b/)],
      ['Symbols', null],
    ],
  },
  {
    name: 'Punctuation',
    has: all(ofKind(/P/), isShared),
    parts: [
      ['ASCII Based', between(0, 0x7f)],
      ['Dash/Connector', ofKind(/P[dc]/)],
      ['Other', null],
      ['Paired', ofKind(/P[seif]/)],
      ...LAST,
    ],
  },
  {
    name: 'Number',
    has: ofKind(/N/),
    parts: [
      ['Decimal', ofKind(/Nd/)],
      ['Enclosed/Dotted', named(/CIRCLED|PARENTHESIZED|FULL STOP|COMMA/)],
      ['Fractions/Related', named(/FRACTION/)],
      ['Other', null],
      ...LAST,
    ],
  },
  {
    name: 'Format & Whitespace',
    has: (one) => /Z|Cf/.test(one.category) || one.name.includes('VARIATION SELECTOR'),
    parts: [
      ['Format', ofKind(/Cf/)],
      ['Variation Selector', named(/VARIATION SELECTOR/)],
      ['Whitespace', ofKind(/Z/)],
      ['Historic', between(0x206a, 0x206f)],
      ['Compatibility', compatibility],
    ],
  },
  {
    name: 'Modifier',
    has: all(isShared, ofKind(/M|Sk|Lm/), named(/^(?!VARIATION)/)),
    parts: [
      ['Enclosing', ofKind(/Me/)],
      ['Nonspacing', ofKind(/Mn/)],
      ['Spacing', ofKind(/Mc|Sk|Lm/)],
      ...LAST,
    ],
  },
  {
    name: 'Latin',
    has: (one) => one.script === 'Latin' || /(CIRCLED|SQUARED|PARENTHESIZED) LATIN/.test(one.name),
    parts: [
      ['Common', inBlock(/Basic Latin|Latin-1|Latin Extended-A|Latin Extended Additional/)],
      ['Enclosed', named(/CIRCLED|SQUARED|PARENTHESIZED/)],
      ['Flipped/Mirrored', named(/TURNED|REVERSED|INVERTED|SIDEWAYS/)],
      ['Other', null],
      ['Phonetics (IPA)', inBlock(/IPA|Spacing Modifier/)],
      ['Phonetics (X-IPA)', inBlock(/Phonetic Extensions/)],
      ...LAST,
    ],
  },
  scripts(
    'Other European Scripts',
    'Armenian, Cyrillic, Georgian, Greek',
    'Cypriot, Cyrillic, Georgian, Glagolitic, Gothic, Greek, Linear B, Ogham, Old Italic, Runic, Shavian',
    'Armenian, Greek',
  ),
  scripts('American Scripts', 'Canadian Aboriginal, Cherokee', 'Deseret'),
  scripts(
    'African Scripts',
    'Egyptian Hieroglyphs, Ethiopic, Meroitic Cursive, Meroitic Hieroglyphs, Nko, Tifinagh, Vai',
    'Bamum, Coptic, Nko, Osmanya',
  ),
  scripts(
    'Middle Eastern Scripts',
    'Arabic, Hebrew, Imperial Aramaic, Inscriptional Pahlavi, Inscriptional Parthian, Mandaic, Old South Arabian, Samaritan, Syriac',
    'Arabic, Avestan, Carian, Cuneiform, Hebrew, Lycian, Lydian, Old Persian, Phoenician, Syriac, Ugaritic',
    'Arabic, Hebrew',
  ),
  scripts(
    'South Asian Scripts',
    'Bengali, Chakma, Devanagari, Gujarati, Gurmukhi, Kannada, Lepcha, Limbu, Malayalam, Meetei Mayek, Ol Chiki, Oriya, Saurashtra, Sinhala, Sora Sompeng, Tamil, Telugu, Thaana, Tibetan',
    '*, Brahmi, Kaithi, Kannada, Kharoshthi, Sharada, Syloti Nagri, Takri',
    'Bengali, Devanagari, Gurmukhi, Oriya, Tibetan',
  ),
  scripts(
    'Southeast Asian Scripts',
    'Balinese, Batak, Cham, Javanese, Kayah Li, Khmer, Lao, Myanmar, New Tai Lue, Tai Le, Tai Tham, Tai Viet, Thai',
    'Buginese, Buhid, Hanunoo, Khmer, Rejang, Sundanese, Tagalog, Tagbanwa',
  ),
  {
    name: 'Hangul',
    has: usedBy('Hangul'),
    parts: [
      ['Other', null],
      ...INITIALS.map(syllables),
      ['\u1159', between(0x1159, 0x1159)],
      ['Historic', inBlock(/Hangul (Compatibility )?Jamo$|Jamo Extended-A/)],
      ['Compatibility', compatibility],
    ],
  },
  scripts(
    'Other East Asian Scripts',
    'Bopomofo, Hiragana, Katakana, Lisu, Miao, Mongolian, Old Turkic, Phags Pa, Yi',
    'Phags Pa',
    'Bopomofo, Hiragana, Katakana, Phags Pa, Yi',
  ),
  ...LAST_RADICALS.map((_, i) => han(i + 1, radicals)),
  {
    name: 'Han - Other',
    has: (one) =>
      !one.radical &&
      (usedBy('Han')(one) || /CJK Strokes|Ideographic Description|Kanbun/.test(one.block)),
    parts: [
      ['CJK Strokes', inBlock(/Strokes|Radicals Supplement/)],
      ['Ideographic Description', inBlock(/Description/)],
      ['Other', null],
      ['Compatibility', compatibility],
      ['Less Common', inBlock(/Radicals Supplement/)],
    ],
  },
];
