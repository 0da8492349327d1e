import {difference, isUncompiled} from '../support/spec.js';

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

// Only uncompiled code reads the switches at run time.
if (isUncompiled) {
  describe('goog.i18n.LocaleFeature, switched on', () => {
    const SUMMER = Date.UTC(2021, 6, 4, 5);
    const plain = (text) => text.replace(/\s/g, ' ');
    const zone = (data) => goog.i18n.TimeZone.createTimeZone(data);
    const dates = (name) => new goog.i18n.DateTimeFormat(goog.i18n.DateTimeFormat.Format[name]);
    const spans = (name) => new goog.i18n.DateIntervalFormat(goog.i18n.DateTimeFormat.Format[name]);
    const anHour = (format, where) =>
      plain(format.format(new Date(SUMMER), new Date(SUMMER + 36e5), where));
    const turn = (on) => {
      for (const name of ['DATETIMEF', 'DATEINTERVALFORMAT', 'RDTF'])
        goog.i18n.LocaleFeature[`USE_ECMASCRIPT_I18N_${name}`] = on;
    };
    beforeEach(() => turn(true));
    afterEach(() => turn(false));

    it('has dates and spans keep the locale that they were made in', () => {
      // After a change of digits, the original makes the next formatter that is used anew.
      dates('LONG_DATE').format(new Date(SUMMER));
      goog.LOCALE = 'de';
      const [date, span] = [dates('LONG_DATE'), spans('LONG_DATE')];
      goog.LOCALE = 'en';
      const day = new Date(2021, 2, 4);
      expect(span.format(day, day)).toBe('4. März 2021');
      // On a host in UTC, the original makes its formatter anew for each local date.
      const isHostUtc = new Intl.DateTimeFormat().resolvedOptions().timeZone === 'UTC';
      expect(date.format(isHostUtc ? new goog.date.UtcDateTime(2021, 2, 4) : day)).toBe(
        '4. März 2021',
      );
    });

    it('prints a span in a zone that Intl lacks as it does in others', () => {
      const format = spans('MEDIUM_DATETIME');
      expect(anHour(format, zone(-330))).toBe(
        anHour(spans('MEDIUM_DATETIME'), zone(-300)).replace(/:00:00/g, ':30:00'),
      );
      expect(anHour(spans('LONG_TIME'), zone(-330))).toMatch(/^10:30:00.*11:30:00 AM UTC\+5:30$/);
    });

    it('leaves relative times to Intl, which has no table of words', () => {
      const {NumericOption, Style, Unit} = goog.i18n.RelativeDateTimeFormat;
      const format = new goog.i18n.RelativeDateTimeFormat(NumericOption.AUTO, Style.LONG);
      expect([
        format.isNativeMode(),
        format.format(-1, Unit.QUARTER),
        format.isOffsetDefinedForUnit(Unit.DAY, 1),
      ]).toEqual([true, 'last quarter', undefined]);
    });

    difference(
      'dates',
      'Under `Intl`, a date or a span is printed in the zone of that call, with its summer time and its name.',
      () => {
        const london = zone({
          'id': 'Europe/London',
          'std_offset': 0,
          'names': ['GMT', 'GMT', 'BST', 'BST'],
          'transitions': [449137, 60],
        });
        const utc = new goog.date.UtcDateTime(new Date(SUMMER));
        return [
          ...[-120, -330].map((offset) => plain(dates('SHORT_TIME').format(utc, zone(offset)))),
          anHour(spans('SHORT_TIME'), london).slice(0, 4),
        ];
      },
      {original: ['5:00 AM', '5:00 AM', '5:00'], ours: ['7:00 AM', '10:30 AM', '6:00']},
    );
  });
}
