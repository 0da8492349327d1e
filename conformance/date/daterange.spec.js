import {at} from '../support/dates.js';
import {difference} from '../support/spec.js';

const day = (date) => new goog.date.Date(2024, 2, date);
const ends = (range) => `${range.getStartDate()}-${range.getEndDate()}`;

describe('goog.date.DateRange', () => {
  it('names the usual ranges, from today or from a given day', () => {
    const {DateRange} = goog.date;
    const wanted = {
      yesterday: '20240312-20240312',
      today: '20240313-20240313',
      last7Days: '20240306-20240312',
      thisMonth: '20240301-20240331',
      lastMonth: '20240201-20240229',
      thisWeek: '20240310-20240316',
      lastWeek: '20240303-20240309',
      lastBusinessWeek: '20240304-20240308',
      allTime: '00000101-99991231',
    };
    for (const [name, text] of Object.entries(wanted)) {
      expect(ends(at(day(13), () => DateRange[name]()))).toBe(text);
      expect(ends(DateRange.standardDateRange(name.toLowerCase(), day(13)))).toBe(text);
    }
    expect(() => DateRange.standardDateRange('constructor')).toThrowError(
      'no such date range key: constructor',
    );
  });

  it('includes both of its ends', () => {
    const range = new goog.date.DateRange(day(30), day(31));
    expect([29, 30, 31].map((date) => range.contains(day(date)))).toEqual([false, true, true]);
    const days = range.iterator();
    expect([days.next().value.getDate(), days.next().value.getDate(), days.next().done]).toEqual([
      30,
      31,
      true,
    ]);
    const others = [
      new goog.date.DateRange(day(30), day(31)),
      goog.date.DateRange.today(day(30)),
      null,
    ];
    expect(others.map((other) => goog.date.DateRange.equals(range, other))).toEqual([
      true,
      false,
      false,
    ]);
  });

  difference(
    'dates',
    'Iterating over a range of `DateTime`s ends.',
    () => {
      const days = new goog.date.DateRange(
        new goog.date.DateTime(2022, 4, 1),
        new goog.date.DateTime(2022, 4, 3),
      ).iterator();
      let count = 0;
      while (count < 50 && !days.next().done) count++;
      return count;
    },
    {original: 50, ours: 3},
  );
});
