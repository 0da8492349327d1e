import fc from 'fast-check';
import {at, inZone, instants, ODD_ZONES} from '../support/dates.js';
import {difference, forAll} from '../support/spec.js';

const plusDays = (date, days) => (date.add(new goog.date.Interval(0, 0, days)), date);

describe('goog.date in other time zones', () => {
  it('reads back the ISO text that it wrote', () => {
    for (const zone of ODD_ZONES) {
      inZone(zone, () =>
        forAll([instants], (instant) => {
          const date = goog.date.DateTime.fromTimestamp(instant);
          return (
            goog.date.DateTime.fromIsoString(date.toUTCRfc3339String()).toUTCIsoString() ===
            date.toUTCIsoString()
          );
        }),
      );
    }
  });

  it('adds hours as elapsed time', () => {
    for (const zone of ODD_ZONES) {
      inZone(zone, () =>
        forAll([instants, fc.integer({min: -9000, max: 9000})], (instant, hours) => {
          const date = goog.date.DateTime.fromTimestamp(instant);
          date.add(new goog.date.Interval(0, 0, 0, hours));
          return date.getTime() === instant + hours * 36e5;
        }),
      );
    }
  });

  difference(
    'dates',
    'Adding days agrees with the native `Date` where the clocks change on the first of a month, at midnight, or by a day.',
    () =>
      ODD_ZONES.every((zone) =>
        inZone(zone, () => {
          for (let day = 1; day < 3000; day += 1) {
            const native = new Date(2010, 0, day, 2, 15);
            const fields = [native.getFullYear(), native.getMonth(), native.getDate()];
            for (const days of [1, -40]) {
              const sums = [
                plusDays(new goog.date.DateTime(native), days),
                plusDays(new goog.date.Date(...fields), days),
              ];
              const wanted = [
                new Date(native).setDate(fields[2] + days),
                +new Date(fields[0], fields[1], fields[2] + days),
              ];
              if (String(sums.map(Number)) !== String(wanted)) return false;
            }
          }
          return true;
        }),
      ),
    {original: false, ours: true},
  );

  difference(
    'dates',
    "`goog.date.Date`'s `getUTCDay` and `UtcDateTime`'s `set` work in UTC.",
    () =>
      inZone('Asia/Tokyo', () => {
        const utc = new goog.date.UtcDateTime(2000);
        utc.set(new goog.date.UtcDateTime(2021, 5, 15));
        return [new goog.date.Date(2021, 2, 1).getUTCDay(), String(utc)];
      }),
    {original: [1, '20210614T150000'], ours: [0, '20210615T000000']},
  );

  difference(
    'dates',
    "An offset's minutes are printed as a whole number.",
    () =>
      inZone('Pacific/Kiritimati', () =>
        new goog.date.DateTime(1975, 5, 1).getTimezoneOffsetString(),
      ),
    {original: '-10:39.999999999999964', ours: '-10:40'},
  );

  difference(
    'dates',
    '`goog.date.relative` counts calendar days across a change of clock.',
    () =>
      inZone('America/New_York', () => [
        at(new Date(2021, 10, 6, 12), () =>
          goog.date.relative.formatDay(+new Date(2021, 10, 7, 23, 30)),
        ),
        at(new Date(2021, 10, 9, 12), () =>
          goog.date.relative.format(+new Date(2021, 10, 6, 0, 30)),
        ),
      ]),
    {original: ['Nov 7', '4 days ago'], ours: ['Tomorrow', '3 days ago']},
  );

  difference(
    'dates',
    "Formatting in a given zone, and parsing a given offset, do not depend on the host's zone.",
    () => {
      const parsed = new Date(0);
      inZone('America/New_York', () =>
        new goog.i18n.DateTimeParse('y-M-d H:m Z').parse('2021-3-14 2:30 +0000', parsed),
      );
      const zone = goog.i18n.TimeZone.createTimeZone(-120);
      return [
        parsed.getUTCHours(),
        inZone('Asia/Tokyo', () =>
          new goog.i18n.DateTimeFormat('H').format(
            new goog.date.UtcDateTime(2021, 5, 15, 12),
            zone,
          ),
        ),
      ];
    },
    {original: [3, '23'], ours: [2, '14']},
  );
});
