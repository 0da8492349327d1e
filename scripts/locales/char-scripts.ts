/** A character picker's categories of scripts other than Latin and Han. */
import {
  all,
  among,
  any,
  anything,
  between,
  compatibility,
  historic,
  inBlock,
  named,
  not,
  nothing,
  ofKind,
  usedBy,
  type Category,
  type Part,
  type Test,
} from './char-tests.js';
import {words} from './source.js';

/** Scripts that offer the marks and digits that they share. The others offer shared punctuation only. */
const SHARERS = /Arabic|Syriac|Thaana|Bopomofo|Hangul|Hiragana|Katakana/;
const CJK_SIGNS = among('3004 3006 3020 303c-303f');
const CJK_BRACKETS = among('3001-3002 3008-3011 3014-301b ff61-ff64');
const KANA_SIGNS = any(CJK_SIGNS, inBlock(/Kanbun/), among('3012 3036'));

/** What the original offers with a script, beyond what Unicode gives it. */
const BORROWED: Record<string, Test | undefined> = {
  'Bopomofo': CJK_SIGNS,
  'Devanagari': among('951-952'),
  'Greek': among('b5 374 37e 385 387'),
  'Hangul': any(CJK_SIGNS, among('327f')),
  'Hiragana': KANA_SIGNS,
  'Katakana': KANA_SIGNS,
  'Javanese': among('a9cf'),
  'Phags Pa': CJK_BRACKETS,
  'Runic': inBlock(/Runic/),
  'Tibetan': CJK_BRACKETS,
};

/** The historic characters of living scripts, beyond those that Unicode's names and blocks show. */
const isOld = any(
  historic,
  inBlock(/Phags/),
  among(
    '370-371 376-377 37b-37d 3cf-3d1 3d5-3d7 3da-3e1 3f2 3f4 3f7-3fb 3fd-3ff 483-484 5af 5c4-5c7 615-61a 63b-63f 66e-66f 68e 6d6-6dc 6de-6ed 77e-77f 10f1-10f6 10fb 17a8 17d1 17dd fb20-fb28 fb4f',
  ),
);

function offeredWith(script: string): Test {
  const isOwn: Test = (character) => character.script === script;
  const isLent = all(
    usedBy(script),
    SHARERS.test(script) ? anything : all(ofKind(/P/), not(inBlock(/Aegean|Vedic/))),
  );
  return any(isOwn, isLent, BORROWED[script] ?? nothing);
}

/** A category of scripts. An `old` one that is also `living` is split between the two. `*` is for Vedic signs. */
function scripts(name: string, living: string, old: string, compatible = ''): Category {
  const [livings, olds, compatibles] = [living, old, compatible].map((list) =>
    list ? list.split(', ') : [],
  );
  const isOldIn = (script: string): Test =>
    olds.includes(script) ? (livings.includes(script) ? isOld : anything) : nothing;
  const isVariantIn = (script: string): Test =>
    compatibles.includes(script) ? all(compatibility, not(isOldIn(script), ofKind(/Lm/))) : nothing;
  return {
    name,
    has: anything,
    parts: [
      ...livings.map((script): Part => [
        script,
        all(offeredWith(script), not(isOldIn(script), isVariantIn(script))),
      ]),
      ...olds.map((script): Part =>
        script === '*'
          ? ['Historic', all(inBlock(/Vedic/), ofKind(/Lo/))]
          : [`Historic - ${script}`, all(offeredWith(script), isOldIn(script))],
      ),
      ...compatibles.map((script): Part => [
        `Compatibility - ${script}`,
        all(offeredWith(script), isVariantIn(script)),
      ]),
    ],
  };
}

/** The initial consonants that head a list, each of which also holds its double. The last has no syllables. */
const INITIALS = [0, 2, 3, 5, 6, 7, 9, 11, 12, 14, 15, 16, 17, 18, 0x59];
const CONSONANTS = words(
  'KIYEOK NIEUN TIKEUT RIEUL MIEUM PIEUP SIOS IEUNG CIEUC CHIEUCH KHIEUKH THIEUTH PHIEUPH HIEUH YEORINHIEUH',
);
const SYLLABLES_PER_INITIAL = 588;

/** The syllables that start with a consonant, and the old clusters whose names do. */
function startingWith(initial: number, i: number): Part {
  const first = 0xac00 + SYLLABLES_PER_INITIAL * initial;
  const next = 0xac00 + SYLLABLES_PER_INITIAL * Math.min(INITIALS[i + 1] ?? 0, 19);
  const cluster = new RegExp(`^HANGUL CHOSEONG (SSANG)?${CONSONANTS[i]}`);
  return [
    String.fromCharCode(0x1100 + initial),
    any(between(first, next - 1), all(inBlock(/Jamo Extended-A/), named(cluster))),
  ];
}

const sortedHangul: Part[] = [
  ...INITIALS.map(startingWith),
  ['Historic', inBlock(/Hangul (Compatibility )?Jamo$/)],
  ['Compatibility', all(compatibility, not(inBlock(/Compatibility Jamo/)))],
];

const hangul: Category = {
  name: 'Hangul',
  has: offeredWith('Hangul'),
  parts: [['Other', not(...sortedHangul.map(([, has]) => has))], ...sortedHangul],
};

export const SCRIPTS: Category[] = [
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
  hangul,
  scripts(
    'Other East Asian Scripts',
    'Bopomofo, Hiragana, Katakana, Lisu, Miao, Mongolian, Old Turkic, Phags Pa, Yi',
    'Phags Pa',
    'Bopomofo, Hiragana, Katakana, Phags Pa, Yi',
  ),
];
