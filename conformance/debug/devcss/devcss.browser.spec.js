const {DevCss} = goog.debug;

function selectorsAfter(devCss, selectors) {
  const sheet = document.head.appendChild(document.createElement('style'));
  sheet.textContent = `@media print {} ${selectors.map((one) => `${one} {top: 0}`).join('')}`;
  devCss.activateBrowserSpecificCssRules();
  const found = [...sheet.sheet.cssRules].slice(1).map((rule) => rule.selectorText);
  sheet.remove();
  return found;
}

describe('goog.debug.DevCss', () => {
  it("takes the guard off the rules for the browser's engine, and leaves the others", () => {
    const selectors = ['.USERAGENT-WEBKIT a, .USERAGENT-WEBKIT b', '.USERAGENT-GECKO i', 'u'];
    expect(selectorsAfter(new DevCss(), selectors)).toEqual(['a, b', '.USERAGENT-GECKO i', 'u']);
  });

  it('compares versions', () => {
    const guards = ['LT', 'LTE', '', 'GTE', 'GT'].flatMap((how) => [9, 10, 11].map((n) => how + n));
    const found = selectorsAfter(
      new DevCss(DevCss.UserAgent.FIREFOX, 10),
      guards.map((guard) => `.USERAGENT-GECKO-${guard} a`),
    );
    expect(guards.filter((_guard, at) => found[at] === 'a').join(' ')).toBe(
      'LT11 LTE10 LTE11 10 GTE9 GTE10 GT9',
    );
  });

  it('refuses an engine that it does not know', () => {
    expect(() => new DevCss('LYNX')).toThrowError(/Could not determine the user agent/);
  });
});
