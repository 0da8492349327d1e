import {itWithAsserts} from '../support/spec.js';

describe('goog.delegate', () => {
  const Registry = goog.delegate.DelegateRegistry;

  it('gives delegates in order, and instantiates a class each time unless it caches', () => {
    const [fresh, cached] = [
      new Registry(),
      new Registry().cacheInstantiation().allowLateRegistration(),
    ];
    expect(cached.delegate()).toBeUndefined();
    for (const registry of [fresh, cached]) {
      registry.registerClass(Array);
      registry.registerInstance('b');
    }
    expect(fresh.delegates((type) => new type(1, 2))).toEqual([[1, 2], 'b']);
    expect([fresh, cached].map((registry) => registry.delegate() === registry.delegate())).toEqual([
      false,
      true,
    ]);
  });

  it('puts the highest priority first', () => {
    const registry = new Registry.Prioritized();
    registry.registerInstance('low', -1);
    registry.registerClass(Array, 5);
    registry.registerInstance('middle', 0);
    expect(registry.delegates()).toEqual([[], 'middle', 'low']);
  });

  it('asks delegates until one answers', () => {
    const {callFirst, callUntilDefinedAndNotNull, callUntilTruthy} = goog.delegate.delegates;
    const answers = (list) =>
      [callFirst, callUntilDefinedAndNotNull, callUntilTruthy].map((call) =>
        call(list, (one) => one),
      );
    expect([answers([null, 0, 1, 2]), answers([])]).toEqual([
      [null, 0, 1],
      [undefined, undefined, false],
    ]);
  });

  itWithAsserts(
    'refuses a late delegate, a second where one is expected, and a priority that is taken',
    () => {
      const [late, single, ranked] = [
        new Registry(),
        new Registry().expectAtMostOneDelegate(),
        new Registry.Prioritized(),
      ];
      late.delegates();
      for (const registry of [single, ranked]) registry.registerInstance('a', 1);
      for (const registry of [late, single, ranked])
        expect(() => registry.registerInstance('b', 1)).toThrowError(/Assertion failed/);
    },
  );
});
