import fc from 'fast-check';
import {withTables} from '../support/locale-tables.js';
import {difference, forAll, itUncompiled} from '../support/spec.js';

const formatter = (...settings) => new goog.i18n.NumberFormat(...settings);
const standard = (name, ...rest) => formatter(goog.i18n.NumberFormat.Format[name], ...rest);
const printAll = (format, values) => values.map((value) => format.format(value));

describe('goog.i18n.NumberFormat', () => {
  it('prints by a pattern', () => {
    const cases = [
      ['#,##,##0.0#', 1234567.005, '12,34,567.01'],
      ['#.##', 0.5, '0.5'],
      ['.00', 0.5, '.50'],
      ['0.', 3, '3.'],
      ["'#'0 o''k", 1, "#1 o'k"],
      ['0‰;(0‰)', -0.0125, '(13‰)'],
      ['##0.#E+00', 12345, '12.3E+03'],
      ['00.0E0', 0.00123, '12.3E-4'],
      ['#', 1e21, '1000000000000000000000'],
    ];
    expect(cases.map(([pattern, value]) => formatter(pattern).format(value))).toEqual(
      cases.map(([, , text]) => text),
    );
    expect(printAll(standard('DECIMAL'), [NaN, -Infinity, -0, 1234.5678])).toEqual([
      'NaN',
      '-∞',
      '-0',
      '1,234.568',
    ]);
  });

  it('refuses a malformed pattern, and names it', () => {
    for (const pattern of ['0#', '0.#0', '0.0.0', '#,', '0.0,0', '0E']) {
      expect(() => formatter(pattern)).toThrowError(new RegExp(`"${pattern}"`));
    }
    expect(() => formatter('0%%')).toThrowError(/Too many percent/);
    expect(() => formatter(7)).toThrowError('Unsupported pattern type.');
    expect(() => formatter('0', 'EURO')).toThrowError(TypeError);
  });

  it("prints money with the currency's digits and a sign of the chosen style", () => {
    expect([0, 1, 2].map((style) => standard('CURRENCY', 'jpy', style).format(1234.5))).toEqual([
      '¥1,235',
      'JP¥1,235',
      'JPY ¥1,235',
    ]);
    expect([standard('CURRENCY').format(-1), formatter('0 ¤¤', 'XYZ').format(1)]).toEqual([
      '-$1.00',
      '1 XYZ',
    ]);
    expect(
      [standard('CURRENCY'), formatter('0¤')].map((one) => one.isCurrencyCodeBeforeValue()),
    ).toEqual([true, false]);
  });

  it('takes limits on its digits', () => {
    const fixed = formatter('0').setMaximumFractionDigits(3).setMinimumFractionDigits(1);
    expect([
      fixed.getMinimumFractionDigits(),
      fixed.getMaximumFractionDigits(),
      ...printAll(fixed, [1, 1.23456]),
    ]).toEqual([1, 3, '1.0', '1.235']);
    expect(() => fixed.setSignificantDigits(2)).toThrowError(/combine/);
    expect(() => fixed.setMaximumFractionDigits(0).format(1)).toThrowError(/Min value/);
    const rough = standard('DECIMAL').setSignificantDigits(2);
    expect([rough.getSignificantDigits(), ...printAll(rough, [1234.5, 1.26, 0.0126, 2])]).toEqual([
      2,
      '1,235',
      '1.3',
      '0.013',
      '2',
    ]);
    expect(rough.setShowTrailingZeros(true).format(2)).toBe('2.0');
  });

  it("shortens large numbers, each in its own unit or in a base's", () => {
    expect(printAll(standard('COMPACT_SHORT'), [999, 1234, -123456, 999999, 5e15])).toEqual([
      '999',
      '1.2K',
      '-123K',
      '1M',
      '5,000T',
    ]);
    const based = standard('COMPACT_LONG').setBaseFormatting(1e6);
    expect([based.getBaseFormatting(), based.format(250000)]).toEqual([1e6, '0.25 million']);
    expect(() => based.parse('1')).toThrowError(/compact/);
  });

  it("uses given or assigned symbols, and the locale's ASCII ones when those are enforced", () => {
    const {NumberFormat} = goog.i18n;
    const symbols = {...goog.i18n.NumberFormatSymbols, ZERO_DIGIT: '٠', DECIMAL_SEP: '٫'};
    expect(standard('DECIMAL', undefined, 0, symbols).parse('١٫5')).toBe(1.5);
    expect(withTables({NumberFormatSymbols: symbols}, () => standard('DECIMAL').format(1.5))).toBe(
      '١٫٥',
    );
    NumberFormat.setEnforceAsciiDigits(true);
    const enforced = [NumberFormat.isEnforceAsciiDigits(), standard('DECIMAL').format(1.5)];
    NumberFormat.setEnforceAsciiDigits(false);
    expect(enforced).toEqual([true, '1.5']);
  });

  it('parses from a position, which it moves', () => {
    const position = [2];
    expect([standard('DECIMAL').parse('x=-1,234.5E1;', position), position[0]]).toEqual([
      -12345, 12,
    ]);
    expect(['50%', '∞', 'x'].map((text) => standard('DECIMAL').parse(text))).toEqual([
      0.5,
      Infinity,
      NaN,
    ]);
    expect(['(3)', '(3'].map((text) => formatter('0;(0)').parse(text))).toEqual([-3, NaN]);
  });

  it('leaves the standard formats to Intl when its switch is on', () => {
    goog.i18n.NumberFormat.USE_ECMASCRIPT_I18N_NUMFORMAT = true;
    const money = standard('CURRENCY', 'CAD');
    const results = [
      money.format(1),
      money.isCurrencyCodeBeforeValue(),
      money.setMaximumFractionDigits(1).format(1.26),
      standard('SCIENTIFIC').format(1234),
      standard('DECIMAL').setSignificantDigits(2).format(1234),
      standard('PERCENT', undefined, 0, {...goog.i18n.NumberFormatSymbols, PERCENT: 'pc'}).format(
        0.5,
      ),
    ];
    goog.i18n.NumberFormat.USE_ECMASCRIPT_I18N_NUMFORMAT = false;
    expect(results).toEqual(['CA$1.00', true, 'CA$1.3', '1E3', '1,200', '50pc']);
  });

  it('rounds as Intl does', () => {
    const intl = new Intl.NumberFormat('en', {maximumFractionDigits: 2});
    const own = formatter('#,##0.##');
    forAll(
      [fc.integer()],
      (thousandths) => own.format(thousandths / 1000) === intl.format(thousandths / 1000),
    );
  });

  difference(
    'numbers',
    '`NumberFormat` rounds once, in decimal: percentages, mantissas and significant digits too.',
    () => [
      standard('PERCENT').format(0.285),
      formatter('0.00E0').format(9999),
      formatter('0.##').setSignificantDigits(2).format(0.0149),
    ],
    {original: ['28%', '10.00E3', '0.02'], ours: ['29%', '1.00E4', '0.01']},
  );

  difference(
    'numbers',
    "`NumberFormat` groups leading zeros, writes exponents in the locale's digits, and takes only the affixes of a negative pattern.",
    () => [
      formatter('00,000').format(12),
      formatter('0E0', undefined, 0, {...goog.i18n.NumberFormatSymbols, ZERO_DIGIT: '০'}).format(
        3000,
      ),
      formatter('#,##0.00;(#)').format(-1),
    ],
    {original: ['00012', '৩E3', '(1.00'], ours: ['00,012', '৩E৩', '(1.00)']},
  );

  difference(
    'numbers',
    '`NumberFormat` parses what it prints, whatever the affixes and the minus sign.',
    () =>
      [
        formatter('0.00;0.00-'),
        formatter('No 0.00'),
        formatter('0E0', undefined, 0, {...goog.i18n.NumberFormatSymbols, MINUS_SIGN: '−'}),
      ].map((one) => one.parse(one.format(0.02))),
    {original: [-0.02, NaN, 2], ours: [0.02, 0.02, 0.02]},
  );

  difference(
    'numbers',
    '`NumberFormat.parse` stops before an `E` that no exponent follows, and takes no sign after a separator.',
    () => {
      const position = [0];
      return [formatter('0').parse('5EUR', position), position[0], formatter('0').parse(',-1')];
    },
    {original: [5, 2, -1], ours: [5, 1, NaN]},
  );

  difference(
    'locales',
    'A compact number takes the plural form of its unit, and the tables hold the forms that differ from `other`.',
    () => {
      const table = {
        COMPACT_DECIMAL_SHORT_PATTERN: {'1000000': {'one': '0 Million', 'other': '0 Millionen'}},
      };
      return withTables({CompactNumberFormatSymbols: table}, () =>
        printAll(standard('COMPACT_LONG'), [1e6, 2e6]),
      );
    },
    {original: ['1 Millionen', '2 Millionen'], ours: ['1 Million', '2 Millionen']},
  );

  difference(
    'locales',
    'The error for a malformed number pattern says where the mistake is.',
    () => {
      try {
        return formatter('¤0.#0');
      } catch ({message}) {
        return /index \d+/.exec(message)?.[0];
      }
    },
    {original: undefined, ours: 'index 4'},
  );
});

