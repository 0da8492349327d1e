import {PACIFIC} from '../support/dates.js';
import {withTables} from '../support/locale-tables.js';
import {difference, throws} from '../support/spec.js';

const MOMENT = new Date(2021, 0, 3, 0, 5, 9, 256);
const print = (pattern, date = MOMENT, zone) =>
  new goog.i18n.DateTimeFormat(pattern).format(date, zone);

describe('goog.i18n.DateTimeFormat', () => {
  it('prints each field in each width', () => {
    expect(print('G GGGG y yy YYYY Q QQQQ w')).toBe('AD Anno Domini 2021 21 2021 Q1 1st quarter 2');
    expect(print('M MM MMM MMMM MMMMM LLL d dd E EEEE c ccccc')).toBe(
      '1 01 Jan January J Jan 3 03 Sun Sunday 0 S',
    );
    expect(print('h K H k mm s S SSSS a b B')).toBe('12 0 0 24 05 9 3 2560 AM AM AM');
  });

  it('copies quoted text and other letters', () => {
    expect(print("h 'o''clock' '' T 'open")).toBe("12 o'clock ' T open");
  });

  it('has standard formats', () => {
    const {Format} = goog.i18n.DateTimeFormat;
    expect(
      [Format.FULL_DATE, Format.SHORT_DATETIME, Format.WEEKDAY_MONTH_DAY_FULL].map((format) =>
        print(format),
      ),
    ).toEqual(['Sunday, January 3, 2021', '1/3/21, 12:05\u202fAM', 'Sunday, January 3']);
    expect(print(goog.i18n.DateTimePatterns.YEAR_MONTH_ABBR)).toBe('Jan 2021');
  });

  it('prints a date as it is in a zone', () => {
    const zone = goog.i18n.TimeZone.createTimeZone(PACIFIC);
    expect(print('d H z zzzz Z ZZZZ v VVVV', new Date(Date.UTC(2021, 6, 1, 3)), zone)).toBe(
      '30 20 PDT Pacific Daylight Time -0700 GMT-07:00 America/Los_Angeles Los Angeles Summer',
    );
    expect(print('H z', new goog.date.UtcDateTime(2021, 0, 1, 5))).toBe('5 UTC');
  });

  it("uses given or assigned symbols, and their digits unless ASCII's are enforced", () => {
    const {DateTimeFormat} = goog.i18n;
    const symbols = {...goog.i18n.DateTimeSymbols, ZERODIGIT: 0x660, SHORTMONTHS: ['Uno']};
    expect(new DateTimeFormat('d MMM', symbols).format(MOMENT)).toBe('٣ Uno');
    expect(
      withTables({DateTimeSymbols: symbols}, () => [
        print('d MMM'),
        DateTimeFormat.localizeNumbers('a12'),
      ]),
    ).toEqual(['٣ Uno', 'a١٢']);
    DateTimeFormat.setEnforceAsciiDigits(true);
    const enforced = [
      DateTimeFormat.isEnforceAsciiDigits(),
      new DateTimeFormat('d\u200f/', symbols).format(MOMENT),
    ];
    DateTimeFormat.setEnforceAsciiDigits(false);
    expect(enforced).toEqual([true, '3/']);
  });

  it("names the locale's periods of the day", () => {
    const {DayPeriods} = goog.i18n;
    expect(DayPeriods.getDayPeriods()).toBeNull();
    DayPeriods.setDayPeriods(DayPeriods.DayPeriods_zh_Hant);
    const names = [0, 4, 12, 23].map((hour) => print('B b', new Date(2021, 0, 1, hour)));
    const parsed = new Date(2021, 0, 1);
    new goog.i18n.DateTimeParse('Bh').parse('晚上9', parsed);
    DayPeriods.setDayPeriods(null);
    expect([...names, parsed.getHours()]).toEqual([
      '午夜 午夜',
      '凌晨 AM',
      '中午 PM',
      '晚上 PM',
      21,
    ]);
  });

  it('chooses among overlapping periods of the day by their order', () => {
    const span = (name, from, before) => ({from, before, formatNames: [name], periodName: name});
    const moment = (name, at) => ({at, formatNames: [name], periodName: name});
    goog.i18n.DayPeriods.setDayPeriods({
      night1: span('night', '21:00', '06:00'),
      morning1: span('morning', '06:00', '13:00'),
      morning2: span('forenoon', '09:00', '13:00'),
      midnight: moment('midnight', '00:00'),
      noon: moment('noon', '12:00'),
    });
    const names = [0, 7, 10, 12].map((hour) => print('B', new Date(2021, 0, 1, hour)));
    goog.i18n.DayPeriods.setDayPeriods(null);
    expect(names).toEqual(['night', 'morning', 'forenoon', 'noon']);
  });

  it('reads a pattern whole after one that it may have refused', () => {
    try {
      new goog.i18n.DateTimeFormat('yyyy H', undefined, true);
    } catch {
      // Only ours refuses it.
    }
    expect(print('d M y')).toBe('3 1 2021');
  });

  it('refuses no date, and a time that the date does not have', () => {
    expect(() => print('y', null)).toThrowError(/non-null/);
    expect(() => print('H', new goog.date.Date(2021))).toThrowError(
      /^The date to format has no time/,
    );
  });

  it('prints nothing for a negative format, and the medium one for any past the last', () => {
    expect([print(-1, MOMENT), print(13, MOMENT)]).toEqual(['', print(10, MOMENT)]);
  });

  difference(
    'dates',
    'A fraction of a second is never rounded up to zero.',
    () => print('s.S', new Date(2021, 0, 1, 0, 0, 30, 980)),
    {original: '30.0', ours: '30.9'},
  );

  difference(
    'dates',
    '`DateTimeFormat` takes a third argument, with which it refuses times and zones, and compiles smaller.',
    () => new goog.i18n.DateTimeFormat('d H', undefined, true).format(new Date(2021, 0, 2, 3)),
    {original: '2 3', ours: throws(Error)},
  );
});

