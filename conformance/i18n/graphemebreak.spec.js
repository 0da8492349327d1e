describe('goog.i18n.GraphemeBreak', () => {
  it('keeps the parts of a grapheme together', () => {
    const breaks = (pair, extended) =>
      goog.i18n.GraphemeBreak.hasGraphemeBreak(
        ...[...pair].map((part) => part.codePointAt(0)),
        extended,
      );
    expect(
      ['\r\n', 'e\u0301', '\u1100\u1161', '\uac00\u11a8', '\u094d\u0915', '👍🏽'].some((pair) =>
        breaks(pair),
      ),
    ).toBeFalse();
    expect(['ab', '\n\r', '\n\u0301', '\uac01\u1161'].every((pair) => breaks(pair))).toBeTrue();
    expect([true, false].map((extended) => breaks('\u0915\u093f', extended))).toEqual([
      false,
      true,
    ]);
  });

  it('looks back through a string for flags and emoji', () => {
    const pairs = [
      ['🇫', '🇷'],
      ['🇫🇷', '🇫'],
      ['👍\ufe0f', '🏽'],
      ['a\ufe0f', '🏽'],
      ['', '\u0301'],
    ];
    expect(pairs.map((pair) => goog.i18n.GraphemeBreak.hasGraphemeBreakStrings(...pair))).toEqual([
      false,
      true,
      false,
      true,
      true,
    ]);
  });
});
