import {expectCalls} from '../../support/calls.js';
import {difference} from '../../support/spec.js';

describe('goog.labs.structs.Multimap', () => {
  it('keeps several values for a key, in order', () => {
    const map = new goog.labs.structs.Multimap();
    map.addAllValues('a', [1, NaN, 1]);
    map.replaceValues('__proto__', [2]);
    expectCalls(map.clone(), [
      ['getKeys', ['a', '__proto__']],
      ['containsEntry', 'a', NaN, true],
      ['containsValue', 2, true],
      ['remove', 'a', 1, true],
      ['get', 'a', [NaN, 1]],
      ['removeAll', 'a', true],
      ['containsKey', 'a', false],
      ['getEntries', [['__proto__', 2]]],
      ['clear', undefined],
      ['isEmpty', true],
    ]);
    expect(map.getCount()).toBe(4);
  });

  difference(
    'plain-fault',
    '`Multimap.getValues` leaves a value that is an array whole.',
    () => {
      const map = new goog.labs.structs.Multimap();
      map.add('a', [1, 2]);
      return map.getValues();
    },
    {original: [1, 2], ours: [[1, 2]]},
  );
});
