/** A character picker's categories of ideographs. */
import {
  all,
  any,
  between,
  compatibility,
  inBlock,
  not,
  usedBy,
  type Category,
  type Part,
} from './char-tests.js';

/** The original lists these apart from their radicals. */
const isUnsorted = inBlock(/Extension D/);
const isAnnotation = any(inBlock(/Kanbun|Enclosed Ideographic/), between(0x3244, 0x3247));
const usedByHan = usedBy('Han');
const isStroke = inBlock(/Strokes|Radicals Supplement/);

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

function han(strokes: number, radicals: Map<string, string>): Category {
  const own = [...radicals]
    .filter(([radical]) => strokesOf(radical) === strokes)
    .sort(([, a], [, b]) => (a < b ? -1 : 1));
  return {
    name: `Han ${strokes > 10 ? '11..17' : strokes}-Stroke Radicals`,
    has: all(({radical}) => !!radical && strokesOf(radical) === strokes, not(isUnsorted)),
    parts: [
      ...own.map(([wanted, ideograph]): Part => [
        ideograph,
        ({radical, block}) => radical === wanted && block === 'CJK Unified Ideographs',
      ]),
      ['Compatibility', all(compatibility, not(isAnnotation))],
      ['Less Common', all(inBlock(/Extension|Compatibility Ideographs/), not(compatibility))],
    ],
  };
}

const other: Category = {
  name: 'Han - Other',
  has: any(isUnsorted, ({radical}) => !radical),
  parts: [
    ['CJK Strokes', isStroke],
    ['Ideographic Description', inBlock(/Description/)],
    ['Other', all(inBlock(/CJK Symbols|Compatibility Forms/), usedByHan, not(compatibility))],
    ['Compatibility', all(usedByHan, compatibility, not(isStroke))],
    ['Less Common', isUnsorted],
  ],
};

/** `radicals` gives the ideograph of each radical. */
export const ideographs = (radicals: Map<string, string>): Category[] => [
  ...LAST_RADICALS.map((_, i) => han(i + 1, radicals)),
  other,
];
