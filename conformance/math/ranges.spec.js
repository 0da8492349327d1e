import {itWithAsserts} from '../support/spec.js';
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

describe('goog.math.ExponentialBackoff', () => {
  const make = (...args) => new goog.math.ExponentialBackoff(...args);
  const valuesAfter = (delay, steps) =>
    steps.split(' ').map((step) => after(delay, () => delay[step]()).getValue());
  const countsOf = (delay) => [delay.getBackoffCount(), delay.getDecayCount()];

  it('doubles and halves between its limits, and counts until it is reset', () => {
    const delay = make(10, 30);
    expect(valuesAfter(delay, 'backoff backoff decay decay backoff')).toEqual([20, 30, 15, 10, 20]);
    expect(countsOf(delay)).toEqual([3, 2]);
    expect([valuesAfter(delay, 'reset'), countsOf(delay)]).toEqual([[10], [0, 0]]);
  });

  it('takes other factors, and adds jitter that does not build up', () => {
    spyOn(Math, 'random').and.returnValue(0.75);
    expect(valuesAfter(make(100, 1000, 0.2, 3, 9), 'backoff backoff decay')).toEqual([
      330, 990, 110,
    ]);
  });

  itWithAsserts('checks its arguments', () => {
    for (const args of [
      [0, 1],
      [2, 1],
      [1, 2, 2],
      [1, 2, 0, 1],
      [1, 2, 0, 2, 0.5],
    ])
      expect(() => make(...args)).toThrowError(/Assertion failed/);
  });
});
