describe('goog.async.FreeList', () => {
  it('resets items, and keeps no more than its limit', () => {
    const pool = new goog.async.FreeList(
      () => ({n: 1}),
      (item) => (item.n = 0),
      1,
    );
    const items = [pool.get(), pool.get()];
    items.forEach((item) => pool.put(item));
    expect([pool.occupants(), items[1].n]).toEqual([1, 0]);
    expect(pool.get()).toBe(items[0]);
    expect(pool.get()).toEqual({n: 1});
  });
});
