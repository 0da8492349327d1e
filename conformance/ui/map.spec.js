import {difference} from '../support/spec.js';

describe('goog.ui.Map', () => {
  it('keeps keys of any type, in order', () => {
    const map = new goog.ui.Map('b', 1, 2, 'x').set('a', 3);
    expect([map.getKeys(), map.getValues(), map.getCount()]).toEqual([
      ['b', 2, 'a'],
      [1, 'x', 3],
      3,
    ]);
    expect([map.get('2', 'none'), map.containsKey(2), map.containsValue('3')]).toEqual([
      'none',
      true,
      true,
    ]);
    expect([map.remove(2), map.remove(2), map.toObject()]).toEqual([true, false, {'b': 1, 'a': 3}]);
    expect(() => new goog.ui.Map(1, 2, 3)).toThrowError(/Uneven/);
  });

  it('is copied, compared and visited', () => {
    const map = new goog.ui.Map({'a': 1});
    const copy = map.clone();
    expect([map.equals(copy), map.equals(copy, () => false)]).toEqual([true, false]);
    const visits = [];
    map.forEach(function (...args) {
      visits.push([this, ...args]);
    });
    expect(visits).toEqual([[map, 1, 'a', map]]);
    copy.clear();
    expect([copy.isEmpty(), map.isEmpty()]).toEqual([true, false]);
  });

  difference(
    'user-keys',
    '`goog.ui.Map` tells a missing key from one whose value is undefined, and exports `__proto__`',
    () => [
      new goog.ui.Map('a', undefined).equals(new goog.ui.Map('b', 1)),
      Object.keys(new goog.ui.Map('__proto__', 1).toObject()),
    ],
    {original: [true, []], ours: [false, ['__proto__']]},
  );
});
