describe('goog.date.duration', () => {
  it('lists the days, hours and minutes that are not zero', () => {
    expect(
      [0.5, -1, 60, 1441, 3005].map((minutes) => goog.date.duration.format(minutes * 6e4)),
    ).toEqual(['0 minutes', '1 minute', '1 hour', '1 day 1 minute', '2 days 2 hours 5 minutes']);
  });
});
