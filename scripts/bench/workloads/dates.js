import * as dateFns from 'date-fns';
import {IntlMessageFormat} from 'intl-messageformat';
import {list, random, word} from './inputs.js';

const dates = (scale) =>
  list(
    100 * scale,
    () =>
      new Date(
        1990 + random(40),
        random(12),
        1 + random(28),
        4 + random(20),
        random(60),
        random(60),
      ),
  );
const amounts = (scale) => list(100 * scale, () => random(10 ** (3 + random(7))) / 1000);
const DATE_PATTERN = 'EEEE, MMMM d, yyyy';
const STAMP_PATTERN = 'd MMM yyyy HH:mm:ss';
const MESSAGE =
  '{WHO} has {N, plural, =0 {no files} one {# file} other {# files}} in {G, select, f {her} m {his} other {their}} folder';

/** Every side makes its formatter once, as a program that formats much does. */
function once(make) {
  let made;
  return (...settings) => (made ??= make(...settings));
}

/** A workload that passes each input to the `format` of one formatter. */
function formatting(input, ours, peerName, theirs) {
  const [mine, peer] = [ours, theirs].map(once);
  const all = (formatter, values) => values.map((value) => formatter.format(value));
  return {
    input,
    run: ({i18n}, values) => all(mine(i18n), values),
    peer: [peerName, (values) => all(peer(), values)],
  };
}

const parser = once((i18n) => new i18n.DateTimeParse(STAMP_PATTERN));

export const namespaces = [
  'goog.date',
  'goog.i18n.DateTimeFormat',
  'goog.i18n.DateTimeParse',
  'goog.i18n.MessageFormat',
  'goog.i18n.NumberFormat',
];

export const workloads = {
  'format a date': formatting(
    dates,
    ({DateTimeFormat}) => new DateTimeFormat(DATE_PATTERN),
    'Intl',
    () => new Intl.DateTimeFormat('en', {dateStyle: 'full'}),
  ),
  'format a date and time': formatting(
    dates,
    ({DateTimeFormat}) => new DateTimeFormat(STAMP_PATTERN),
    'date-fns',
    () => ({format: (date) => dateFns.format(date, STAMP_PATTERN)}),
  ),
  'parse a date': {
    input: (scale) => dates(scale).map((date) => dateFns.format(date, STAMP_PATTERN)),
    run: ({i18n}, texts) =>
      texts.map((text) => {
        const date = new Date(0);
        parser(i18n).parse(text, date);
        return date.getTime();
      }),
    peer: [
      'date-fns',
      (texts) => texts.map((text) => dateFns.parse(text, STAMP_PATTERN, 0).getTime()),
    ],
  },
  'format a number': formatting(
    amounts,
    ({NumberFormat}) => new NumberFormat(NumberFormat.Format.DECIMAL),
    'Intl',
    () => new Intl.NumberFormat('en'),
  ),
  'format money': formatting(
    amounts,
    ({NumberFormat}) => new NumberFormat(NumberFormat.Format.CURRENCY),
    'Intl',
    () => new Intl.NumberFormat('en', {style: 'currency', currency: 'USD'}),
  ),
  'format a message': formatting(
    (scale) => list(100 * scale, () => ({WHO: word(), N: random(4) ** 6, G: 'fmx'[random(3)]})),
    ({MessageFormat}) => new MessageFormat(MESSAGE),
    'FormatJS',
    () => new IntlMessageFormat(MESSAGE, 'en'),
  ),
  'ISO parse and add': {
    input: (scale) =>
      dates(scale).map((date) => [
        dateFns.format(date, "yyyy-MM-dd'T'HH:mm:ss"),
        random(24),
        random(60),
        random(48),
      ]),
    run: ({date: {DateTime, Interval}}, rows) =>
      rows.map(([text, months, days, hours]) => {
        const date = DateTime.fromIsoString(text);
        date.add(new Interval(0, months, days, hours));
        return date.getTime();
      }),
    peer: [
      'date-fns',
      (rows) =>
        rows.map(([text, months, days, hours]) =>
          dateFns.add(dateFns.parseISO(text), {months, days, hours}).getTime(),
        ),
    ],
  },
};
