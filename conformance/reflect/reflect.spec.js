import {difference} from '../support/spec.js';

describe('goog.reflect', () => {
  it('gives its arguments back at run time', () => {
    const literal = {a: 1};
    expect(goog.reflect.object(Object, literal)).toBe(literal);
    expect(goog.reflect.objectProperty('a', literal)).toBe('a');
    expect(goog.reflect.sinkValue(literal)).toBe(literal);
  });

  it('tells whether reading a property throws', () => {
    const guarded = Object.defineProperty({}, 'secret', {get: () => JSON.parse('')});
    expect(
      ['secret', 'absent'].map((name) => goog.reflect.canAccessProperty(guarded, name)),
    ).toEqual([false, true]);
  });

  it('computes a cached value once for each key', () => {
    const [store, compute] = [{}, jasmine.createSpy().and.callFake((key) => key.length)];
    const lengths = ['ab', 'AB', 'constructor'].map((key) =>
      goog.reflect.cache(store, key, compute, (text) => text.toLowerCase()),
    );
    expect([lengths, compute.calls.count()]).toEqual([[2, 2, 11], 2]);
  });

  difference(
    'user-keys',
    '`reflect.cache` keeps a value under `__proto__`',
    () => {
      const store = {};
      return [1, 2].map((value) => goog.reflect.cache(store, '__proto__', () => value));
    },
    {original: [1, 2], ours: [1, 1]},
  );
});
