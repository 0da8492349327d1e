import {difference, itRestored, itWithAsserts, throws} from '../support/spec.js';

const fill = (message, parameters = {}) => new goog.i18n.MessageFormat(message).format(parameters);

/** The errors of some malformed messages. */
const mistakes = () =>
  ['{A} b}', '{} {N', 'a {}', 'a {N, plural, one {b}}', '{N, selectordinal, other {a} b}'].map(
    (message) => {
      try {
        return fill(message, {N: 1});
      } catch (error) {
        return error;
      }
    },
  );

describe('goog.i18n.MessageFormat', () => {
  it('chooses by keyword, by exact number and by plural form', () => {
    const message =
      '{G, select, f {She} other {They}} met {N, plural, offset:1 =1 {{WHO}} one {{WHO} and # other} other {{WHO} and # others}}';
    expect(
      [
        ['f', 1],
        ['x', 2],
        ['x', 1235],
      ].map(([G, N]) => fill(message, {G, N, WHO: '#Al'})),
    ).toEqual(['She met #Al', 'They met #Al and 1 other', 'They met #Al and 1,234 others']);
    expect(
      [1, 12, 22, 103].map((N) =>
        fill('{N, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', {N}),
      ),
    ).toEqual(['1st', '12th', '22nd', '103rd']);
  });

  it('takes quoted braces and doubled apostrophes as text', () => {
    expect(fill("it's '{N}' '#' ''{N}''", {N: 1})).toBe("it's {N} # '1'");
    expect(fill('')).toBe('');
  });

  it('can leave the number to its caller', () => {
    expect(
      new goog.i18n.MessageFormat('{N, plural, other {# of #}}').formatIgnoringPound({N: 5}),
    ).toBe('# of #');
  });

  it('says which parameter is missing', () => {
    expect(fill('{A}|{B, select, other {}}|{C, plural, other {}}')).toBe(
      'Undefined parameter - A|Undefined parameter - B|Undefined or invalid parameter - C',
    );
  });

  itWithAsserts('refuses a malformed message at its first use', () => {
    for (const message of ['{N', 'a}', '{}', '{N, plural, one {a}}', '{N, select, other {a} b}']) {
      const format = new goog.i18n.MessageFormat(message);
      expect(() => format.format({N: 1})).toThrowError(goog.asserts.AssertionError);
    }
  });

  itWithAsserts('names each mistake in words that programs may match', () => {
    expect(mistakes().map((error) => error.message)).toEqual([
      'Assertion failed: No matching { for }.',
      'Assertion failed: There are mismatched { or } in the pattern.',
      'Failure: Unknown block type for pattern: ',
      'Assertion failed: Missing other key in plural statement.',
      'Assertion failed: Missing or invalid ordinal value element.',
    ]);
  });

  difference(
    'locales',
    "A message's values stay text, and its names may have spaces around them.",
    () => [fill('{P}', {P: '$$'}), fill('{ N }', {N: 'Bo'})],
    {original: ['$', 'Undefined parameter -  N '], ours: ['$$', 'Bo']},
  );

  difference(
    'locales',
    'A message may have `#` outside a plural, and white space after its last choice.',
    () => fill('#{N, plural, other {# cups} }', {N: 2}),
    {original: throws(Error), ours: '#2 cups'},
  );

  difference(
    'user-keys',
    'A `select` on `constructor` takes `other`.',
    () => fill('{R, select, other {Guest}}', {R: 'constructor'}),
    {original: throws(TypeError), ours: 'Guest'},
  );
});

describe('goog.i18n.pluralRules and ordinalRules', () => {
  it("give English's forms, by the digits that are shown", () => {
    const {pluralRules, ordinalRules} = goog.i18n;
    expect([
      pluralRules.select(1),
      pluralRules.select(1, 1),
      pluralRules.select(1.5),
      ordinalRules.select(23),
    ]).toEqual(['one', 'other', 'other', ordinalRules.Keyword.FEW]);
  });

  itRestored('take another rule', () => {
    const {pluralRules, ordinalRules} = goog.i18n;
    const forms = [pluralRules, ordinalRules].map((rules) => {
      const english = Array.from({length: 100}, (_, n) => rules.select(n));
      rules.setRule((...operands) => operands.join());
      const form = rules.select(-12.5, 2);
      // There is no getter, so this puts back what English's rules do.
      rules.setRule(
        (n, i, v) =>
          (rules === ordinalRules ? english[n % 100] : n === 1 && !v && 'one') || 'other',
      );
      return form;
    });
    expect(forms).toEqual(['12.5,12,2,50,5', '12.5,12,2,50,5']);
  });

  difference(
    'locales',
    'Rules and tables have setters, for the ES modules, whose exports cannot be assigned.',
    () =>
      [goog.i18n.pluralRules.setRule, goog.i18n.setDateTimeSymbols].map((setter) => typeof setter),
    {original: ['undefined', 'undefined'], ours: ['function', 'function']},
  );

  difference(
    'locales',
    'A negative number has the plural form of its size.',
    () => goog.i18n.pluralRules.select(-1),
    {original: 'other', ours: 'one'},
  );
});

describe('goog.i18n.messages', () => {
  const declare = (...parts) => goog.i18n.messages.declareIcuTemplate(...parts);

  it('returns the template', () => {
    expect(declare('Hi {NAME}', {description: 'd', example: {NAME: 'Al'}})).toBe('Hi {NAME}');
  });

  itWithAsserts('checks the options against the template', () => {
    expect(() => declare('Hi {$name}', {description: 'd'})).toThrowError(/closure-style/);
    expect(() => declare('Hi', {})).toThrowError(/no description/);
    expect(() => declare('Hi', {description: 'd', note: ''})).toThrowError(
      /unknown option name: "note"/,
    );
    expect(() => declare('Hi', {description: 'd', example: {X: ''}})).toThrowError(
      /example: unknown placeholder: "X"/,
    );
  });
});
