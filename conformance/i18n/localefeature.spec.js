describe('goog.i18n.LocaleFeature', () => {
  it('knows that Intl has English, but leaves it off until goog.FEATURESET_YEAR is raised', () => {
    const {LocaleFeature} = goog.i18n;
    expect([
      LocaleFeature.ECMASCRIPT_COMMON_LOCALES_2019,
      LocaleFeature.USE_ECMASCRIPT_I18N_2020,
    ]).toEqual([true, false]);
    expect(LocaleFeature.ECMASCRIPT_LISTFORMAT_LOCALES).toContain('zh-Hant-TW');
    expect([
      goog.i18n.NativeLocaleDigits.FormatWithLocaleDigits['fa'],
      goog.i18n.cldrversion.USE_CLDR_NEXT,
    ]).toEqual(['arabext', false]);
  });
});
