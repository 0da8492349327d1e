describe('goog.style.transform', () => {
  it('reads no movement in an emulated DOM that has no matrices', () => {
    const defaultView = {getComputedStyle: () => ({transform: 'matrix(1, 0, 0, 1, 2, 3)'})};
    const element = {style: {}, ownerDocument: {defaultView}};
    expect(String(goog.style.transform.getTranslation(element))).toBe('(0, 0)');
  });
});
