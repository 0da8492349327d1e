import {difference, itUncompiled} from '../support/spec.js';

/** A memoized function that tells how often it has really run. */
function counter(serializer) {
  let runs = 0;
  return goog.memoize(() => ++runs, serializer);
}

describe('goog.memoize', () => {
  it('runs once for each list of arguments, and tells types apart', () => {
    const count = counter();
    expect([count(1), count('1'), count(1), count(1, 2), count()]).toEqual([1, 2, 1, 3, 4]);
  });

  it('caches for each this until it is cleared', () => {
    const [count, owner] = [counter(), {}];
    expect([count.call(owner), count(), count.call(owner)]).toEqual([1, 2, 1]);
    goog.memoize.clearCache(owner);
    expect([count.call(owner), count()]).toEqual([3, 2]);
    goog.memoize.clearCache(null);
    expect(count()).toBe(4);
  });

  it('takes its keys from a serializer', () => {
    const count = counter((uid, args) => `${uid} ${args.length}`);
    expect([count('a'), count('b')]).toEqual([1, 1]);
    expect(goog.memoize.simpleSerializer(7, ['a', null])).toBe('7\vobject\v\vstring\va');
  });

  itUncompiled('always runs while ENABLE_MEMOIZE is off', () => {
    const count = counter();
    goog.memoize.ENABLE_MEMOIZE = false;
    expect([count(), count()]).toEqual([1, 2]);
    goog.memoize.ENABLE_MEMOIZE = true;
  });

  difference(
    'user-keys',
    '`goog.memoize` caches under the key `__proto__`.',
    () => {
      const [count, owner] = [counter(() => '__proto__'), {}];
      return [count.call(owner), count.call(owner)];
    },
    {original: [1, 2], ours: [1, 1]},
  );

  difference(
    'user-keys',
    '`goog.memoize` does not take a string with a vertical tab for two arguments.',
    () => {
      const count = counter();
      return [count('a', 'b'), count('b\vstring\va')];
    },
    {original: [1, 1], ours: [1, 2]},
  );
});
