import {at} from '../support/dates.js';
import {withTables} from '../support/locale-tables.js';
import {difference} from '../support/spec.js';

const NOW = new Date(2021, 5, 15, 12);
const inHours = (hours) => +NOW + hours * 36e5;
const atNoon = (body) => at(NOW, body);

describe('goog.date.relative', () => {
  it('gives the distance in minutes, hours or days, up to two weeks', () => {
    expect(
      atNoon(() => [0, 0.5, -23.9, -37, 48, 400].map(inHours).map(goog.date.relative.format)),
    ).toEqual(['0 minutes ago', 'in 30 minutes', '23 hours ago', '2 days ago', 'in 2 days', '']);
    expect(atNoon(() => goog.date.relative.formatPast(inHours(5)))).toBe('0 minutes ago');
  });

  it('names the nearest days, and gives the date of others', () => {
    const {formatDay, setCasingMode, upcase} = goog.date.relative;
    expect(atNoon(() => [-13, 11, 12, 48].map((hours) => formatDay(inHours(hours))))).toEqual([
      'Yesterday',
      'Today',
      'Tomorrow',
      'Jun 17',
    ]);
    expect(atNoon(() => formatDay(inHours(48), (date) => `day ${date.getDate()}`))).toBe('day 17');
    setCasingMode(false);
    const plain = atNoon(() => formatDay(+NOW));
    setCasingMode(true);
    expect([plain, upcase('\u{10428}a')]).toEqual(['today', '\u{10400}a']);
  });

  it('adds the distance to the time, or after a day to the date', () => {
    const {getDateString, getPastDateString} = goog.date.relative;
    expect(
      atNoon(() => [
        getDateString(new Date(inHours(-2))),
        getDateString(new Date(inHours(-480))),
        getPastDateString(new Date(inHours(1)), 'soon'),
      ]),
    ).toEqual(['10:00\u202fAM (2 hours ago)', 'Wednesday, May 26, 2021', 'soon (0 minutes ago)']);
  });

  difference(
    'locales',
    '`goog.date.relative` follows tables that are assigned after its first use.',
    () =>
      atNoon(() => {
        const inThreeDays = () => goog.date.relative.formatDay(inHours(72));
        return [
          inThreeDays(),
          withTables({DateTimePatterns: {MONTH_DAY_ABBR: 'd.M.'}}, inThreeDays),
        ];
      }),
    {original: ['Jun 18', 'Jun 18'], ours: ['Jun 18', '18.6.']},
  );

  difference(
    'locales',
    '`goog.date.relative.formatDay` gives the date of a distant day whatever digits the locale has.',
    () =>
      ['\u0966', '\u09e6', '\u0f20', '\u1040', '\u1c50'].map((ZERO_DIGIT) =>
        withTables({NumberFormatSymbols: {...goog.i18n.NumberFormatSymbols, ZERO_DIGIT}}, () =>
          atNoon(() => goog.date.relative.formatDay(inHours(72), () => 'date')),
        ),
      ),
    {
      original: [...'\u0969\u09e9\u0f23\u1043\u1c53'].map((three) => `In ${three} days`),
      ours: Array(5).fill('date'),
    },
  );

  it('takes other wording', () => {
    const {relative} = goog.date;
    const {Unit} = goog.i18n.RelativeDateTimeFormat;
    relative.setTimeDeltaFormatter((...parts) => parts.join());
    const text = atNoon(() => relative.format(inHours(3)));
    // There is no getter, so this puts back what the default does.
    relative.setTimeDeltaFormatter((size, isFuture, unit) =>
      new goog.i18n.RelativeDateTimeFormat().format(
        isFuture ? size : -size,
        [Unit.MINUTE, Unit.HOUR, Unit.DAY][unit],
      ),
    );
    expect(text).toBe(`3,true,${relative.Unit.HOURS}`);
  });
});
