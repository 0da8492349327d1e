import {difference} from '../support/spec.js';

/** What a text makes of 15 June 2020, 08:30; or 0. */
function parse(pattern, text, options) {
  const date = new Date(2020, 5, 15, 8, 30);
  return (
    new goog.i18n.DateTimeParse(pattern).parse(text, date, options) &&
    new goog.date.DateTime(date).toIsoString(true)
  );
}

function instant(pattern, text) {
  const date = new Date(0);
  return new goog.i18n.DateTimeParse(pattern).parse(text, date) && date.toISOString().slice(5, 16);
}

describe('goog.i18n.DateTimeParse', () => {
  it('changes only the fields that it reads, and tells how far it read', () => {
    expect(parse('MMM d', 'february  3')).toBe('2020-02-03T08:30:00');
    expect(parse('h:mm a', '12:05 am')).toBe('2020-06-15T00:05:00');
    expect(parse('QQQQ y G', '3rd quarter 44 BC')).toBe('-000043-07-01T08:30:00');
    expect(parse(goog.i18n.DateTimeFormat.Format.MEDIUM_DATETIME, 'Jan 2, 2021, 3:04:05 PM')).toBe(
      '2021-01-02T15:04:05',
    );
    expect(new goog.i18n.DateTimeParse('y').parse('2021 and on', new goog.date.Date())).toBe(4);
    expect(parse('y-M', '2021/3')).toBe(0);
  });

  it('splits numbers that abut by their widths', () => {
    expect([parse('HHmmss', '93015'), parse('yyyyMMdd', '20210304'), parse('HHmm', '9')]).toEqual([
      '2020-06-15T09:30:15',
      '2021-03-04T08:30:00',
      0,
    ]);
  });

  it('puts a year of two digits in the century that started 80 years ago', () => {
    const year = new Date().getFullYear();
    const read = (wanted) => parse('yy', String(wanted).slice(2)).slice(0, 4);
    expect([read(year - 79), read(year + 19)]).toEqual([`${year - 79}`, `${year + 19}`]);
    expect(goog.i18n.DateTimeParse.ambiguousYearCenturyStart).toBe(80);
  });

  it('moves to a weekday, or checks it against the day', () => {
    expect([parse('E', 'Sat'), parse('E d', 'Tue 16'), parse('E d', 'Wed 16')]).toEqual([
      '2020-06-13T08:30:00',
      '2020-06-16T08:30:00',
      0,
    ]);
  });

  it('carries a field over, unless it validates', () => {
    expect([parse('M/d', '2/30'), parse('M/d', '2/30', {validate: true})]).toEqual([
      '2020-03-01T08:30:00',
      0,
    ]);
  });

  it('completes a time that is being typed', () => {
    expect(
      ['9', '9:4', '9:45 p', '9:4 p'].map((text) => parse('h:mm a', text, {predictive: true})),
    ).toEqual(['2020-06-15T09:30:00', '2020-06-15T09:40:00', '2020-06-15T21:45:00', 0]);
    expect(() => parse('d', '1', {predictive: true})).toThrowError(
      "'predictive' parsing is not supported for symbol 'd'.",
    );
    expect(() => new goog.i18n.DateTimeParse('d').parse('1', null)).toThrowError(
      "Parameter 'date' should not be null.",
    );
  });

  difference(
    'dates',
    '`DateTimeParse` reads the minutes of an offset, and checks a weekday before it applies the offset.',
    () => [
      instant('y-M-d H:m Z', '2021-3-4 12:0 +0530'),
      instant('y-M-d H:m Z', '2021-3-4 12:0 GMT-3:30'),
      instant('E y-M-d H:m Z', 'Mon 2021-3-1 23:30 -2300'),
    ],
    {
      original: ['03-04T06:12', '03-04T14:30', 0],
      ours: ['03-04T06:30', '03-04T15:30', '03-02T22:30'],
    },
  );

  difference(
    'dates',
    '`DateTimeParse` reads what `DateTimeFormat` prints for `k`, `L`, `ccc`, `GGGG` and `z`.',
    () => [
      parse('d k', '4 24'),
      parse('L', '3'),
      parse('cccc', 'Tuesday'),
      parse('GGGG y', 'Anno Domini 2021'),
      instant('y-M-d H:m z', '2021-3-4 12:0 UTC+2'),
    ],
    {
      original: ['2020-06-05T00:30:00', 0, 0, 0, 0],
      ours: [
        '2020-06-04T00:30:00',
        '2020-03-15T08:30:00',
        '2020-06-16T08:30:00',
        '2021-06-15T08:30:00',
        '03-04T10:00',
      ],
    },
  );

  difference(
    'dates',
    'A validating `DateTimeParse` refuses day 0.',
    () => parse('M/d', '1/0', {validate: true}),
    {original: '2019-12-31T08:30:00', ours: 0},
  );

  difference(
    'dates',
    'A `DateTimeParse` pattern may have several kinds of space in a row.',
    () => new goog.i18n.DateTimeParse('H \u00a0m').parse('1 2', new Date(2021, 0, 1)),
    {original: 0, ours: 3},
  );
});
