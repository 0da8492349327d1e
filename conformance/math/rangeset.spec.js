import {difference} from '../support/spec.js';
import {after, cases} from './cases.js';

describe('goog.math.RangeSet', () => {
  const range = (start, end) => new goog.math.Range(start, end);
  const setOf = (...pairs) =>
    after(new goog.math.RangeSet(), (set) => pairs.forEach((pair) => set.add(range(...pair))));
  const pairsOf = (set) => [...set].map(({start, end}) => [start, end]);
  const sample = () => setOf([5, 8], [1, 3]);
  cases([
    ['keeps ranges in order, clones and prints', () => `${sample().clone()}`, '[[1, 3], [5, 8]]'],
    [
      'joins ranges that touch, and ignores empty ones',
      () => pairsOf(setOf([1, 3], [5, 8], [3, 5], [9, 9])),
      [[1, 8]],
    ],
    [
      'splits a range on removal',
      () => pairsOf(after(sample(), (set) => set.remove(range(6, 7)))),
      [
        [1, 3],
        [5, 6],
        [7, 8],
      ],
    ],
    [
      'holds a start but not an end',
      () => [1, 3].map((value) => sample().containsValue(value)),
      [true, false],
    ],
    [
      'contains only whole ranges that are not empty',
      () => [range(5, 8), range(2, 6), range(2, 2)].map((r) => sample().contains(r)),
      [true, false, false],
    ],
    [
      'has a union',
      () => pairsOf(sample().union(setOf([2, 4]))),
      [
        [1, 4],
        [5, 8],
      ],
    ],
    [
      'has an intersection and a slice',
      () => [sample().intersection(setOf([2, 6])), sample().slice(range(2, 6))].map(pairsOf),
      Array(2).fill([
        [2, 3],
        [5, 6],
      ]),
    ],
    [
      'has a difference',
      () => pairsOf(sample().difference(setOf([2, 6]))),
      [
        [1, 2],
        [6, 8],
      ],
    ],
    [
      'has an inverse within a range',
      () => pairsOf(sample().inverse(range(0, 6))),
      [
        [0, 1],
        [3, 5],
      ],
    ],
    [
      'measures itself',
      () => [sample().coveredLength(), sample().getBounds(), setOf().getBounds()],
      [5, range(1, 8), null],
    ],
    [
      'clears',
      () => [sample().isEmpty(), after(sample(), (set) => set.clear()).isEmpty()],
      [false, true],
    ],
    [
      'compares',
      () => [sample(), setOf([1, 3]), null].map((set) => goog.math.RangeSet.equals(sample(), set)),
      [true, false, false],
    ],
    ['works with goog.iter', () => goog.iter.toArray(sample()), [range(1, 3), range(5, 8)]],
    [
      'gives out copies',
      () => pairsOf(after(sample(), (set) => [...set][0].includePoint(99))),
      [
        [1, 3],
        [5, 8],
      ],
    ],
  ]);

  difference(
    'numbers',
    'A `goog.math.RangeSet` takes a range that ends in NaN for an empty one',
    () => setOf([0, 5], [7, NaN]).coveredLength(),
    {original: NaN, ours: 5},
  );
});
