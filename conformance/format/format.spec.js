describe('goog.format', () => {
  it('prints numbers with SI prefixes', () => {
    const values = [0, 0.5, 0.05, 999, -1500, 2.345e9, 1e27, 1e-12, -Infinity, NaN];
    expect(values.map((value) => goog.format.numericValueToString(value)).join(' ')).toBe(
      '0 0.5 50m 999 -1.5K 2.35G 1000Y 0 -Infinity NaN',
    );
    expect(goog.format.numericValueToString(1500, 0)).toBe('2K');
  });

  it('prints bytes in powers of 1024', () => {
    expect(
      [[1000], [1536], [1536, 0, false], [2 ** 20, 2, true, true]].map((args) =>
        goog.format.numBytesToString(...args),
      ),
    ).toEqual(['1000', '1.5KB', '2K', '1 MB']);
    expect(goog.format.fileSize(1536)).toBe('1.5K');
  });

  it('parses scaled numbers', () => {
    expect(['2k', '2KB', '-1.5M', '5m', '1e3', 'x'].map(goog.format.stringToNumericValue)).toEqual([
      2000,
      2048,
      -1.5e6,
      0.005,
      1000,
      NaN,
    ]);
    expect(goog.format.stringToNumBytes('2K')).toBe(2048);
    expect(['1.', '2GB', '.5', '1 K'].map(goog.format.isConvertableScaledNumber)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  const broken = (name, ...args) =>
    goog.format[name](...args).replaceAll(goog.format.WORD_BREAK_HTML, '|');

  it('breaks long words, but no tag, entity or grapheme', () => {
    expect(broken('insertWordBreaks', 'abcdefghijk')).toBe('abcdefghij|k');
    expect(broken('insertWordBreaks', 'ab c<span>&amp;de\u0301😀😀😀', 2)).toBe(
      'ab c<span>&amp;|de\u0301|😀|😀|😀',
    );
  });

  it('breaks only Latin and Cyrillic in the basic form', () => {
    expect(broken('insertWordBreaksBasic', 'abc жжж 一二三', 2)).toBe('ab|c жж|ж 一二三');
  });
});