describe('goog.i18n.TimeZone', () => {
  const names = (zone, date) =>
    [
      'getShortName',
      'getLongName',
      'getLongNameGMT',
      'getGenericLocation',
      'getGMTString',
      'getUTCString',
      'getRFCTimeZoneString',
    ].map((method) => zone[method](date));

  it('names a fixed offset', () => {
    const zone = goog.i18n.TimeZone.createTimeZone(-330);
    expect([zone.getTimeZoneId(), ...names(zone, MOMENT)]).toEqual([
      'Etc/GMT-5:30',
      'UTC+5:30',
      'UTC+5:30',
      'GMT+05:30',
      'GMT+05:30',
      'GMT+05:30',
      'UTC+5:30',
      '+0530',
    ]);
  });

  it('changes its offset at each transition', () => {
    const zone = goog.i18n.TimeZone.createTimeZone(PACIFIC);
    const dates = [-1, 0].flatMap((early) =>
      [0, 2].map((i) => new Date(PACIFIC.transitions[i] * 36e5 + early)),
    );
    expect(
      dates.map((date) => [
        zone.getOffset(date),
        zone.getDaylightAdjustment(date),
        zone.isDaylightTime(date),
      ]),
    ).toEqual([
      [480, 0, false],
      [420, 60, true],
      [420, 60, true],
      [480, 0, false],
    ]);
    expect(zone.getTimeZoneData()).toEqual(PACIFIC);
    expect(zone.getTimeZoneData().names).not.toBe(PACIFIC.names);
  });

  difference(
    'dates',
    "The minutes in a zone's name have two digits.",
    () => goog.i18n.TimeZone.createTimeZone(-305).getUTCString(MOMENT),
    {original: 'UTC+5:5', ours: 'UTC+5:05'},
  );
});
