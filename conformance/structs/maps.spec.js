import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';

const CHANGED = 'The map has changed since the iterator was created';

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

describe('goog.structs.Set', () => {
  const {Set} = goog.structs;

  it('tells types apart, and objects by identity', () => {
    const set = new Set([1, '1', NaN, {}]);
    expectCalls(set, [
      ['add', NaN, undefined],
      ['getCount', 4],
      ['contains', {}, false],
      ['has', '1', true],
      ['remove', 1, true],
      ['delete', 1, false],
      ['addAll', {key: 2}, undefined],
      ['removeAll', [NaN], undefined],
      ['getValues', ['1', jasmine.any(Object), 2]],
      ['clear', undefined],
      ['isEmpty', true],
    ]);
  });

  it('relates to other collections', () => {
    const set = new Set([1, 2, 3]);
    expect(
      [set.intersection([3, 4, 1]), set.difference([2]), set.clone()].map((result) => [...result]),
    ).toEqual([
      [3, 1],
      [1, 3],
      [1, 2, 3],
    ]);
    expectCalls(set, [
      ['containsAll', {a: 1}, true],
      ['containsAll', [1, 4], false],
      ['isSubsetOf', [4, 3, 2, 1], true],
      ['isSubsetOf', {getCount: () => 3, contains: (value) => value < 3}, false],
      ['equals', new Set([3, 2, 1]), true],
      ['equals', [1, 2, 3, 3], false],
    ]);
  });

  it('works when a script has given its name, and that of structs.Map, to the globals', () => {
    const natives = {Map: globalThis.Map, Set: globalThis.Set};
    let size;
    try {
      Object.assign(globalThis, {Map: goog.structs.Map, Set});
      size = new Set(new goog.structs.Map('a', 1, 'b', 1)).size;
    } finally {
      Object.assign(globalThis, natives);
    }
    expect(size).toBe(1);
  });

  it('fails an iterator once it has changed', () => {
    const set = new Set([1]);
    const values = set.values();
    set.add(1);
    expect([values.next().value, goog.iter.toArray(set), set.size]).toEqual([1, [1], 1]);
    set.add(2);
    expect(() => values.next()).toThrowError(CHANGED);
  });

  difference(
    'modern-platform',
    '`structs.Set` and `Pool` do not mark their members with a uid, so these may be frozen.',
    () => Object.keys(new Set([{}]).getValues()[0]).length,
    {original: 1, ours: 0},
  );

  difference(
    'plain-fault',
    "`structs.Set.isSubsetOf` and `equals` tell 1 from '1' in a small object, as they do in a large one.",
    () => new Set([1]).equals({a: '1'}),
    {original: true, ours: false},
  );
});

describe('goog.structs.StringSet', () => {
  const setOf = (text) => new goog.structs.StringSet([...text]);

  it('holds any string, with integers first', () => {
    expectCalls(setOf(' '), [
      ['addArray', ['__proto__', 7], undefined],
      ['add', '7', undefined],
      ['values', ['7', ' ', '__proto__']],
      ['has', 'toString', false],
      ['contains', 7, true],
      ['containsArray', [7, 8], false],
      ['remove', 7, true],
      ['delete', 7, false],
      ['removeArray', ['__proto__'], undefined],
      ['addSet', setOf('ab'), undefined],
      ['removeSet', setOf(' a'), undefined],
      ['getValues', ['b']],
      ['getCount', 1],
      ['clear', undefined],
      ['isEmpty', true],
    ]);
  });

  it('relates to other sets', () => {
    const set = setOf('ab');
    const names = [
      'getUnion',
      'getIntersection',
      'getDifference',
      'getSymmetricDifference',
      'clone',
    ];
    expect(names.map((name) => goog.iter.join(set[name](setOf('bc')), ''))).toEqual([
      'abc',
      'b',
      'a',
      'ac',
      'ab',
    ]);
    expectCalls(set, [
      ['isDisjoint', setOf('c'), true],
      ['isSubsetOf', setOf('a'), false],
      ['isSupersetOf', setOf('a'), true],
      ['equals', setOf('ba'), true],
    ]);
  });

  it('visits its members', () => {
    const [set, spy] = [setOf('a'), jasmine.createSpy()];
    set.forEach(spy);
    expect(spy).toHaveBeenCalledOnceWith('a', undefined, set);
  });
});

