/**
 * @fileoverview The Grapheme_Cluster_Break property of each code point, with two more values for Indic conjuncts.
 *
 * C control, R CR, N LF, X extend, Z ZWJ, P prepend, S spacing mark, M virama, I Indic letter,
 * L V T Hangul jamo, B Hangul syllable, F regional indicator, E emoji base, K emoji modifier,
 * G glue after ZWJ, H both E and G, O other.
 */

import {RUNS} from './data/_grapheme-runs.js';

const starts: number[] = [];
let kinds = '';

function decode(): void {
  let start = 0;
  RUNS.match(/[A-Z][^A-Z]*/g)!.forEach((run) => {
    starts.push(start);
    kinds += run[0];
    start += parseInt(run.slice(1), 36) || 1;
  });
}

/** The letter for the kind of a code point. A Hangul syllable with no final consonant is A. */
export function kindOf(codePoint: number): string {
  if (!kinds) decode();
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= codePoint) low = middle;
    else high = middle;
  }
  return kinds[low] === 'B' && (codePoint - starts[low]) % 28 === 0 ? 'A' : kinds[low];
}
