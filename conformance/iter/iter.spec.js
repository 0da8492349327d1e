import {expectCalls} from '../support/calls.js';
import {difference, itWithAsserts} from '../support/spec.js';

const {iter} = goog;
const isOdd = (number) => number % 2 === 1;
const firstFew = (source) => iter.toArray(iter.limit(source, 6));

describe('goog.iter', () => {
  for (const [name, args, values] of [
    ['toIterator', [[1, , 3]], [1, 3]],
    ['range', [3], [0, 1, 2]],
    ['range', [5, 0, -2], [5, 3, 1]],
    ['count', [1, 2], [1, 3, 5, 7, 9, 11]],
    ['repeat', [0], [0, 0, 0, 0, 0, 0]],
    ['cycle', [[1, 2, 3, 4]], [1, 2, 3, 4, 1, 2]],
    ['filter', [[1, 2, 3], isOdd], [1, 3]],
    ['filterFalse', [[1, 2, 3], isOdd], [2]],
    ['map', [[1, 2], isOdd], [true, false]],
    [
      'starMap',
      [
        [
          [2, 3],
          [3, 2],
        ],
        Math.pow,
      ],
      [8, 9],
    ],
    ['accumulate', [[1, 2, 3]], [1, 3, 6]],
    ['dropWhile', [[1, 2, 3], isOdd], [2, 3]],
    ['takeWhile', [[1, 2, 3], isOdd], [1]],
    ['consume', [[1, 2, 3], 2], [3]],
    ['slice', [[1, 2, 3], 1, 2], [2]],
    ['chain', [[1], [], [2]], [1, 2]],
    ['chainFromIterable', [[[1], [2]]], [1, 2]],
    ['zip', [[1, 2], [3]], [[1, 3]]],
    [
      'zipLongest',
      [0, [1, 2], [3]],
      [
        [1, 3],
        [2, 0],
      ],
    ],
    ['enumerate', [['a'], 1], [[1, 'a']]],
    [
      'compress',
      [
        [1, 2, 3],
        [0, 1],
      ],
      [2],
    ],
    [
      'groupBy',
      [[1, 3, 2], isOdd],
      [
        [true, [1, 3]],
        [false, [2]],
      ],
    ],
    [
      'product',
      [[1, 2], [3]],
      [
        [1, 3],
        [2, 3],
      ],
    ],
    [
      'permutations',
      [[1, 2]],
      [
        [1, 2],
        [2, 1],
      ],
    ],
    [
      'combinations',
      [[1, 2, 3], 2],
      [
        [1, 2],
        [1, 3],
        [2, 3],
      ],
    ],
    [
      'combinationsWithReplacement',
      [[1, 2], 2],
      [
        [1, 1],
        [1, 2],
        [2, 2],
      ],
    ],
  ]) {
    it(`${name} of ${JSON.stringify(args[0])} starts with ${JSON.stringify(values)}`, () => {
      const iterator = iter[name](...args);
      expect(iterator).toBeInstanceOf(goog.iter.Iterator);
      expect(firstFew(iterator)).toEqual(values);
    });
  }

  it('boils a sequence down', () => {
    expectCalls(iter, [
      ['some', iter.count(), isOdd, true],
      ['every', iter.count(), isOdd, false],
      ['reduce', iter.range(4), (sum, value) => sum + value, 10, 16],
      ['join', iter.range(3), '-', '0-1-2'],
      ['equals', iter.range(2), [0, 1], true],
      ['equals', [undefined], [], false],
      ['nextOrValue', [], 'none', 'none'],
    ]);
  });

  it('tells a callback the iterator, or for a list the index', () => {
    const [iterator, list, calls] = [iter.range(1), ['a'], []];
    for (const source of [iterator, list])
      iter.forEach(
        source,
        function (...args) {
          this.push(args);
        },
        calls,
      );
    expect(calls).toEqual([
      [0, undefined, iterator],
      ['a', 0, list],
    ]);
  });

  it('speaks the protocol of the platform', () => {
    const iterator = iter.range(1);
    expect(iterator.next()).toEqual(iter.createEs6IteratorYield(0));
    expect([iterator.next(), new iter.Iterator().next()]).toEqual([
      iter.ES6_ITERATOR_DONE,
      {value: undefined, done: true},
    ]);
    expect(iterator.__iterator__()).toBe(iterator);
  });

  it('reads through a replaced next, and through __iterator__', () => {
    const iterator = iter.range(3);
    const next = iterator.next.bind(iterator);
    iterator.next = () => next() && next();
    expect(iter.toArray({__iterator__: () => iterator})).toEqual([1]);
    expect(() => iter.toIterator({})).toThrowError('Not implemented');
  });

  it('lets the readers of a tee go at their own pace', () => {
    const [fast, slow] = iter.tee(iter.range(3));
    expect([slow.next().value, firstFew(fast), firstFew(slow)]).toEqual([0, [0, 1, 2], [1, 2]]);
  });

  itWithAsserts('refuses a limit that is not a count', () => {
    for (const count of [-1, 0.5])
      expect(() => iter.limit([], count)).toThrowError('Assertion failed');
  });

  difference(
    'user-keys',
    '`iter.groupBy` keeps a first run whose key is null or undefined.',
    () => firstFew(iter.groupBy([null, 1])),
    {
      original: [[1, [1]]],
      ours: [
        [null, [null]],
        [1, [1]],
      ],
    },
  );
});
