import {expectCalls} from '../support/calls.js';
import {setOf} from './helpers.js';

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
