import {difference} from '../support/spec.js';

const START = new Date(2021, 0, 10, 9, 30);
const plain = (text) => text.replace(/\s/g, ' ');
const span = (pattern, ...rest) =>
  plain(new goog.i18n.DateIntervalFormat(pattern).format(START, ...rest));

describe('goog.i18n.DateIntervalFormat', () => {
  it('repeats only what differs', () => {
    const {Format} = goog.i18n.DateTimeFormat;
    expect(
      [
        new Date(2021, 0, 10, 20),
        new Date(2021, 0, 20),
        new Date(2021, 2, 1),
        new Date(2022, 0, 1),
      ].map((end) => span(Format.MEDIUM_DATE, end)),
    ).toEqual([
      'Jan 10, 2021',
      'Jan 10 – 20, 2021',
      'Jan 10 – Mar 1, 2021',
      'Jan 10, 2021 – Jan 1, 2022',
    ]);
    expect(
      [1, 5].map((hours) => span(Format.SHORT_TIME, new goog.date.Interval(0, 0, 0, hours))),
    ).toEqual(['9:30 – 10:30 AM', '9:30 AM – 2:30 PM']);
  });

  it('prints a range, by the patterns for part of a date', () => {
    const format = new goog.i18n.DateIntervalFormat(
      goog.i18n.dateIntervalPatterns.getDateIntervalPatterns().MONTH_DAY_ABBR,
    );
    expect(
      plain(format.formatRange(goog.date.DateRange.thisMonth(new goog.date.Date(START)))),
    ).toBe('Jan 1 – 31');
  });

  it('compares the ends in the given zone', () => {
    const format = new goog.i18n.DateIntervalFormat({'d': 'd–d', '_': 'd'});
    const ends = [22, 23].map((hour) => new Date(Date.UTC(2021, 0, 1, hour)));
    expect(
      [0, -60].map((offset) => format.format(...ends, goog.i18n.TimeZone.createTimeZone(offset))),
    ).toEqual(['1', '1–2']);
  });

  it('takes its tables from their setters, and follows the order of the fallback', () => {
    const {dateIntervalSymbols, dateIntervalPatterns} = goog.i18n;
    const [symbols, patterns] = [
      dateIntervalSymbols.getDateIntervalSymbols(),
      dateIntervalPatterns.getDateIntervalPatterns(),
    ];
    dateIntervalSymbols.setDateIntervalSymbols({...symbols, FALLBACK: '{1} since {0}'});
    dateIntervalPatterns.setDateIntervalPatterns({...patterns, DAY_ABBR: {'d': 'd<d', '_': 'd'}});
    const texts = [20, 41].map((day) =>
      span(dateIntervalPatterns.getDateIntervalPatterns().DAY_ABBR, new Date(2021, 0, day)),
    );
    dateIntervalSymbols.setDateIntervalSymbols(symbols);
    dateIntervalPatterns.setDateIntervalPatterns(patterns);
    expect(texts).toEqual(['20<10', '10 since 10']);
    expect(() => new goog.i18n.DateIntervalFormat(0, {...symbols, FALLBACK: '{0}'})).toThrowError(
      'Malformed fallback interval pattern',
    );
  });

  it('refuses a range that lacks an end', () => {
    const range = new goog.date.DateRange(new goog.date.Date(START), null);
    expect(() => new goog.i18n.DateIntervalFormat(0).formatRange(range)).toThrowError(
      "The dateRange's endDate should be defined and non-null.",
    );
  });

  difference(
    'dates',
    'A span shows both ends when they differ in an `H` or `L` field.',
    () => [span({'_': 'H'}, new Date(2021, 0, 10, 11)), span({'_': 'LLL'}, new Date(2021, 3, 1))],
    {original: ['9', 'Jan'], ours: ['9 – 11', 'Jan – Apr']},
  );
});
