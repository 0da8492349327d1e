import {difference, itWithAsserts} from '../../support/spec.js';

describe('goog.labs.testing', () => {
  const {AllOfMatcher, assertThat, EqualsMatcher, MatcherError} = goog.labs.testing;
  const made = globalThis;
  const one = {};
  const verdictOf = (...args) => {
    try {
      assertThat(...args);
      return 'passed';
    } catch (error) {
      return error instanceof MatcherError ? error.message : error;
    }
  };

  /** A matcher, the values that it accepts, those that it must refuse, and its message for the first of those. */
  const TABLE = {
    anyNumber: [[], [0, NaN], ['1', null], '<1> is not a number'],
    greaterThan: [[2], [3], [2, 1, NaN], '2 is not greater than 2'],
    greaterThanEqualTo: [[2], [2, 3], [1, NaN], '1 is not greater than equal to 2'],
    lessThan: [[2], [1], [2, 3, NaN], '2 is not less than 2'],
    lessThanEqualTo: [[2], [1, 2], [3, NaN], '3 is not less than equal to 2'],
    equalTo: [[2], [2], [3, 1, NaN], '3 is not equal to 2'],
    closeTo: [[2, 1], [1.5, 2.5], [3, 1, NaN], '3 is not close to(1) 2'],
    anyString: [[], [''], [1, ['a']], '<1> is not a string'],
    containsString: [['b'], ['abc'], ['aB'], 'aB does not contain b'],
    startsWith: [['a'], ['ab'], ['ba'], 'ba does not start with a'],
    endsWith: [['a'], ['ba'], ['ab'], 'ab does not end with a'],
    equals: [['a'], ['a'], ['A', 'a '], 'A is not equal to a'],
    equalToIgnoringWhitespace: [
      ['a  b'],
      [' A\nb '],
      ['ab'],
      '"ab" collapses to "ab" which is not equal(ignoring whitespace and case) to "a  b" which collapses to "a b"',
    ],
    matchesRegex: [[/^a/], ['ab'], ['ba'], 'ba does not match /^a/'],
    stringContainsInOrder: [
      [['a', 'b']],
      ['xaxbx'],
      ['a'],
      'a does not contain the expected values in order.',
    ],
    anyObject: [[], [[], Date], [null, 'a'], '<null> is not an object'],
    equalsObject: [[one], [one], [{}], 'Input object is not the same as the expected object.'],
    hasProperty: [['a'], [{a: undefined}], [{b: 1}], 'Object does not have property: a'],
    instanceOfClass: [
      [Error],
      [new RangeError()],
      [{}, 1],
      'Input object is not an instance of the expected object',
    ],
    isNull: [[], [null], [undefined, 0], 'undefined is not null.'],
    isUndefined: [[], [undefined], [null, 0], 'null is not undefined.'],
    isNullOrUndefined: [[], [null, undefined], [0, ''], '0 is not null or undefined.'],
    hasKey: [['a'], [{a: undefined}], [{b: 'a'}], 'Input object did not contain the key: a'],
    hasValue: [[1], [{a: 1}], [{1: 2}], 'Input object did not contain the value: 1'],
    hasEntry: [['a', undefined], [{a: undefined}], [{}, {a: null}], jasmine.any(String)],
    hasEntries: [
      [{a: 1, b: 2}],
      [{a: 1, b: 2, c: 3}],
      [{a: 1, b: '2'}, {b: 2}],
      'Input object did not contain the following entries:\nb: 2\n',
    ],
    allOf: [[made.greaterThan(1), made.lessThan(3)], [2], [3, 1], '3 is not less than 3\n'],
    anyOf: [
      [made.isNull(), made.anyString()],
      [null, 'a'],
      [1],
      '1 is not null.\n<1> is not a string\n',
    ],
    isNot: [[made.isNull()], [1], [null], 'The following is false: null is not null.'],
    is: [[made.isNull()], [null], [1], '1 is not null.'],
    describedAs: [['No.', made.isNull()], [null], [1], 'No.'],
  };

  for (const [name, [args, good, bad, message]] of Object.entries(TABLE)) {
    it(`${name} accepts what it should, and fails on the rest`, () => {
      const matcher = made[name](...args);
      for (const value of good) expect(verdictOf(value, matcher)).toBe('passed');
      for (const value of bad)
        expect(matcher.matches(value)).withContext(String(value)).toBeFalse();
      expect(verdictOf(bad[0], matcher)).toEqual(message);
    });
  }

  it('anything accepts all, and has no complaint', () => {
    expect(verdictOf(undefined, made.anything())).toBe('passed');
    expect(() => made.anything().describe(1)).toThrowError(/never fail/);
  });

  it('has each class under two names', () => {
    expect(AllOfMatcher).toBe(goog.labs.testing.logicmatcher.AllOfMatcher);
    expect(made.equals('a')).toBeInstanceOf(EqualsMatcher);
  });

  it('starts a failure with its reason', () => {
    expect(verdictOf(1, made.isNull(), 'The id')).toBe('The id: 1 is not null.');
  });

  it('shows a string matcher by its name', () => {
    const names = [
      'containsString',
      'startsWith',
      'endsWith',
      'equals',
      'equalToIgnoringWhitespace',
      'matchesRegex',
      'stringContainsInOrder',
    ];
    expect(names.map((name) => String(made[name]('a'))).join(' ')).toBe(
      'ContainsStringMatcher[a] StartsWithMatcher[a] EndsWithMatcher[a] EqualsMatcher[a] EqualToIgnoringWhitespaceMatcher[a] RegexMatcher[a] StringContainsInOrderMatcher[a]',
    );
  });

  it('makes a class of two functions', () => {
    const Odd = goog.labs.testing.Matcher.makeMatcher(
      (value) => value % 2 === 1,
      (value) => `${value} is even`,
    );
    expect([1, 2].map((value) => verdictOf(value, new Odd()))).toEqual(['passed', '2 is even']);
  });

  itWithAsserts('refuses a value of the wrong type', () => {
    expect(() => made.lessThan(9).matches(null)).toThrowError(/Expected number/);
    expect(() => made.containsString('a').matches(['a'])).toThrowError(/Expected string/);
    expect(() => made.hasEntries({}).matches(null)).toThrowError(/Expected an Object/);
  });

  difference(
    'assertions',
    'The matcher `stringContainsInOrder` fails if the parts are out of order, or none is there',
    () => ['ba', 'x', 'xb'].map((text) => made.stringContainsInOrder(['a', 'b']).matches(text)),
    {original: [true, true, true], ours: [false, false, false]},
  );

  difference(
    'assertions',
    'The matcher `matchesRegex` gives the same answer each time for a pattern with the flag `g`',
    () => {
      const matcher = made.matchesRegex(/a/g);
      return [matcher.matches('a'), matcher.matches('a')];
    },
    {original: [true, false], ours: [true, true]},
  );

  difference(
    'plain-fault',
    'The matcher `hasEntry` does not swap its messages for a missing key and a wrong value',
    () => verdictOf({}, made.hasEntry('a', 1)),
    {original: 'Value for key did not match value: 1', ours: 'Input object did not contain key: a'},
  );

  it('JsonFuzzing gives JSON within its limits, and the same shape for a seed', () => {
    const options = {jsonSize: 3, numFields: 3, arraySize: 3, maxDepth: 1};
    const shapeOf = (seed) =>
      JSON.stringify(new goog.labs.testing.JsonFuzzing(options, seed).newArray(), (_key, value) =>
        typeof value === 'string' ? 's' : value,
      );
    const shapes = [1, 2, 3, 4, 5, 6].map(shapeOf);
    expect(shapes).toEqual([1, 2, 3, 4, 5, 6].map(shapeOf));
    expect(new Set(shapes).size).toBeGreaterThan(2);
    for (const shape of shapes) expect([1, 2]).toContain(JSON.parse(shape).length);
    expect(new goog.labs.testing.JsonFuzzing().nextInt(4, 5)).toBe(4);
  });
});
