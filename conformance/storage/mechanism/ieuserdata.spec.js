describe('goog.storage.mechanism.IEUserData', () => {
  it('is not available, and throws if it is used', () => {
    const mechanism = new goog.storage.mechanism.IEUserData('a');
    expect(mechanism.isAvailable()).toBeFalse();
    for (const method of ['set', 'get', 'remove', 'getCount', 'clear'])
      expect(() => mechanism[method]('k', 'v')).toThrowError(TypeError);
  });
});
