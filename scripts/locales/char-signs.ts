/** A character picker's categories of what belongs to no one script. */
import {
  all,
  among,
  any,
  anything,
  between,
  compatibility,
  decomposes,
  historic,
  inBlock,
  isShared,
  named,
  not,
  ofKind,
  type Category,
  type Test,
} from './char-tests.js';

const isSmallDigit = all(ofKind(/No/), decomposes(/super|sub/), inBlock(/Latin|Superscripts/));
const isInLatinBlock = inBlock(/Latin|Superscripts|Letterlike|Enclosed Alphanumeric/);
const isMathLetter: Test = ({decomposition, block, category}) =>
  decomposition === 'font' && category !== 'Sm' && /^Mathematical|Letterlike/.test(block);
const isMathSign = any(
  ofKind(/Sm/),
  all(
    ({isMath}) => isMath,
    not(isMathLetter, ofKind(/L[lu]/), all(ofKind(/So/), not(inBlock(/Technical/)))),
  ),
);
const isKey = among('2324-2328 232b 2380-238c 2396-239a 23ce-23cf');
const isWeather = among('2600-260d 2614 26c4-26c8 26ce');

const symbol: Category = {
  name: 'Symbol',
  has: anything,
  parts: [
    [
      'Arrows',
      any(
        inBlock(/^Arrows/),
        all(
          inBlock(/Arrows|Dingbats|Halfwidth|Tone|Diacritical Marks( Supplement)?$/),
          named(/ARROW|HARPOON/),
        ),
        all(inBlock(/Technical/), named(/^APL.*(ARROW|VANE)|POINTING.* TRIANGLE/)),
        all(between(0x1f500, 0x1f53d), named(/ARROW|RED TRIANGLE/)),
      ),
    ],
    ['Braille', inBlock(/Braille/)],
    ['Control Pictures', inBlock(/Control Pictures/)],
    ['Currency', ofKind(/Sc/)],
    ['Emoticons', inBlock(/Emoticons/)],
    [
      'Game Pieces',
      any(
        named(/CHESS|DIE FACE|DRAUGHTS|SHOGI|MAHJONG|DOMINO|PLAYING CARD| SUIT$/),
        among('2686-2689 26cb 1f3ae-1f3b3'),
      ),
    ],
    [
      'Gender and Genealogical',
      named(/MALE .*SIGN|MARRIAGE|DIVORCE|UNMARRIED|COFFIN|FUNERAL|NEUTER/),
    ],
    [
      'Geometric Shapes',
      any(
        inBlock(/Geometric|Box Drawing|Block Elements/),
        among('23b8-23bd 26aa-26ac 2b12-2b2f 2b53-2b59 ff40 ffe3-ffe4 ffe8 ffed-ffee 1f532-1f539'),
      ),
    ],
    ['Keyboard and UI', any(isKey, among('1f500-1f518 1f51f-1f524 1f53a-1f53d'))],
    ['Latin 1 Supplement', named(/^(SECTION|PILCROW) SIGN/)],
    ['Math', isMathSign],
    [
      'Math Alphanumeric',
      any(
        isMathLetter,
        isSmallDigit,
        all(named(/^GREEK/), compatibility, ({isMath}) => isMath),
      ),
    ],
    [
      'Miscellaneous',
      any(
        among(
          'fd5-fd8 260f-2613 2618-262f 2638-263c 2670-267e 2690-269f 26bf 26cc-2704 2706-2707 270d-2720 274d 274f-2752 2756 2758-2767 27bf 2ce4-2cea',
        ),
        all(ofKind(/So/), inBlock(/Latin-1|Specials/)),
      ),
    ],
    [
      'Musical',
      any(inBlock(/Musical/), all(isShared, named(/MUSIC|(EIGHTH|QUARTER|SIXTEENTH) NOTE/))),
    ],
    ['Stars/Asterisks', among('2721-274b 2b50-2b52 1f311-1f320 1f52f')],
    ['Subscript', all(decomposes(/sub/), isInLatinBlock)],
    ['Superscript', all(decomposes(/super/), any(isInLatinBlock, between(0x2e0, 0x2e4)))],
    ['Technical', all(inBlock(/Technical|Optical/), not(ofKind(/Sm|P/), isKey))],
    ['Transport And Map', inBlock(/Transport/)],
    ['Weather and Astrological', any(isWeather, among('263d-2653 26b3-26bc 1f300-1f30c'))],
    ['Yijing / Tai Xuan Jing', named(/(HEXA|TETRA|TRI|DI|MONO)GRAM FOR/)],
    ['Historic', all(ofKind(/So/), historic, isShared)],
    [
      'Compatibility',
      all(
        compatibility,
        any(inBlock(/Enclosed Ideographic/), between(0x3244, 0x3247)),
        not(named(/HIRAGANA/)),
      ),
    ],
  ],
};

const isBelonging = among('1f451-1f463 1f484 1f488-1f48a 1f48c-1f48e 1f490 1f492');
const isFeeling = between(0x1f4a2, 0x1f4ad);

