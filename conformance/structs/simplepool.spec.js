describe('goog.structs.SimplePool', () => {
  const {SimplePool} = goog.structs;

  it('keeps what fits, and empties the rest', () => {
    const [pool, kept, extra] = [new SimplePool(1, 2), {data: 1}, {data: 2}];
    [kept, extra].forEach((object) => pool.releaseObject(object));
    expect([pool.getObject(), pool.getObject(), extra]).toEqual([{data: 1}, {}, {}]);
    expect(() => new SimplePool(2, 1)).toThrowError(/Initial cannot be greater than max/);
  });

  it('creates and disposes with the given functions', () => {
    const [pool, disposer] = [new SimplePool(0, 1), jasmine.createSpy()];
    pool.setCreateObjectFn(() => 'new');
    pool.setDisposeObjectFn(disposer);
    pool.releaseObject(pool.getObject());
    pool.dispose();
    expect(disposer).toHaveBeenCalledOnceWith('new');
  });
});
