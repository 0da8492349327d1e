import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';

const {structs} = goog;
const isB = (value) => value === 'b';

describe('goog.structs', () => {
  for (const [kind, create, keys, filtered, mapped] of [
    ['an array', () => ['a', 'b'], [0, 1], ['b'], [false, true]],
    ['an array-like', () => ({0: 'a', 1: 'b', length: 2}), [0, 1], ['b'], [false, true]],
    ['an object', () => ({x: 'a', y: 'b'}), ['x', 'y'], {y: 'b'}, {x: false, y: true}],
    [
      'a structs.Map',
      () => new goog.structs.Map('x', 'a', 'y', 'b'),
      ['x', 'y'],
      {y: 'b'},
      {x: false, y: true},
    ],
    ['a structs.Set', () => new goog.structs.Set(['a', 'b']), undefined, ['b'], [false, true]],
  ]) {
    it(`reads and clears ${kind}`, () => {
      const [collection, visits] = [create(), []];
      structs.forEach(
        collection,
        function (...args) {
          this.push(args);
        },
        visits,
      );
      expect(visits).toEqual([
        ['a', keys?.[0], collection],
        ['b', keys?.[1], collection],
      ]);
      expectCalls(structs, [
        ['getCount', collection, 2],
        ['getKeys', collection, keys],
        ['getValues', collection, ['a', 'b']],
        ['contains', collection, 'b', true],
        ['some', collection, isB, true],
        ['every', collection, isB, false],
        ['filter', collection, isB, filtered],
        ['map', collection, isB, mapped],
        ['isEmpty', collection, false],
        ['clear', collection, undefined],
        ['isEmpty', collection, true],
      ]);
    });
  }

  it("reads a string and the platform's collections", () => {
    const collections = ['a', new Set('a'), new Map([['x', 'a']])];
    expect(collections.map(structs.getValues)).toEqual([['a'], ['a'], ['a']]);
    expect(collections.map(structs.getKeys)).toEqual([[0], undefined, ['x']]);
  });

  difference(
    'plain-fault',
    "`structs.getCount`, `isEmpty` and `contains` see into the platform's `Map` and `Set`.",
    () =>
      [new Set('a'), new Map([['x', 'a']])].flatMap((full) => [
        structs.getCount(full),
        structs.isEmpty(full),
        structs.contains(full, 'a'),
      ]),
    {original: [0, true, false, 0, true, false], ours: [1, false, true, 1, false, true]},
  );

  difference(
    'user-keys',
    '`goog.structs` does not take a plain object with other data for a list because it has a `length`.',
    () => structs.getKeys({from: 3, length: 2}),
    {original: [0, 1], ours: ['from', 'length']},
  );
});
