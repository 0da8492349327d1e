import {expectCalls} from '../support/calls.js';
import {difference, throws} from '../support/spec.js';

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
