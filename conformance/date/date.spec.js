import {at} from '../support/dates.js';
import {withTables} from '../support/locale-tables.js';
import {difference, itWithAsserts} from '../support/spec.js';

describe('goog.date', () => {
  it('knows the calendar', () => {
    expect([1900, 2000, 2023, 2024].map(goog.date.isLeapYear)).toEqual([false, true, false, true]);
    expect([2015, 2020, 2021].map(goog.date.isLongIsoYear)).toEqual([true, true, false]);
    expect([0, 1, 3].map((month) => goog.date.getNumberOfDaysInMonth(2024, month))).toEqual([
      31, 29, 30,
    ]);
    expect([goog.date.month.DEC, goog.date.weekDay.SUN, goog.date.MS_PER_DAY]).toEqual([
      11, 6, 864e5,
    ]);
  });

  it('counts ISO weeks, or those of other rules', () => {
    expect([goog.date.getWeekNumber(2021, 0, 3), goog.date.getYearOfWeek(2021, 0, 3)]).toEqual([
      53, 2020,
    ]);
    expect([
      goog.date.getWeekNumber(2021, 0, 3, 5, 6),
      goog.date.getYearOfWeek(2021, 0, 3, 5, 6),
    ]).toEqual([2, 2021]);
  });

  it('compares dates of either kind, by default with today', () => {
    const [native, own] = [new Date(2021, 4, 5, 23), new goog.date.Date(2021, 4, 6)];
    const tests = [goog.date.isSameDay, goog.date.isSameMonth, goog.date.isSameYear];
    expect(tests.map((isSame) => isSame(native, own))).toEqual([false, true, true]);
    expect(at(new Date(2021, 5, 6), () => tests.map((isSame) => isSame(own)))).toEqual([
      false,
      false,
      true,
    ]);
    expect(goog.date.min(own, native)).toBe(native);
    expect(goog.date.max(own, native)).toBe(own);
    expect(goog.date.Date.compare(own, native)).toBe(36e5);
  });

  it('sets only the fields that an ISO text gives', () => {
    const date = new goog.date.DateTime(2021, 4, 5, 6, 7, 8);
    expect(goog.date.setIso8601DateTime(date, ' 1999-12 ')).toBeTrue();
    expect(date.toIsoString(true)).toBe('1999-12-01T06:07:08');
    expect(goog.date.setIso8601DateTime(date, 'soon')).toBeFalse();
  });
});

describe('goog.date.Interval', () => {
  it('takes six amounts, or a unit and its amount', () => {
    const {Interval} = goog.date;
    expect(new Interval(Interval.MINUTES, 5).equals(new Interval(0, 0, 0, 0, 5))).toBeTrue();
    expect([new Interval().isZero(), new Interval(0, 1).isZero()]).toEqual([true, false]);
    expect(new Interval(0, 0, 1, 1, 1, 1).getTotalSeconds()).toBe(90061);
  });

  it('reads and writes durations', () => {
    const read = goog.date.Interval.fromIsoString;
    expect(read('-P1Y2DT3.5S').toIsoString(true)).toBe('-P1Y0M2DT0H0M3.5S');
    expect(read('P0D').toIsoString()).toBe('PT0S');
    expect(['P', 'PT', 'P1YT', 'P1W', '1Y'].map(read)).toEqual([null, null, null, null, null]);
    expect(new goog.date.Interval(1, -1).toIsoString()).toBeNull();
  });

  it('does arithmetic on each amount', () => {
    const interval = new goog.date.Interval(1, 2, 3, 4, 5, 6);
    const sum = interval.clone();
    sum.add(interval.times(2));
    expect([interval.toIsoString(), sum.getInverse().toIsoString()]).toEqual([
      'P1Y2M3DT4H5M6S',
      '-P3Y6M9DT12H15M18S',
    ]);
  });

  itWithAsserts('has no length in seconds if it has months', () => {
    expect(() => new goog.date.Interval(0, 1).getTotalSeconds()).toThrow();
  });
});

