import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';

const setOf = (...values) => new Set(values);
const mapOf = (object) => new Map(Object.entries(object));

describe('goog.collections.iters', () => {
  const {iters} = goog.collections;

  it('maps, filters and joins iterables', () => {
    expect([
      ...iters.concat(iters.map('12', Number), [], iters.filter(setOf(0, 3), Boolean)),
    ]).toEqual([1, 2, 3]);
  });

  it('reads only as far as it is asked to', () => {
    const source = goog.collections.iters.getIterator([1, 2, 3]);
    iters.map(iters.filter(iters.concat(source), Boolean), String).next();
    expect(iters.toArray(source)).toEqual([2, 3]);
  });

  it('passes a callback the value alone', () => {
    const spy = jasmine.createSpy();
    iters.forEach([7].values(), spy);
    expect(spy).toHaveBeenCalledOnceWith(7);
  });
});

describe('goog.collections.maps', () => {
  it('fills, searches, compares and converts maps', () => {
    const map = new Map();
    const isAlike = (a, b) => a == b;
    expectCalls(goog.collections.maps, [
      [
        'setAll',
        map,
        [
          ['a', 1],
          ['b', 1],
        ],
        undefined,
      ],
      ['setAll', map, null, undefined],
      ['toObject', map, {a: 1, b: 1}],
      ['transpose', map, new Map([[1, 'b']])],
      ['hasValue', map, '1', false],
      ['hasValue', map, '1', isAlike, true],
      ['equals', map, mapOf({b: 1, a: '1'}), false],
      ['equals', map, mapOf({b: 1, a: '1'}), isAlike, true],
      ['equals', mapOf({a: undefined}), mapOf({b: undefined}), false],
    ]);
  });

  difference(
    'user-keys',
    '`collections.maps.toObject` keeps the key `__proto__`.',
    () => Object.keys(goog.collections.maps.toObject(new Map([['__proto__', 1]]))),
    {original: [], ours: ['__proto__']},
  );
});

describe('goog.collections.sets', () => {
  const {sets} = goog.collections;

  it('combines sets, in a known order', () => {
    const names = ['intersection', 'union', 'difference', 'symmetricDifference'];
    expect(
      names.map((name) => [...goog.collections.sets[name](setOf(1, 2, 3), setOf(4, 3, 2))]),
    ).toEqual([[3, 2], [1, 2, 3, 4], [1], [1, 4]]);
  });

  it('edits and compares sets', () => {
    const set = setOf(1);
    expectCalls(sets, [
      ['addAll', set, [2, 3], undefined],
      ['removeAll', set, [1, 9], undefined],
      ['equals', set, [3, 2], true],
      ['equals', set, [2, 2], false],
      ['equals', set, setOf(2, 3, 4), false],
      ['isSubsetOf', set, setOf(2, 3, 4), true],
      ['hasAll', set, [2, 4], false],
    ]);
  });
});
