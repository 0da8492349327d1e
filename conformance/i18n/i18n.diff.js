import fc from 'fast-check';
import {instants, PACIFIC} from '../support/dates.js';
import {agree} from '../support/spec.js';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), {maxLength}).map((chosen) => chosen.join(''));
const datePatterns = joined([...'GyYQMLwdEcabBhKHkmszZvV', 'MMM', 'SSS', "'", ' ', '-', 'x'], 12);
const numberPatterns = fc.stringMatching(
  /^(¤|'#'|a)?(#{1,3},|#,##,)?#{0,2}0(\.0{0,2}#{0,3})?( ¤¤|b)?$/,
);
const decimals = fc
  .tuple(fc.integer({min: -1e8, max: 1e8}), fc.nat(6))
  .map(([digits, places]) => digits / 10 ** places);

describe('goog.i18n', () => {
  agree('prints dates alike', [datePatterns, instants], (lib, pattern, instant) =>
    new lib.i18n.DateTimeFormat(pattern).format(lib.date.UtcDateTime.fromTimestamp(instant)),
  );

  agree(
    'names zones alike',
    [instants, fc.integer({min: -48, max: 48})],
    (lib, instant, quarters) =>
      [PACIFIC, quarters * 15].map((data) =>
        new lib.i18n.DateTimeFormat('z zzzz Z ZZZZ v VVV').format(
          new Date(instant),
          lib.i18n.TimeZone.createTimeZone(data),
        ),
      ),
  );

  agree(
    'parses dates alike',
    [
      fc.constantFrom(
        'y-M-d',
        'MM/dd/yy',
        'd MMM y',
        'HHmm',
        'hhmmssa',
        'h:mm a',
        'H:m:s.S',
        'E',
        "d 'of' M",
        'yyMMdd',
      ),
      joined(
        ['1', '2', '11', '27', '5', '1999', '-', '/', ':', ' ', '.', 'Mar', 'pm', 'tue', ' of '],
        7,
      ),
    ],
    (lib, pattern, text) => {
      const date = new lib.date.UtcDateTime(2020, 5, 15, 8, 30);
      const length = new lib.i18n.DateTimeParse(pattern).parse(text, date);
      return length && [length, date.getTime()];
    },
  );

  agree(
    'completes times alike',
    [fc.constantFrom('h:mm a', 'HH:mm', 'a h.m'), joined([...'0139:. aPm'], 6), fc.boolean()],
    (lib, pattern, text, validate) => {
      const date = new lib.date.UtcDateTime(2020, 5, 15, 8, 30);
      return (
        new lib.i18n.DateTimeParse(pattern).parse(text, date, {predictive: true, validate}) &&
        date.getTime()
      );
    },
  );

  agree(
    'prints spans alike',
    [fc.nat(12), instants, fc.nat(7), fc.nat(999)],
    (lib, format, start, scale, steps) =>
      new lib.i18n.DateIntervalFormat(format).format(
        new Date(start),
        new Date(start + steps * 10 ** (scale + 1)),
      ),
  );

  agree('prints numbers alike', [numberPatterns, decimals], (lib, pattern, value) =>
    new lib.i18n.NumberFormat(pattern).format(value),
  );

  // The original misplaces the separators of groups of one digit.
  agree(
    'refuses the same number patterns',
    [joined([...'#0.', ',##', ','], 6).filter((pattern) => !/,[#0],/.test(pattern))],
    (lib, pattern) => {
      const format = new lib.i18n.NumberFormat(pattern);
      return [
        format.getMinimumFractionDigits(),
        format.getMaximumFractionDigits(),
        format.format(1234567.25),
      ];
    },
  );

  agree(
    'shortens numbers alike',
    [fc.constantFrom(5, 6), fc.integer(), fc.nat(7), fc.boolean()],
    (lib, format, digits, zeros, trailing) =>
      new lib.i18n.NumberFormat(format).setShowTrailingZeros(trailing).format(digits * 10 ** zeros),
  );

  agree(
    'parses numbers alike',
    [
      fc.constantFrom(1, 3, 4, '0;(0)'),
      fc.stringMatching(/^[-(]?\$?[\d,]{0,5}(\.\d{0,3})?(E-?\d)?[%)x]?$/),
    ],
    (lib, pattern, text) => new lib.i18n.NumberFormat(pattern).parse(text),
  );

  agree(
    'fills messages alike',
    [
      joined(
        [
          'a ',
          "'",
          "''",
          "'{'",
          '{A}',
          '{A, select, 1 {x} other {{N}}}',
          '{N, plural, offset:1 =0 {none} one {# {A, select, other {#}}} other {#s}}',
        ],
        5,
      ),
      fc.nat(3),
      fc.nat(3),
    ],
    (lib, message, A, N) => {
      // An apostrophe before a brace quotes it, which leaves the rest malformed.
      if (/'\{[AN]/.test(message)) return null;
      return new lib.i18n.MessageFormat(message).format({A, N});
    },
  );

  agree(
    'takes locales apart alike',
    [joined(['en', 'Hant', 'US', '419', 'posix', '-', '_'], 5)],
    (lib, name) =>
      ['Language', 'Region', 'Script', 'Variant'].map((part) =>
        lib.locale[`get${part}SubTag`](name),
      ),
  );

  it('has the same fingerprints of time zones, and one more', () => {
    const {36.5: added, ...rest} = ours.locale.TimeZoneFingerprint;
    expect([added.length, rest]).toEqual([1, original.locale.TimeZoneFingerprint]);
  });

  it('has the same currencies', () => {
    const tables = (lib) =>
      JSON.stringify([
        lib.i18n.currency.CurrencyInfo,
        lib.i18n.currency.CurrencyInfoTier2,
        lib.i18n.currencyCodeMap,
        lib.i18n.currencyCodeMapTier2,
      ]);
    expect(tables(ours)).toBe(tables(original));
  });

  it("has the same names of characters, the same picker's messages, and unpacks its lists alike", () => {
    const names = (lib) =>
      Array.from({length: 0x10000}, (_, code) =>
        lib.i18n.uCharNames.toName(String.fromCharCode(code)),
      ).join();
    expect(names(ours) === names(original)).toBeTrue();
    const messages = (lib) =>
      Object.fromEntries(
        Object.entries(lib.i18n.CharPickerData).filter(([key]) => key.startsWith('MSG_')),
      );
    expect(messages(ours)).toEqual(messages(original));
    const unpacked = (lib) =>
      original.i18n.CharPickerData.CHARLIST_OF_SYMBOL.map((list) =>
        new lib.i18n.CharListDecompressor().toCharList(list).join(''),
      );
    expect(unpacked(ours)).toEqual(unpacked(original));
  });
});