describe('goog.structs.LinkedMap', () => {
  function filled(...args) {
    const map = new goog.structs.LinkedMap(...args);
    [...'abc'].forEach((key, at) => map.set(key, at));
    return map;
  }

  it('keeps the order of insertion', () => {
    expectCalls(filled(), [
      ['get', 'b', 1],
      ['getKeys', ['a', 'b', 'c']],
      ['map', (value, key) => key + value, ['a0', 'b1', 'c2']],
      ['some', Boolean, true],
      ['every', Boolean, false],
      ['contains', '2', true],
      ['peek', 0],
      ['peekLast', 2],
      ['shift', 0],
      ['pop', 2],
      ['containsKey', 'b', true],
      ['remove', 'b', true],
      ['pop', undefined],
      ['isEmpty', true],
    ]);
  });

  it('as a cache evicts the least recently used', () => {
    const evicted = [];
    const cache = filled(3, true);
    cache.setEvictionCallback((key, value) => evicted.push(key + value));
    expectCalls(cache, [
      ['get', 'a', 0],
      ['peekValue', 'b', 1],
      ['set', 'd', 3, undefined],
      ['getValues', [3, 0, 2]],
      ['setMaxCount', 2, undefined],
      ['getCount', 2],
      ['clear', undefined],
    ]);
    expect(evicted).toEqual(['b1', 'c2', 'a0', 'd3']);
  });

  it('shows a subclass each removal', () => {
    const map = filled();
    spyOn(map, 'removeNode').and.callThrough();
    map.forEach((value, key) => key === 'a' && map.remove('b'));
    expect(map.removeNode).toHaveBeenCalledOnceWith(jasmine.objectContaining({key: 'b', value: 1}));
  });

  difference(
    'plain-fault',
    'A walk over a `LinkedMap` cache visits each entry once, even if the callback uses it.',
    () => {
      const [cache, visited] = [new goog.structs.LinkedMap(0, true), []];
      for (const key of 'abc') cache.set(key, key);
      // The original would go round for ever.
      cache.some((value, key) => visited.push(cache.get(key)) > 4);
      return visited.join('');
    },
    {original: 'cbcbc', ours: 'cba'},
  );

  difference(
    'plain-fault',
    'A walk over a `LinkedMap` skips the entries that its callback has removed.',
    () =>
      [false, true].map((isCache) => {
        const map = new goog.structs.LinkedMap(0, isCache);
        for (const key of 'abc') map.set(key, key);
        return map.map((value) => (map.clear(), value));
      }),
    {original: throws(TypeError), ours: [['a'], ['c']]},
  );

  difference(
    'plain-fault',
    'A callback of `LinkedMap.forEach` may remove the entry that it is given.',
    () => {
      const map = filled();
      map.forEach((value, key) => map.remove(key));
      return map.getCount();
    },
    {original: throws(TypeError), ours: 0},
  );
});

describe('goog.structs.InversionMap', () => {
  const {InversionMap} = goog.structs;
  const spell = (map) => [0, 1, 2, 3, 4, 5, 6].map((key) => map.at(key) ?? '-').join('');

  it('maps ranges, given by starts or by distances', () => {
    expect(spell(new InversionMap([1, , 5], [...'abc']))).toBe('-abbbcc');
    expect(spell(new InversionMap([1, , 2], [...'abc'], true))).toBe('-abbccc');
  });

  it('splices in other ranges', () => {
    const map = new InversionMap([0, 3, 6], [...'abc']);
    map.spliceInversion([2, 4], [...'xy']);
    expect([spell(map), map.getLeast(5)]).toEqual(['aaxxyyc', 2]);
  });
});