describe('goog.date.Date', () => {
  it('is made from fields, another date or the clock', () => {
    const dates = [
      new goog.date.Date(79),
      new goog.date.Date(new Date(2021, 1, 3, 23)),
      at(new Date(2020, 1, 29, 9), () => new goog.date.Date()),
    ];
    expect(dates.map(String)).toEqual(['00790101', '20210203', '20200229']);
    expect(dates[2].valueOf()).toBe(+new Date(2020, 1, 29));
  });

  it('tells its place in the week, the month and the year', () => {
    const date = new goog.date.Date(2021, 0, 3);
    const place = (one) => [one.getWeekday(), one.getWeekNumber(), one.getYearOfWeek()];
    expect([
      date.getYear(),
      date.getDay(),
      date.getIsoWeekday(),
      date.getDayOfYear(),
      date.getNumberOfDaysInMonth(),
    ]).toEqual([2021, 0, 6, 3, 31]);
    expect(place(date)).toEqual([0, 2, 2021]);
    date.setFirstDayOfWeek(0);
    date.setFirstWeekCutOffDay(3);
    expect(place(date.clone())).toEqual([6, 53, 2020]);
    expect([date.getFirstDayOfWeek(), date.getFirstWeekCutOffDay()]).toEqual([0, 3]);
  });

  it('reads and sets its fields, locally and in UTC', () => {
    const date = new goog.date.Date(2000, 0, 1);
    date.setYear(2021);
    date.setMonth(5);
    date.setDate(31);
    expect(date.equals(new goog.date.Date(2021, 6, 1))).toBeTrue();
    expect(date.equals(null)).toBeFalse();
    expect(date.getTimezoneOffset()).toBe(new Date(2021, 6, 1).getTimezoneOffset());
    date.setTime(Date.UTC(2000, 0, 1, 12, 30));
    date.setUTCFullYear(2022);
    date.setUTCMonth(2);
    date.setUTCDate(4);
    expect([
      date.toUTCIsoString(true, true),
      date.getUTCHours(),
      date.getUTCMinutes(),
      date.getUTCIsoWeekday(),
      date.getUTCWeekday(),
    ]).toEqual(['2022-03-04Z', 12, 30, 4, 5]);
    date.set(new goog.date.Date(1999, 8, 9));
    expect(date.getTime()).toBe(+new Date(1999, 8, 9));
  });

  it('adds months up to the end of a shorter one, and then days', () => {
    const plus = (...amounts) => {
      const date = new goog.date.Date(2024, 0, 31);
      date.add(new goog.date.Interval(...amounts));
      return date.toIsoString(true);
    };
    expect([plus(0, 1), plus(1, 1, 1), plus(0, -14), plus(0, 0, 0, 48)]).toEqual([
      '2024-02-29',
      '2025-03-01',
      '2022-11-30',
      '2024-01-31',
    ]);
  });

  it("adds through a subclass's own setters", () => {
    const days = [];
    class Watched extends goog.date.Date {
      setDate(day) {
        days.push(day);
        super.setDate(day);
      }
    }
    new Watched(2024, 0, 31).add(new goog.date.Interval(0, 1));
    expect(days).toEqual([1, 29]);
  });

  it('reads calendar, ordinal and week dates, and writes large years with a sign', () => {
    const read = (text) => goog.date.Date.fromIsoString(text)?.toIsoString(true);
    expect(
      [
        '2021',
        '20210304',
        '2020-366',
        '2020-W53-7',
        '+012345-06',
        '-0001-01-01',
        '2021-03-04T10',
      ].map(read),
    ).toEqual([
      '2021-01-01',
      '2021-03-04',
      '2020-12-31',
      '2021-01-03',
      '+012345-06-01',
      '-000001-01-01',
      undefined,
    ]);
  });

  difference(
    'dates',
    'Years below 100 keep their century and their leap days in `set`, `add` and week numbers.',
    () => {
      const [copy, sum] = [new goog.date.Date(2000), new goog.date.Date(99, 11, 31)];
      copy.set(new goog.date.Date(79, 7, 24));
      sum.add(new goog.date.Interval(0, 0, 61));
      return [String(copy), String(sum), goog.date.getWeekNumber(21, 0, 3)];
    },
    {original: ['19790824', '01000301', 1], ours: ['00790824', '01000302', 53]},
  );

  difference(
    'dates',
    'A `goog.date.Date` whose day carries over starts at midnight.',
    () => new goog.date.Date(2021, 1, -1).getTime() - new Date(2021, 0, 30),
    {original: -36e5, ours: 0},
  );

  difference(
    'dates',
    "A date's weeks follow `goog.i18n.DateTimeSymbols` when that is assigned at run time.",
    () =>
      withTables({DateTimeSymbols: {...goog.i18n.DateTimeSymbols, FIRSTDAYOFWEEK: 0}}, () =>
        new goog.date.Date().getFirstDayOfWeek(),
      ),
    {original: 6, ours: 0},
  );
});

