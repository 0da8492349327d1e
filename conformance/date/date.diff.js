import fc from 'fast-check';
import {instants} from '../support/dates.js';
import {agree} from '../support/spec.js';

const amount = fc.integer({min: -50, max: 50});
const amounts = fc.array(fc.oneof(fc.constant(0), amount), {minLength: 6, maxLength: 6});
const weekday = fc.nat(6);

describe('goog.date', () => {
  agree(
    'numbers weeks alike',
    [
      fc.integer({min: 200, max: 3000}),
      fc.nat(11),
      fc.integer({min: 1, max: 31}),
      weekday,
      weekday,
    ],
    (lib, ...date) => [
      lib.date.getWeekNumber(...date),
      lib.date.getYearOfWeek(...date),
      lib.date.isLongIsoYear(date[0]),
    ],
  );

  agree('writes and reads intervals alike', [amounts, fc.boolean()], (lib, six, verbose) => {
    const text = new lib.date.Interval(...six).toIsoString(verbose);
    return [text, text && lib.date.Interval.fromIsoString(text).toIsoString()];
  });

  agree('adds alike in UTC', [instants, amounts], (lib, instant, six) => {
    const date = lib.date.UtcDateTime.fromTimestamp(instant);
    date.add(new lib.date.Interval(...six));
    return [
      date.toUTCRfc3339String(),
      date.getDayOfYear(),
      date.getWeekNumber(),
      date.toUsTimeString(false, six[0] > 0, true),
    ];
  });

  agree(
    'reads ISO texts alike',
    [
      fc.stringMatching(
        /^(19|20)\d\d(-?(0[1-9]|1[0-2])(-?[12][1-8])?|-?[12]\d\d|-?W[1-4]\d(-?[1-7])?)([T ]1\d(:[0-5]\d(:[0-5]\d(\.[257]5?)?)?)?(Z|[-+]0\d:?30)?)?$/,
      ),
    ],
    (lib, text) => lib.date.UtcDateTime.fromIsoString(text).getTime(),
  );

  agree(
    'gives the same standard ranges',
    [instants, weekday, fc.nat(8)],
    (lib, instant, firstDay, which) => {
      const today = new lib.date.Date(new Date(instant));
      today.setFirstDayOfWeek(firstDay);
      const range = lib.date.DateRange.standardDateRange(
        Object.values(lib.date.DateRange.StandardDateRangeKeys)[which],
        today,
      );
      return `${range.getStartDate()} ${range.getEndDate()}`;
    },
  );

  agree('words durations alike', [fc.integer()], (lib, milliseconds) =>
    lib.date.duration.format(milliseconds),
  );
});
