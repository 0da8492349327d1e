import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';
import {CHANGED} from './helpers.js';

describe('goog.structs.Map', () => {
  const {Map} = goog.structs;

  it('compares keys as strings, and keeps their order and first form', () => {
    expectCalls(new Map({b: 1}), [
      ['set', 1, 2, undefined],
      ['set', '1', 3, undefined],
      ['getKeys', ['b', 1]],
      ['getValues', [1, 3]],
      ['get', 1, 3],
      ['get', 'toString', 'none', 'none'],
      ['containsKey', '1', true],
      ['containsValue', '3', true],
      ['toObject', {b: 1, 1: 3}],
      ['remove', 'b', true],
      ['delete', 'b', false],
      ['has', 'b', false],
      ['getCount', 1],
      ['clear', undefined],
      ['isEmpty', true],
    ]);
    expect(() => new Map(1, 2, 3)).toThrowError('Uneven number of arguments');
  });

  it('copies, compares and transposes', () => {
    const map = new Map('a', 1);
    const copy = map.clone();
    copy.addAll({a: '1'});
    expect([map.equals(map.clone()), map.equals(copy), map.equals(copy, (a, b) => a == b)]).toEqual(
      [true, false, true],
    );
    expect([map.transpose().toObject(), map.size, Map.defaultEquals(1, '1')]).toEqual([
      {1: 'a'},
      1,
      false,
    ]);
  });

  it('iterates in both protocols', () => {
    const map = new Map('a', 1);
    expect([...map.keys(), ...map.values(), ...map.entries()]).toEqual(['a', 1, ['a', 1]]);
    expect(
      [map.getKeyIterator(), map.getValueIterator(), map].map((source) =>
        goog.iter.toArray(source),
      ),
    ).toEqual([['a'], [1], [1]]);
  });

  it('lets forEach add keys, but not an iterator', () => {
    const map = new Map('a', 1);
    const values = map.values();
    map.set('a', 2);
    expect(values.next().value).toBe(2);
    map.forEach(function (value, key) {
      this.set(key + key, value);
    }, map);
    expect(map.getKeys()).toEqual(['a', 'aa']);
    expect(() => values.next()).toThrowError(CHANGED);
  });

  difference(
    'user-keys',
    '`structs.Map` and `LinkedMap` store the key `__proto__`.',
    () =>
      [new Map(), new goog.structs.LinkedMap()].map(
        (map) => (map.set('__proto__', 5), map.get('__proto__')),
      ),
    {original: [undefined, undefined], ours: [5, 5]},
  );

  difference(
    'user-keys',
    '`structs.Map.equals` looks past a falsy key, and tells a missing key from an undefined value.',
    () => [
      new Map(0, 'a').equals(new Map(0, 'b')),
      new Map('a', undefined).equals(new Map('b', 1)),
    ],
    {original: [true, true], ours: [false, false]},
  );

  difference(
    'shared-state',
    'A key that is removed from a `structs.Map` or `Set` leaves no trace: `transpose` omits it, and added again it comes last.',
    () => {
      const map = new Map('a', 1, 'b', 2, 'c', 3);
      map.remove('a');
      const transposed = map.transpose().getKeys();
      map.set('a', 1);
      return [transposed, map.getKeys()];
    },
    {
      original: [
        [undefined, 2, 3],
        ['a', 'b', 'c'],
      ],
      ours: [
        [2, 3],
        ['b', 'c', 'a'],
      ],
    },
  );
});
