import {difference, itWithAsserts, throws} from '../support/spec.js';

const {array} = goog;
const isEven = (number) => number % 2 === 0;
const arrayLike = (...items) => ({...items, length: items.length});
const MILLION = 1_000_000;

/** What `items` holds after `edit`. */
function after(items, edit) {
  edit(items);
  return items;
}

describe('goog.array', () => {
  describe('visiting', () => {
    it('passes the element, the index and the list, with the given this, and skips holes', () => {
      const [items, self, calls] = [['a', , 'c'], {}, []];
      function record(...args) {
        calls.push([this, ...args]);
      }
      array.forEach(items, record, self);
      array.forEachRight(items, record, self);
      const [first, last] = [
        [self, 'a', 0, items],
        [self, 'c', 2, items],
      ];
      expect(calls).toEqual([first, last, last, first]);
    });

    it('does not visit what is appended meanwhile', () => {
      expect(after([1, 2], (items) => array.forEach(items, (item) => items.push(item)))).toEqual([
        1, 2, 1, 2,
      ]);
    });

    it('filters, maps and counts arrays, array-likes and strings', () => {
      expect(array.filter(arrayLike(1, 2, 3, 4), isEven)).toEqual([2, 4]);
      expect(array.map('ab', (letter, at) => letter + at)).toEqual(['a0', 'b1']);
      expect(array.count([1, 2, 4], isEven)).toBe(2);
    });

    it('folds from either end', () => {
      function join(text, letter) {
        return text + this.glue + letter;
      }
      expect(array.reduce('ab', join, '>', {glue: '-'})).toBe('>-a-b');
      expect(array.reduceRight('ab', join, '>', {glue: '-'})).toBe('>-b-a');
    });

    it('holds every and not some on an empty list', () => {
      expect(
        [[], [1, 2], [2]].map((items) => [array.some(items, isEven), array.every(items, isEven)]),
      ).toEqual([
        [false, true],
        [true, false],
        [true, true],
      ]);
    });
  });

  describe('searching', () => {
    it('gives the last element and tells an empty list', () => {
      expect([array.peek([1, 2]), array.last('xy'), array.peek([])]).toEqual([2, 'y', undefined]);
      expect([array.isEmpty([]), array.isEmpty('x')]).toEqual([true, false]);
    });

    it('compares strictly, so that NaN is never found', () => {
      expect([
        array.indexOf([1, '2', 2], 2),
        array.indexOf([1, 2, 1], 1, -1),
        array.lastIndexOf([1, 2, 1], 1, null),
      ]).toEqual([2, 2, 2]);
      expect([
        array.contains([NaN], NaN),
        array.contains('abc', 'b'),
        array.contains('abc', 'bc'),
      ]).toEqual([false, true, false]);
    });

    it('finds from either end, and gives null or -1 for no match', () => {
      const finders = [array.find, array.findRight, array.findIndex, array.findIndexRight];
      expect(finders.map((finder) => finder([1, 2, 4, 5], isEven))).toEqual([2, 4, 1, 2]);
      expect(finders.map((finder) => finder([1], isEven))).toEqual([null, null, -1, -1]);
    });

    it('bisects to the first match, or else encodes the insertion point', () => {
      expect([2, 3, 0].map((target) => array.binarySearch([1, 2, 2, 2, 4], target))).toEqual([
        1, -5, -1,
      ]);
      expect(array.binarySearch(['a', 'bbb'], 3, (length, word) => length - word.length)).toBe(1);
      expect(array.binarySelect([10, 20, 30], (item) => 30 - item)).toBe(2);
    });
  });

  describe('editing', () => {
    it('inserts by index, by neighbour, or only if absent', () => {
      expect(after([1], (items) => [array.insert(items, 1), array.insert(items, 2)])).toEqual([
        1, 2,
      ]);
      expect(
        after([1, 2], (items) => [array.insertAt(items, 'a'), array.insertAt(items, 'b', -1)]),
      ).toEqual(['a', 1, 'b', 2]);
      expect(after([1, 2], (items) => array.insertArrayAt(items, arrayLike('a', 'b'), 1))).toEqual([
        1,
        'a',
        'b',
        2,
      ]);
      expect(
        after([undefined], (items) => [
          array.insertBefore(items, 'a'),
          array.insertBefore(items, 'b', undefined),
        ]),
      ).toEqual(['b', undefined, 'a']);
    });

    it('removes one element and tells whether it did', () => {
      const items = [1, 2, 1, 4, 5, 1];
      expect([
        array.remove(items, 1),
        array.removeLast(items, 1),
        array.removeIf(items, isEven),
        array.removeAt(items, -1),
      ]).toEqual([true, true, true, true]);
      expect([array.remove(items, 9), array.removeAt(items, 9), items]).toEqual([
        false,
        false,
        [1, 4],
      ]);
    });

    it('asks from the end when removing all matches', () => {
      const [items, asked] = [[1, 2, 3, 4], []];
      expect(array.removeAllIf(items, (item) => asked.push(item) && isEven(item))).toBe(2);
      expect([items, asked]).toEqual([
        [1, 3],
        [4, 3, 2, 1],
      ]);
    });

    difference(
      'linear-time',
      '`array.removeAllIf` removes in one pass at the end, so its callback sees the whole list',
      () => {
        const lengths = [];
        array.removeAllIf([1, 2, 3], (_item, _at, whole) => lengths.push(whole.length));
        return lengths;
      },
      {original: [3, 2, 1], ours: [3, 3, 3]},
    );

    it('splices, extends and clears array-likes too', () => {
      const items = arrayLike(1, 2, 3);
      expect([array.splice(items, 1, 1, 'a', 'b'), items]).toEqual([
        [2],
        arrayLike(1, 'a', 'b', 3),
      ]);
      expect(after(items, array.clear)).toEqual({length: 0});
      expect(after([1], (list) => array.extend(list, [2, [3]], 'ab', arrayLike(4)))).toEqual([
        1,
        2,
        [3],
        'ab',
        4,
      ]);
    });

    it('keeps the first of each duplicate, telling types and objects apart', () => {
      const [a, b, output] = [new Date(1), new Date(2), []];
      expect(after([1, '1', 1, NaN, NaN, a, b, a], array.removeDuplicates)).toEqual([
        1,
        '1',
        NaN,
        a,
        b,
      ]);
      array.removeDuplicates(['a', 'bb', 'c'], output, (word) => word.length);
      expect(output).toEqual(['a', 'bb']);
    });

    difference(
      'user-keys',
      '`array.removeDuplicates` takes the hash `__proto__`',
      () => [
        after(['__proto__', '__proto__'], (items) => array.removeDuplicates(items, null, String))
          .length,
        after([Object.freeze({}), Object.freeze({})], array.removeDuplicates).length,
      ],
      {original: [2, 2], ours: [1, 2]},
    );

    it('keeps a sorted list sorted and free of duplicates', () => {
      const items = [1, 3];
      expect([
        array.binaryInsert(items, 2),
        array.binaryInsert(items, 2),
        array.binaryRemove(items, 1),
        array.binaryRemove(items, 1),
      ]).toEqual([true, false, true, false]);
      expect(items).toEqual([2, 3]);
    });

    it('rotates either way and moves an element', () => {
      expect([
        array.rotate([1, 2, 3], 4),
        array.rotate([1, 2, 3], -1),
        array.rotate([], 1),
      ]).toEqual([[3, 1, 2], [2, 3, 1], []]);
      expect(after([1, 2, 3], (items) => array.moveItem(items, 0, 2))).toEqual([2, 3, 1]);
    });

    itWithAsserts('refuses to move an element out of the list', () => {
      expect(() => array.moveItem([1], 0, 1)).toThrowError('Assertion failed');
    });
  });

  describe('ordering', () => {
    it('sorts numbers by value, in short and long lists', () => {
      expect(after([10, 9, 1], array.sort)).toEqual([1, 9, 10]);
      expect(after(array.range(100, 0, -1), array.sort)).toEqual(array.range(1, 101));
    });

    it('keeps ties in order', () => {
      const byLength = (a, b) => a.length - b.length;
      expect(after(['bb', 'c', 'aa', 'd'], (items) => array.stableSort(items, byLength))).toEqual([
        'c',
        'd',
        'bb',
        'aa',
      ]);
      expect(
        after([1, undefined], (items) => array.stableSort(items, (a, b) => (a ?? 0) - (b ?? 0))),
      ).toEqual([undefined, 1]);
    });

    it('sorts by a key', () => {
      expect(after(['bb', 'a'], (items) => array.sortByKey(items, (word) => word.length))).toEqual([
        'a',
        'bb',
      ]);
      expect(
        after([{n: 1}, {n: 2}], (items) =>
          array.sortObjectsByKey(items, 'n', array.inverseDefaultCompare),
        ),
      ).toEqual([{n: 2}, {n: 1}]);
    });

    it('shuffles with the given source of randomness', () => {
      expect(after([1, 2, 3, 4], (items) => array.shuffle(items, () => 0))).toEqual([2, 3, 4, 1]);
    });

    it('compares elements and lists', () => {
      expect([
        array.defaultCompare(2, 10),
        array.defaultCompare('2', '10'),
        array.defaultCompare(NaN, 1),
      ]).toEqual([-1, 1, 0]);
      expect([
        array.defaultCompareEquality(1, '1'),
        array.equals([1], arrayLike(1)),
        array.equals('a', 'a'),
      ]).toEqual([false, true, false]);
      expect([array.compare3([1, 2], [1, 3]), array.compare3([1, 2], [1])]).toEqual([-1, 1]);
      expect([array.isSorted([1, 1, 2]), array.isSorted([1, 1, 2], null, true)]).toEqual([
        true,
        false,
      ]);
    });

    difference('restored-names', '`array.compare` is `equals`', () => array.compare([1], [1]), {
      original: throws(TypeError),
      ours: true,
    });
  });

  describe('creating', () => {
    it('copies and slices', () => {
      expect([array.toArray('ab'), array.clone(arrayLike(1)), array.toArray({})]).toEqual([
        ['a', 'b'],
        [1],
        [],
      ]);
      expect([
        array.slice('abc', -2),
        array.slice([1, 2, 3], 1, 2),
        array.copyByIndex('abc', [2, 0]),
      ]).toEqual([['b', 'c'], [2], ['c', 'a']]);
    });

    it('joins one level and flattens all', () => {
      expect([array.concat(1, [2, [3]]), array.join([1], [2])]).toEqual([
        [1, 2, [3]],
        [1, 2],
      ]);
      expect(array.flatten(1, [2, [[3], []]])).toEqual([1, 2, 3]);
      expect(array.concatMap([1, 2], (item) => [item, [item]])).toEqual([1, [1], 2, [2]]);
    });

    it('refuses to flatten an array that contains itself', () => {
      const loop = [1, [[]]];
      loop[1][0].push(loop);
      expect(() => array.flatten([[loop]])).toThrowError(RangeError);
    });

    it('counts, repeats and zips', () => {
      expect([array.range(3), array.range(5, 0, -2), array.range(5, 0)]).toEqual([
        [0, 1, 2],
        [5, 3, 1],
        [],
      ]);
      expect([array.repeat('a', 2), array.zip([1, 2], 'abc'), array.zip()]).toEqual([
        ['a', 'a'],
        [
          [1, 'a'],
          [2, 'b'],
        ],
        [],
      ]);
    });

    it('groups and indexes by a key, leaving out an undefined group', () => {
      const parity = (number) => (number ? number % 2 : undefined);
      expect(array.bucket([0, 1, 2, 3], parity)).toEqual({0: [2], 1: [1, 3]});
      expect([...array.bucketToMap([0, 1, 2, 3], parity)]).toEqual([
        [1, [1, 3]],
        [0, [2]],
      ]);
      expect(array.toObject([1, 2, 3], parity)).toEqual({0: 2, 1: 3});
      expect([...array.toMap([1, 2, 3], parity)]).toEqual([
        [1, 3],
        [0, 2],
      ]);
    });

    difference(
      'user-keys',
      '`array.bucket` takes the key `constructor`',
      () => Object.entries(array.bucket(['constructor'], String)),
      {original: throws(TypeError), ours: [['constructor', ['constructor']]]},
    );

    difference(
      'user-keys',
      '`array.toObject` takes the key `__proto__`',
      () => Object.keys(array.toObject(['__proto__'], String)),
      {original: [], ours: ['__proto__']},
    );
  });

  describe('on large input', () => {
    const overflows = (ours) => ({original: throws(RangeError), ours});

    difference(
      'large-input',
      '`array.insertArrayAt` inserts a million elements',
      () => {
        const items = after(['x', 'y'], (list) =>
          array.insertArrayAt(list, array.range(MILLION), 1),
        );
        return [items.length, items[0], items[1], items.at(-2), items.at(-1)];
      },
      overflows([MILLION + 2, 'x', 0, MILLION - 1, 'y']),
    );

    difference(
      'large-input',
      '`array.rotate` moves half a million elements',
      () => array.rotate(array.range(MILLION), MILLION / 2)[0],
      overflows(MILLION / 2),
    );

    difference(
      'large-input',
      '`array.concatMap` joins a million arrays',
      () => array.concatMap(array.range(MILLION), (item) => [item]).length,
      overflows(MILLION),
    );

    difference(
      'large-input',
      '`array.flatten` descends 100,000 levels',
      () => array.flatten(array.range(100_000).reduce((inner) => [inner], 'core')),
      overflows(['core']),
    );
  });

  it('stableSort keeps ties in order under a comparator that never gives 0', () => {
    const rows = Array.from({length: 100}, (_, at) => [at % 3, at]);
    const byBoth = rows.slice().sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    array.stableSort(rows, (a, b) => (a[0] < b[0] ? -1 : 1));
    expect(rows).toEqual(byBoth);
  });

  it('sort leaves NaN and the two zeros, which tie, where a comparator does', () => {
    const rising = Array.from({length: 40}, (_, at) => at + 1);
    for (const items of [
      [0, -0, 0, ...rising],
      [NaN, ...rising],
    ])
      expect(after(items.slice(), array.sort)).toEqual(items);
  });

  it('searches a list of more than 2^31 elements', () => {
    const list = {length: 3e9};
    expect(array.binarySelect(list, (_, at) => 2.9e9 - at)).toBe(2.9e9);
    expect(array.binarySelect(list, (_, at) => 2.9e9 + 0.5 - at)).toBe(-2.9e9 - 2);
  });
});
