import {setOf} from './helpers.js';

describe('goog.collections.iters', () => {
  const {iters} = goog.collections;

  it('maps, filters and joins iterables', () => {
    expect([
      ...iters.concat(iters.map('12', Number), [], iters.filter(setOf(0, 3), Boolean)),
    ]).toEqual([1, 2, 3]);
  });

  it('reads only as far as it is asked to', () => {
    const source = goog.collections.iters.getIterator([1, 2, 3]);
    iters.map(iters.filter(iters.concat(source), Boolean), String).next();
    expect(iters.toArray(source)).toEqual([2, 3]);
  });

  it('passes a callback the value alone', () => {
    const spy = jasmine.createSpy();
    iters.forEach([7].values(), spy);
    expect(spy).toHaveBeenCalledOnceWith(7);
  });

  it('ends a concatenation with a result that has no value', () => {
    expect(Object.keys(iters.concat([]).next())).toEqual(['done']);
  });
});
