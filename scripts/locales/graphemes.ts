/** The kinds of code point that goog.i18n.GraphemeBreak tells apart. */
import {words} from './source.js';
import {propertyOf} from './ucd.js';

const LETTERS: Record<string, string | undefined> = {
  Control: 'C',
  CR: 'R',
  LF: 'N',
  Extend: 'X',
  ZWJ: 'Z',
  Prepend: 'P',
  SpacingMark: 'S',
  L: 'L',
  V: 'V',
  T: 'T',
  LV: 'B',
  LVT: 'B',
  Regional_Indicator: 'F',
  E_Base: 'E',
  E_Modifier: 'K',
  Glue_After_Zwj: 'G',
  E_Base_GAZ: 'H',
};

/** Where the original has another kind: its letter, then the range. Trail surrogates extend, so that no pair is split. */
const ASSIGNED = words(`
  Xe4e Oede-edf X17d1 X1a7a X1df6-1df9 M2d7f Od800-dbff Xdc00-dfff M1107f E1f931-1f932
  Xefffe-10ffff
`);

/** Code points without a character, to which the original gives a neighbour's kind. */
const UNASSIGNED = words(`
  I9a9 I9b1 I9b3-9b5 I9ba-9bb X9c5-9c6 S9c9-9ca X9d8-9db I9de Ia29 Ia31 Ia34 Ia37 Ia3a-a3b Xa3d
  Xa43-a46 Xa49-a4a Ma4e-a50 Xa52-a58 Ia5d Xa76-a80 Iaa9 Iab1 Iab4 Iaba-abb Xac6 Saca Ib29 Ib31
  Ib34 Ib3a-b3b Xb45-b46 Sb49-b4a Mb4e-b55 Xb58-b5b Ib5e Ib96-b98 Ib9b Ib9d Iba0-ba2 Iba5-ba7
  Ibab-bad Ibba-bbd Sbc3-bc5 Sbc9 Ic29 Sc45 Xc49 Mc4e-c54 Xc57 Ica9 Icb4 Icba-cbb Scc5 Scc9
  Mcce-cd4 Xcd7-cdd Xd45 Sd49 Idb2 Idbc Idbe-dbf Idc7-dc9 Mdcb-dce Xdd5 Xdd7 Ie83 Ie85-e86 Ie89
  Ie8b-e8c Ie8e-e93 Ie98 Iea0 Iea4 Iea6 Iea8-ea9 Ieac Xeba If48 If6d-f70 Xf98 I170d I176d I1771
  X1774-177f S192c-192f X1a5f X1a7d-1a7e X1abf-1aff X1dfa La97d-a97f Bd7a4-d7af Vd7c7-d7ca
  Offf0-fff8 X10a04 X10a07-10a0b X10a3b-10a3e S11345-11346 S11349-1134a S11364-11365 X1136d-1136f
  X115b6-115b7 X11c37 X11ca8 S16f7f-16f8e X1daa0 X1dab0-1dfff X1e007 X1e019-1e01a X1e022 X1e025
  Oe0000 Xe0080-e00ff Xe01f0-efffd
`);

export function graphemeSource(): string {
  const breaks = propertyOf('auxiliary/GraphemeBreakProperty', 'property');
  const indic = propertyOf('IndicSyllabicCategory', 'syllabicCategory');
  const ages = propertyOf('DerivedAge', 'unicodeVersion').map(Number);
  // The original knows the characters of Unicode 9, and the consonants of 6.1's first plane.
  const kinds = Array.from({length: 0x110000}, (_, code) => {
    if (ages[code] >= 10) return 'O';
    if (/Virama|Invisible_Stacker|Pure_Killer/.test(indic[code])) return 'M';
    if (indic[code] === 'Consonant' && ages[code] <= 6.1 && code <= 0xffff) return 'I';
    return LETTERS[breaks[code]] ?? 'O';
  });
  for (const entry of [...ASSIGNED, ...UNASSIGNED]) {
    const [first, last = first] = entry
      .slice(1)
      .split('-')
      .map((hex) => parseInt(hex, 16));
    kinds.fill(entry[0], first, last + 1);
  }
  let runs = '';
  for (let start = 0, end = 1; start < kinds.length; start = end++) {
    while (kinds[end] === kinds[start]) end++;
    runs += kinds[start] + (end - start > 1 ? (end - start).toString(36) : '');
  }
  const lines = runs.match(/.{1,92}/g)!.map((line) => `'${line}'`);
  return `/** Runs of code points from 0 upwards: a capital for the kind, then the length in base 36 unless it is 1. */
export const RUNS: string = ${lines.join(' +\n')};`;
}