describe('goog.i18n.NumberFormat, through Intl', () => {
  beforeEach(() => (goog.i18n.NumberFormat.USE_ECMASCRIPT_I18N_NUMFORMAT = true));
  afterEach(() => (goog.i18n.NumberFormat.USE_ECMASCRIPT_I18N_NUMFORMAT = false));

  it('rounds a half up where the fraction is shorter than the significant digits', () => {
    expect(printAll(standard('DECIMAL').setSignificantDigits(5), [0.1235, -0.0045])).toEqual([
      '0.124',
      '-0.005',
    ]);
  });

  it('counts the zeros after the point when it fills up to the significant digits', () => {
    const filled = (value) =>
      standard('DECIMAL').setSignificantDigits(3).setShowTrailingZeros(true).format(value);
    expect([0, 0.05, 0.005, 2, 1234].map(filled)).toEqual([
      '0.000',
      '0.050',
      '0.005',
      '2.00',
      '1,230',
    ]);
  });

  it('reads a bare number in every format', () => {
    const position = [1];
    const percent = standard('PERCENT');
    expect([percent.parse('50%'), percent.parse('x-50', position), position]).toEqual([
      0.5,
      -50,
      [4],
    ]);
  });

  it('names a currency by its code in the global style', () => {
    const {GLOBAL} = goog.i18n.NumberFormat.CurrencyStyle;
    expect(standard('CURRENCY', 'JPY', GLOBAL).format(12.4)).toBe('JPY\u00a012');
  });

  itUncompiled('keeps the locale that it was made in, with its digits', () => {
    goog.LOCALE = 'fa';
    const persian = standard('DECIMAL');
    goog.LOCALE = 'en';
    expect(persian.format(12)).toBe('۱۲');
  });

  difference(
    'numbers',
    'Under `Intl`, each setting of a `NumberFormat` holds, in any format and however often it is set or used.',
    () => [
      standard('SCIENTIFIC').setMaximumFractionDigits(2).format(1234),
      standard('DECIMAL').setSignificantDigits(2).setSignificantDigits(2).format(1.234),
      printAll(
        standard('DECIMAL').setSignificantDigits(2).setShowTrailingZeros(true),
        [1, 1.234],
      )[1],
    ],
    {original: ['1E3', '1.234', '1.234'], ours: ['1.23E3', '1.2', '1.2']},
  );

  difference(
    'numbers',
    'Under `Intl` too, a `NumberFormat` reads the money that it prints, and a base changes only compact numbers.',
    () => [
      standard('CURRENCY').parse('$5.00'),
      standard('CURRENCY').setBaseFormatting(1000).format(-5),
    ],
    {original: [NaN, '5.00'], ours: [5, '-$5.00']},
  );
});