describe('goog.date.DateTime', () => {
  it('is made from fields, a date, a timestamp or the clock', () => {
    const {DateTime} = goog.date;
    const dates = [
      new DateTime(new Date(5)),
      DateTime.fromTimestamp(5),
      at(5, () => new DateTime()),
      DateTime.fromRfc822String('Thu, 01 Jan 1970 01:00:00 +0100'),
    ];
    expect(dates.map(Number)).toEqual([5, 5, 5, 0]);
    expect(DateTime.fromRfc822String('never')).toBeNull();
    expect(dates[0].clone().equals(dates[1])).toBeTrue();
    expect([
      new DateTime(2021, 1).isMidnight(),
      new DateTime(2021, 1, 1, 0, 0, 0, 1).isMidnight(),
    ]).toEqual([true, false]);
  });

  it('sets and prints its time', () => {
    const date = new goog.date.DateTime(2021, 5, 7);
    date.setHours(21);
    date.setMinutes(5);
    date.setSeconds(9);
    date.setMilliseconds(12);
    expect([
      String(date),
      date.toXmlDateTime(),
      date.toIsoTimeString(),
      date.toIsoTimeString(false),
      date.getMilliseconds(),
    ]).toEqual(['20210607T210509', '2021-06-07T21:05:09', '21:05:09', '21:05', 12]);
    expect([date.toUsTimeString(), date.toUsTimeString(true, false)]).toEqual(['9:05 PM', '09:05']);
    expect(new goog.date.DateTime(2021).toUsTimeString(false, true, true)).toBe('12 AM');
    expect(Date.parse(date.toIsoString(true, true))).toBe(date.getTime() - 12);
  });

  it('sets and prints its time in UTC', () => {
    const date = goog.date.DateTime.fromTimestamp(0);
    expect(date.toUTCRfc3339String()).toBe('1970-01-01T00:00:00Z');
    date.setUTCHours(1);
    date.setUTCMinutes(2);
    date.setUTCSeconds(3);
    date.setUTCMilliseconds(4);
    expect([date.toUTCRfc3339String(), date.toUTCIsoString(false, true), date.getUTCDay()]).toEqual(
      ['1970-01-01T01:02:03.004Z', '19700101T010203Z', 4],
    );
  });

  it('reads ISO times, with or without an offset', () => {
    const read = (text) => goog.date.DateTime.fromIsoString(text)?.getTime();
    expect(read('2021-03-04 05:06:07.5')).toBe(+new Date(2021, 2, 4, 5, 6, 7, 500));
    expect(read('20210304T0506-0330')).toBe(Date.UTC(2021, 2, 4, 8, 36));
    expect(read('2021-03-04T24:00:00Z')).toBe(Date.UTC(2021, 2, 5));
    expect(read('2021-03-04T5')).toBeUndefined();
  });

  difference(
    'dates',
    'An ISO offset may be whole hours, as in `+02`.',
    () => goog.date.DateTime.fromIsoString('2021-03-04T05:06:07+02').getTime(),
    {original: NaN, ours: Date.UTC(2021, 2, 4, 3, 6, 7)},
  );

  difference(
    'dates',
    'An ISO text for a day or a time that does not exist is refused.',
    () =>
      [
        '2021-13-05',
        '2021-02-29',
        '2021-366',
        '2021-W53',
        '2021-06-01T27:75',
        '2021-06-01T10:00+02:60',
      ].filter((text) => goog.date.DateTime.fromIsoString(text)).length,
    {original: 6, ours: 0},
  );

  difference(
    'dates',
    '`DateTime.add` keeps fractions of hours, minutes and seconds.',
    () => {
      const date = goog.date.DateTime.fromTimestamp(0);
      date.add(new goog.date.Interval(0, 0, 0, 0.5, 0, 1.5));
      return date.getTime();
    },
    {original: 1000, ours: 1801500},
  );
});
