const {iter} = goog;
describe('goog.iter.es6', () => {
  const {ShimIterable} = goog.iter.es6;

  it('adapts either kind of iterator or iterable to both', () => {
    for (const make of [
      () => [0, 1],
      () => [0, 1].values(),
      () => iter.range(2),
      () => ({__iterator__: () => iter.range(2)}),
    ]) {
      const shim = () => ShimIterable.of(make());
      for (const source of [shim(), shim().toGoog().toGoog(), shim().toEs6()])
        expect(iter.toArray(source)).toEqual([0, 1]);
      for (const source of [shim(), shim().toGoog(), shim().toGoog().toEs6()])
        expect([...source]).toEqual([0, 1]);
    }
  });

  it('leaves a shim as it is, and refuses other objects', () => {
    const shim = ShimIterable.of([]).toGoog();
    expect(ShimIterable.of(shim)).toBe(shim);
    expect(() => ShimIterable.of({})).toThrowError('Not an iterator or iterable.');
  });
});
