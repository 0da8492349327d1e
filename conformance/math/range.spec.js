import {after, cases} from './cases.js';

const range = (start, end) => new goog.math.Range(start, end);

describe('goog.math.Range', () => {
  const Range = goog.math.Range;
  cases([
    ['orders its ends, clones and prints', () => `${Range.fromPair([5, 1]).clone()}`, '[1, 5]'],
    ['has a length', () => range(1, 5).getLength(), 4],
    [
      'grows',
      () => after(range(1, 5), (r) => [r.includePoint(0), r.includeRange(range(7, 8))]),
      range(0, 8),
    ],
    [
      'compares',
      () => [range(1, 5), range(1, 6), null].map((r) => Range.equals(range(1, 5), r)),
      [true, false, false],
    ],
    [
      'meets what it touches',
      () =>
        [5, 6].map((start) =>
          [Range.hasIntersection, Range.intersection].map((f) => f(range(1, 5), range(start, 9))),
        ),
      [
        [true, range(5, 5)],
        [false, null],
      ],
    ],
    ['surrounds two', () => Range.boundingRange(range(7, 8), range(1, 2)), range(1, 8)],
    [
      'contains its ends',
      () => [
        Range.contains(range(1, 5), range(1, 5)),
        Range.contains(range(1, 5), range(2, 6)),
        Range.containsPoint(range(1, 5), 5),
      ],
      [true, false, true],
    ],
  ]);
});
