/** A character picker's category of Latin letters. */
import {
  all,
  among,
  any,
  anything,
  between,
  compatibility,
  decomposes,
  inBlock,
  named,
  not,
  ofKind,
  ofScript,
  type Category,
  type Test,
} from './char-tests.js';

const oneOf =
  (text: string): Test =>
  ({code}) =>
    text.includes(String.fromCodePoint(code));

const isLatin = ofScript(/Latin/);
const isEnclosed = any(inBlock(/Enclosed Alphanumeric/), named(/^(CIRCLED|PARENTHESIZED) LATIN/));
const isCommon = all(
  any(isLatin, between(0x2bb, 0x36f), inBlock(/Marks Supplement/)),
  ({isExemplar}) => isExemplar,
);
const isHistoric = among(
  '184-185 18d 1a7-1a8 1aa-1ab 1b8-1bf 1f7 21c-21d 2ef-2ff 1e9c-1e9d 1e9f 1efa-1eff 2180-2188 2c77-2c7d a700-a707 a720-a721 a730-a778 a7fb-a7ff',
);
const isCompatible = any(
  all(
    compatibility,
    ({standsFor}) => standsFor.includes('Latin'),
    not(isEnclosed, ofKind(/Lm|Sc/), inBlock(/^Mathematical/)),
  ),
  all(ofKind(/Sk/), decomposes(/compat/), inBlock(/Latin|Spacing Modifier/)),
);
/** Letters that the International Phonetic Association has withdrawn, or never had. */
const isBeyondIpa = oneOf('ɩɷɼɿʅʆʇʓʖʗʚʞʠʣʥʦʨʩʪʫʬʭʮʯ');
const isIpa = any(
  all(inBlock(/IPA/), not(isBeyondIpa)),
  between(0x61, 0x7a),
  oneOf('æçðøħŋœǀǁǂǃβθχ↑→↓↗↘ʰʱʲʴʷʼˈˌːˑ˞ˠˤ'),
  among('300-301 303-304 306 308 30a-30b 30f-334 339-33d 35c 361'),
);

export const LATIN: Category = {
  name: 'Latin',
  has: anything,
  parts: [
    ['Common', isCommon],
    ['Enclosed', all(isEnclosed, ofKind(/So/), not(named(/^RAISED/)))],
    // What stands in for a letter that is upside down or in a mirror, from any script.
    [
      'Flipped/Mirrored',
      oneOf(
        '1AHIMNOTUVWXYZbdilmnopqsuvwxz¿ÓſƆƎƚƧƨƸƹǝǫȠɅɐɒɓɔɘɟɥɪɯɹɿʇʌʍʎʏʜʞΓϘИЯԀ؟ႱᎮᎸᏗᐴᗡᙠᴚℲ⅁⅂⅄∀⊥ꞁꟻꟼꟽ',
      ),
    ],
    [
      'Other',
      all(
        any(
          isLatin,
          inBlock(/^Phonetic|Spacing Modifier|Tone Letters|Latin Extended/),
          all(inBlock(/Basic Latin/), ofKind(/Sk/)),
          all(inBlock(/Letterlike/), ofKind(/So/), not(compatibility)),
        ),
        not(isCommon, isHistoric, isCompatible, isIpa, isBeyondIpa),
      ),
    ],
    ['Phonetics (IPA)', isIpa],
    ['Phonetics (X-IPA)', isBeyondIpa],
    ['Historic', isHistoric],
    ['Compatibility', isCompatible],
  ],
};
