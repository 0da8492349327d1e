import {expectCalls} from '../support/calls.js';
import {difference} from '../support/spec.js';

const mapOf = (object) => new Map(Object.entries(object));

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
