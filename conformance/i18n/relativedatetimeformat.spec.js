describe('goog.i18n.RelativeDateTimeFormat', () => {
  it('puts a distance into numbers, or into a word where there is one', () => {
    const {RelativeDateTimeFormat} = goog.i18n;
    const {NumericOption, Style, Unit} = RelativeDateTimeFormat;
    const [numbers, words] = [
      new RelativeDateTimeFormat(),
      new RelativeDateTimeFormat(NumericOption.AUTO, Style.SHORT),
    ];
    expect([1, -0, 0, -1234.5].map((days) => numbers.format(days, Unit.DAY))).toEqual([
      'in 1 day',
      '0 days ago',
      'in 0 days',
      '1,234.5 days ago',
    ]);
    expect([
      words.format(-1, Unit.YEAR),
      words.format(2, Unit.HOUR),
      words.format(2, Unit.DAY),
    ]).toEqual(['last yr.', 'in 2 hr.', 'in 2 days']);
    expect([
      words.getFormatStyle(),
      words.getNumericMode(),
      words.isNativeMode(),
      words.hasNativeRdtf(),
    ]).toEqual([Style.SHORT, 'auto', false, true]);
    expect(['1', 2].map((days) => numbers.isOffsetDefinedForUnit(Unit.DAY, days))).toEqual([
      'tomorrow',
      undefined,
    ]);
  });

  it('has every unit, in the narrow style too', () => {
    const {NumericOption, Style, Unit} = goog.i18n.RelativeDateTimeFormat;
    const format = new goog.i18n.RelativeDateTimeFormat(NumericOption.ALWAYS, Style.NARROW);
    expect(
      [Unit.QUARTER, Unit.MONTH, Unit.WEEK, Unit.SECOND].map((unit) => format.format(2, unit)),
    ).toEqual(['in 2q', 'in 2mo', 'in 2w', 'in 2s']);
  });

  it('takes its phrases from the current table', () => {
    const {relativeDateTimeSymbols: tables, RelativeDateTimeFormat} = goog.i18n;
    const english = tables.getRelativeDateTimeSymbols();
    tables.setRelativeDateTimeSymbols({
      ...english,
      DAY: {LONG: {R: {}, F: 'other{+#}', P: 'other{-#}'}},
    });
    const format = new RelativeDateTimeFormat();
    tables.setRelativeDateTimeSymbols(english);
    expect(format.format(3, RelativeDateTimeFormat.Unit.DAY)).toBe('+3');
  });
});
