describe('goog.html.testing', () => {
  const {SafeHtml, SafeScript, SafeStyle, SafeStyleSheet, SafeUrl, TrustedResourceUrl} = goog.html;
  const types = {SafeHtml, SafeScript, SafeStyle, SafeStyleSheet, SafeUrl, TrustedResourceUrl};

  for (const [name, Type] of Object.entries(types)) {
    it(`makes and matches a ${name}`, () => {
      const [make, match] = [`new${name}ForTest`, `match${name}`].map(
        (key) => goog.html.testing[key],
      );
      expect(Type.unwrap(make('<a'))).toBe('<a');
      expect(
        ['<a', make('<a'), 'b'].map((expected) => match(expected).matches(make('<a'))),
      ).toEqual([true, true, false]);
    });
  }

  it('compares wrapped strings by class and text', () => {
    const {
      checkTypedStringEquality: same,
      newSafeHtmlForTest: html,
      newSafeUrlForTest: url,
    } = goog.html.testing;
    expect(
      ['a', html('a'), html('b'), url('a')].map((expected) => same(html('a'), expected)),
    ).toEqual([true, true, false, false]);
    expect(same('a', 'a')).toBeUndefined();
  });
});
