describe('goog.date.UtcDateTime', () => {
  it('has UTC as its local time', () => {
    const date = new goog.date.UtcDateTime(2000);
    for (const [field, value] of Object.entries({
      FullYear: 2021,
      Month: 5,
      Date: 15,
      Hours: 1,
      Minutes: 2,
      Seconds: 3,
      Milliseconds: 4,
    })) {
      date[`set${field}`](value);
      expect(date[`get${field}`]()).toBe(value);
    }
    expect([date.getTime(), date.getDay(), date.toIsoString(true, true)]).toEqual([
      Date.UTC(2021, 5, 15, 1, 2, 3, 4),
      2,
      '2021-06-15T01:02:03Z',
    ]);
  });

  it('stays one when it is read, copied or made from a timestamp', () => {
    const {UtcDateTime} = goog.date;
    const dates = [
      UtcDateTime.fromIsoString('1970-01-01T00:00:01'),
      UtcDateTime.fromTimestamp(1000).clone(),
    ];
    expect(dates.map((date) => date instanceof UtcDateTime && date.getTime())).toEqual([
      1000, 1000,
    ]);
    expect(UtcDateTime.fromIsoString('x')).toBeNull();
  });

  it('adds months by the calendar, and days as 24 hours', () => {
    const date = new goog.date.UtcDateTime(2024, 0, 31);
    date.add(new goog.date.Interval(0, 1, 1.5));
    expect(String(date)).toBe('20240301T120000');
  });

  it('drops its time when it is set to a day', () => {
    const date = new goog.date.UtcDateTime(2024, 0, 31, 5, 6, 7);
    date.set(new goog.date.Date(2021, 0, 15));
    expect([date.getFullYear(), date.getSeconds()]).toEqual([2021, 0]);
  });
});
