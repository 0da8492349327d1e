describe('goog.testing.style', () => {
  const {hasVisibleDimensions, intersects, isOnScreen, isVisible} = goog.testing.style;
  const box = (style) => {
    const element = document.body.appendChild(document.createElement('div'));
    element.style.cssText = `position:absolute;left:0;top:0;width:9px;height:9px;${style}`;
    return element;
  };

  it('tells whether an element shows, and whether two overlap', () => {
    const [plain, flat, hidden, away] = ['', 'height:0', 'visibility:hidden', 'left:-99px'].map(
      box,
    );
    expect([plain, flat].map(hasVisibleDimensions)).toEqual([true, false]);
    expect([plain, hidden, document.createElement('p')].map(isVisible)).toEqual([
      true,
      false,
      false,
    ]);
    expect([plain, away].map(isOnScreen)).toEqual([true, false]);
    expect([hidden, away].map((other) => intersects(plain, other))).toEqual([true, false]);
  });
});
