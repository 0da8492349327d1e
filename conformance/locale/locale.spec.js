import {difference} from '../support/spec.js';

describe('goog.locale', () => {
  afterEach(() => goog.locale.setLocale('en'));

  it("takes a locale's name apart", () => {
    const parts = (name) =>
      ['Language', 'Script', 'Region', 'Variant'].map((part) =>
        goog.locale[`get${part}SubTag`](name),
      );
    expect([parts('zh-Hant-TW'), parts('sl_IT_nedis'), parts('english')]).toEqual([
      ['zh', 'Hant', 'TW', ''],
      ['sl', '', 'IT', 'nedis'],
      ['', '', '', ''],
    ]);
  });

  it('names languages and countries, at home or from given or registered names', () => {
    const {locale} = goog;
    const english = goog.locale.defaultLocaleNameConstants;
    expect([
      locale.getNativeCountryName('de-CH'),
      locale.getNativeLanguageName('fi_FI'),
      locale.getNativeLanguageName('qq'),
    ]).toEqual(['Schweiz', 'suomi', 'qq']);
    expect([
      locale.getLocalizedCountryName('de_CH', english),
      locale.getLocalizedCountryName('de', english),
    ]).toEqual(['Switzerland', 'de']);
    locale.registerLocaleNameConstants(english, 'x_A');
    locale.setLocale('x-A');
    expect([
      locale.getLocale(),
      locale.getLocalizedLanguageName('pt_BR'),
      locale.getLocalizedRegionNameFromRegionCode('419'),
    ]).toEqual(['x_A', 'Portuguese (Brazil)', 'Latin America']);
    expect([
      goog.locale.countries.length,
      goog.locale.scriptToLanguages['Thaa'],
      goog.locale.nativeNameConstants['COUNTRY']['JP'],
    ]).toEqual([257, ['dv'], '日本']);
  });

  it('finds a resource by its locale, or falls back on the language and then on English', () => {
    const {locale} = goog;
    locale.registerTimeZoneConstants(['english'], 'en');
    locale.registerResource(['french'], locale.Resource.TIME_ZONE_CONSTANTS, 'fr');
    expect(
      ['fr_CA', 'de'].map((name) => locale.getResourceWithFallback('TimeZoneConstants', name)[0]),
    ).toEqual(['french', 'english']);
    expect([
      locale.getResource('TimeZoneConstants', 'fr_CA'),
      locale.getResource('None'),
      locale.isResourceRegistered('TimeZoneConstants', 'fr'),
    ]).toEqual([undefined, undefined, true]);
  });

  it('lists the registered time zones', () => {
    const {locale} = goog;
    locale.registerTimeZoneSelectedIds(['Europe/Paris'], 'FR');
    locale.registerTimeZoneSelectedShortNames({'Europe/Paris': 'Paris'}, 'fr_FR');
    locale.registerTimeZoneSelectedLongNames({'Europe/Paris': 'heure de Paris'}, 'fr_FR');
    locale.registerTimeZoneAllLongNames([{id: 'UTC'}], 'fr_FR');
    locale.setLocale('fr_FR');
    const {timezonelist} = goog.locale;
    expect([
      timezonelist.getTimeZoneSelectedShortNames(),
      timezonelist.getTimeZoneSelectedLongNames('FR'),
      timezonelist.getTimeZoneAllLongNames(),
    ]).toEqual([
      [{id: 'Europe/Paris', name: 'Paris'}],
      [{id: 'Europe/Paris', name: 'heure de Paris'}],
      [{id: 'UTC'}],
    ]);
  });

  difference(
    'user-keys',
    '`goog.locale` has no language named `constructor`.',
    () => typeof goog.locale.getNativeLanguageName('constructor'),
    {original: 'function', ours: 'string'},
  );

  difference(
    'locales',
    '`goog.locale.scriptToLanguages` also has the scripts and languages of CLDR 43, in its order.',
    () => goog.locale.scriptToLanguages['Adlm'],
    {original: undefined, ours: ['ff']},
  );
});

describe('goog.locale.timeZoneDetection', () => {
  const fixed = (offset) => ({setTime() {}, getTimezoneOffset: () => offset});

  it("finds the zones that have a date's offsets, and prefers a country's", () => {
    const {timeZoneDetection: detection} = goog.locale;
    expect([detection.getFingerprint(fixed(-540)), goog.locale.TimeZoneFingerprint[30][0]]).toEqual(
      [30, 'JP-Asia/Tokyo'],
    );
    expect(
      [undefined, 'KR', 'FR'].map((country) => detection.detectTimeZone(country, fixed(-540))),
    ).toEqual(['Asia/Tokyo', 'Asia/Seoul', 'Asia/Tokyo']);
    expect([
      detection.getTimeZoneList('KR', fixed(-540)),
      detection.detectTimeZone('', fixed(7)),
    ]).toEqual([['Asia/Seoul'], '']);
  });

  it('asks Intl when it may', () => {
    goog.locale.timeZoneDetection.useNativeTimezoneDetectionForTesting(true);
    const zone = goog.locale.timeZoneDetection.detectTimeZone('', fixed(7));
    goog.locale.timeZoneDetection.useNativeTimezoneDetectionForTesting(false);
    expect(zone).toBe(new Intl.DateTimeFormat().resolvedOptions().timeZone);
  });

  difference(
    'dates',
    'Detection by fingerprint finds Kathmandu.',
    () => goog.locale.timeZoneDetection.detectTimeZone('', fixed(-345)),
    {original: '', ours: 'Asia/Katmandu'},
  );
});
