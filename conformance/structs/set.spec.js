import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';
import {CHANGED} from './helpers.js';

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
