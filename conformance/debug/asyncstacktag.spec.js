describe('goog.debug.asyncStackTag', () => {
  it('keeps the context, arguments and result of a callback, and wraps it only once', () => {
    const tagged = goog.debug.asyncStackTag.wrap(function (b) {
      return this.a + b;
    });
    expect(tagged.call({a: 1}, 2)).toBe(3);
    expect(goog.debug.asyncStackTag.wrap(tagged, 'again')).toBe(tagged);
  });
});
