import {expectCalls} from '../support/calls.js';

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
