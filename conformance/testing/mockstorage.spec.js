describe('goog.testing', () => {
  it('MockStorage acts as Web Storage does', () => {
    const storage = new goog.testing.MockStorage();
    for (const key of 'aba') storage.setItem(key, 1);
    storage.removeItem('a');
    expect([
      storage.length,
      storage.key(0),
      storage.key(1),
      storage.getItem('b'),
      storage.getItem('a'),
    ]).toEqual([1, 'b', null, '1', null]);
    storage.clear();
    expect(storage.length).toBe(0);
  });

  it('FakeMechanism stores and lists values', () => {
    const mechanism = new goog.testing.storage.FakeMechanism();
    for (const key of 'ab') mechanism.set(key, `${key}!`);
    mechanism.remove('a');
    expect([[...mechanism], mechanism.get('b'), mechanism.get('a')]).toEqual([['b'], 'b!', null]);
  });
});