const emoji: Category = {
  name: 'Emoji',
  has: ofKind(/So/),
  parts: [
    [
      'People and Emotions',
      any(
        inBlock(/Emoticons/),
        all(between(0x1f440, 0x1f49f), not(isBelonging)),
        isFeeling,
        among('261d 263a 270a-270c 2764'),
      ),
    ],
    ['Animals, Plants and Food', among('2615 1f330-1f37f 1f382 1f400-1f43f')],
    [
      'Objects',
      any(
        isBelonging,
        all(
          among(
            '231a-231b 23f0 23f3 260e 2693 2702 2709 270f 1f380-1f381 1f4a0-1f4ff 1f50b-1f517 1f526-1f52e 1f550-1f567',
          ),
          not(isFeeling),
        ),
      ),
    ],
    [
      'Sports, Celebrations and Activities',
      any(inBlock(/Mahjong|Playing Cards/), named(/ SUIT$/), among('26bd-26be 1f383-1f3ca')),
    ],
    [
      'Transport, Maps and Signage',
      any(
        inBlock(/Transport/),
        among('2668 267b 267f 26a0-26a1 26cf-26e1 26e8-26ff 2708 1f3e0-1f3f0 1f5fb-1f5ff'),
      ),
    ],
    ['Weather, Scenes and Zodiac signs', any(isWeather, among('2648-2653 2728 1f300-1f320 1f525'))],
    ['Enclosed', any(inBlock(/Enclosed Ideographic/), between(0x1f150, 0x1f19a))],
    ['Marks', among('2611 2705 2712 2714 2716 274c 274e 2753-2755 2757 2795-2797 27b0')],
    ['Symbols', among('1f500-1f524 1f52f-1f531 1f540-1f543')],
  ],
};

const isOldPunctuation = any(historic, among('2056 2058-205e 2e00-2e17 2e2a-2e34'));
const isOutsideCjk = not(inBlock(/CJK|Vertical|Katakana/), ({sharedBy}) => sharedBy.length > 0);

const isSeparator = ofKind(/Z[lp]/);

const punctuation: Category = {
  name: 'Punctuation',
  has: any(
    all(ofKind(/P/), any(isShared, inBlock(/^Coptic/)), not(inBlock(/Greek|Runic/))),
    isSeparator,
    among('20 2e2f'),
  ),
  parts: [
    ['ASCII Based', all(inBlock(/Latin/), ofKind(/Po|Zs/))],
    ['Dash/Connector', all(ofKind(/P[dc]/), isOutsideCjk)],
    [
      'Other',
      all(
        any(ofKind(/Po/), isSeparator),
        inBlock(/(General|Supplemental) Punctuation|Vedic/),
        not(compatibility, isOldPunctuation),
      ),
    ],
    ['Paired', all(ofKind(/P[seif]/), not(decomposes(/vertical/), isOldPunctuation))],
    ['Historic', isOldPunctuation],
    ['Compatibility', all(compatibility, not(decomposes(/^$|narrow/)))],
  ],
};

const isEnclosed = named(/CIRCLED|PARENTHESIZED|FULL STOP/);

const number: Category = {
  name: 'Number',
  has: all(
    any(ofKind(/N/), named(/^PARENTHESIZED LATIN SMALL|^NORTH INDIC/)),
    not(isMathLetter, ofKind(/Sc/)),
  ),
  parts: [
    ['Decimal', any(all(ofKind(/Nd/), not(historic)), isSmallDigit)],
    ['Enclosed/Dotted', all(isEnclosed, not(inBlock(/Supplement/)))],
    ['Fractions/Related', any(decomposes(/fraction/), isSmallDigit)],
    [
      'Other',
      all(
        not(ofKind(/Nd/), historic, isSmallDigit, decomposes(/fraction/)),
        any(not(isEnclosed), inBlock(/Supplement/)),
      ),
    ],
    ['Historic', all(any(historic, between(0x2180, 0x2188)), not(named(/^OLD SOUTH/)))],
    [
      'Compatibility',
      all(compatibility, any(ofKind(/Nl/), inBlock(/Kanbun|Fullwidth|Alphanumeric Supplement/))),
    ],
  ],
};

const isFiller = named(/HANGUL.* FILLER/);

const format: Category = {
  name: 'Format & Whitespace',
  has: anything,
  parts: [
    ['Format', all(ofKind(/Cf/), not(between(0x206a, 0x206f), named(/^(LANGUAGE|CANCEL) TAG/)))],
    ['Variation Selector', named(/VARIATION SELECTOR|GRAPHEME JOINER|VOWEL INHERENT/)],
    ['Whitespace', any(all(ofKind(/Zs/), decomposes(/./)), among('180e 200b'))],
    ['Historic', any(isFiller, among('6dd 70f 1680'))],
    ['Compatibility', all(ofKind(/Zs/), compatibility)],
  ],
};

const isOldMark = among('363-36f 485-486 1dc0-1dc3 1dce-1de6 1dfe-1dff 101fd');

const modifier: Category = {
  name: 'Modifier',
  has: not(named(/^VARIATION|GRAPHEME JOINER/)),
  parts: [
    ['Enclosing', all(ofKind(/Me/), isShared)],
    [
      'Nonspacing',
      all(
        ofKind(/Mn/),
        isShared,
        inBlock(/Combining|Vedic|Musical/),
        not(isOldMark, compatibility),
      ),
    ],
    [
      'Spacing',
      any(
        all(ofKind(/Lm/), inBlock(/Phonetic|Georgian|Tifinagh/)),
        all(ofKind(/Mc/), inBlock(/Vedic/)),
        all(inBlock(/Spacing Modifier/), any(between(0x2b0, 0x2b8), named(/ARROW/))),
      ),
    ],
    ['Historic', isOldMark],
    ['Compatibility', all(ofKind(/Mn/), isShared, compatibility)],
  ],
};

export const SIGNS: Category[] = [symbol, emoji, punctuation, number, format, modifier];
