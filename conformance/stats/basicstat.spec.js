import {difference} from '../support/spec.js';

describe('goog.stats.BasicStat', () => {
  const statOf = (...records) => {
    const stat = new goog.stats.BasicStat(1000);
    for (const [amount, time] of records) stat.incBy(amount, time);
    return stat;
  };

  it('sums the last interval, and starts afresh if the clock goes back', () => {
    const stat = statOf([1, 100], [7, 105], [3, 900]);
    expect([
      stat.getInterval(),
      stat.get(900),
      stat.getMin(900),
      stat.getMax(900),
      stat.get(1100),
      stat.get(500),
    ]).toEqual([1000, 11, 1, 7, 3, 0]);
  });

  difference('numbers', '`BasicStat.getMax` can be 0 or less.', () => statOf([-2, 1]).getMax(1), {
    original: Number.MIN_VALUE,
    ours: -2,
  });

  difference('user-keys', '`BasicStat` takes 0 for a time.', () => statOf([1, 0]).get(1), {
    original: 0,
    ours: 1,
  });
});
