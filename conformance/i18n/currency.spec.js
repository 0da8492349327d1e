describe('goog.i18n.currency', () => {
  it('has three signs for a currency, and falls back on the code', () => {
    const {currency} = goog.i18n;
    const each = (suffix, code) =>
      ['Local', 'Portable', 'Global'].map((style) =>
        currency[`get${style}Currency${suffix}`](code),
      );
    expect(each('Sign', 'CAD')).toEqual(['$', 'C$', 'CAD $']);
    expect(each('SignWithFallback', 'CHF')).toEqual(['CHF', 'CHF', 'CHF']);
    expect(each('SignWithFallback', 'XYZ')).toEqual(['XYZ', 'XYZ', 'XYZ']);
    expect(each('Pattern', 'NOK')).toEqual([
      "#,##0.00 'kr'",
      "#,##0.00 'NOkr'",
      "NOK #,##0.00 'kr'",
    ]);
    expect(['USD', 'NOK'].map(currency.isPrefixSignPosition)).toEqual([true, false]);
    expect(['usd', 'US', 'U$D', null].map(currency.isValid)).toEqual([true, false, false, false]);
    expect([goog.i18n.currencyCodeMap.INR, goog.i18n.currencyCodeMapTier2.ALL]).toEqual([
      'Rs',
      'Lek',
    ]);
  });

  it('knows the rarer currencies once they are added', () => {
    const {currency} = goog.i18n;
    const known = {...currency.CurrencyInfo};
    const facts = () => [currency.isAvailable('KWD'), currency.adjustPrecision('¤0.00', 'KWD')];
    const before = facts();
    currency.addTier2Support();
    const after = facts();
    for (const code in currency.CurrencyInfoTier2)
      if (!known[code]) delete currency.CurrencyInfo[code];
    expect([before, after]).toEqual([
      [false, '¤0.00'],
      [true, '¤0.000'],
    ]);
  });
});
