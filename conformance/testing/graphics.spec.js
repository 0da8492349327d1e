describe('goog.testing.graphics.assertPathEquals', () => {
  // A failed assertion complains that no test case is running.
  beforeEach(() => ['error', 'log'].forEach((name) => spyOn(console, name)));
  const path = new goog.graphics.Path().moveTo(0, 1).lineTo(2, 3).close();
  const check =
    (...expected) =>
    () =>
      goog.testing.graphics.assertPathEquals(expected, path);

  it('allows each number to be off by a hundredth', () => {
    expect(check('M', 0, 1.005, 'L', 2, 3, 'X')).not.toThrow();
  });

  it('fails on another number, kind or length', () => {
    expect(check('M', 0, 1.02, 'L', 2, 3, 'X')).toThrow();
    expect(check('M', 0, 1, 'M', 2, 3, 'X')).toThrow();
    expect(check('M', 0, 1, 0, 2, 3, 'X')).toThrow();
    expect(check('M', 0, 1, 'L', 2, 3)).toThrow();
  });
});
