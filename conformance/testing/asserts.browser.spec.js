import {difference} from '../support/spec.js';
import {useQuietRunner, verdictOf} from '../support/test-cases.js';

const asserts = goog.testing.asserts;
const throwing = (value) => () => {
  throw value;
};

/** For each assertion, arguments on which it passes, and then others on which it must fail. */
const TABLE = {
  assert: [[true], [false], [1]],
  assertTrue: [[true], [false], ['true'], [{}]],
  assertFalse: [[false], [true], [0], [null]],
  assertEvaluatesToTrue: [['x'], [''], [0]],
  assertEvaluatesToFalse: [[0], [[]], ['0']],
  assertEquals: [
    [1, 1],
    [1, '1'],
    [{}, {}],
    [null, undefined],
    [NaN, NaN],
  ],
  assertNotEquals: [
    [1, '1'],
    [1, 1],
  ],
  assertNull: [[null], [undefined], [0]],
  assertNotNull: [[undefined], [null]],
  assertUndefined: [[undefined], [null]],
  assertNotUndefined: [[null], [undefined]],
  assertNullOrUndefined: [[null], [0], ['']],
  assertNotNullNorUndefined: [[0], [null], [undefined]],
  assertNonEmptyString: [['a'], [''], [1], [['a']]],
  assertNaN: [[NaN], ['a'], [undefined]],
  assertNotNaN: [[1], [NaN], ['a']],
  assertRoughlyEquals: [
    [1, 1.5, 0.5],
    [1, 1.6, 0.5],
    [1, NaN, 9],
  ],
  assertRegExp: [
    ['^a', 'ab'],
    [/^a/, 'ba'],
  ],
  assertThrows: [[throwing(undefined)], [() => {}], [5], [() => asserts.fail('inner')]],
  assertNotThrows: [[() => {}], [throwing(new Error('x'))], [5]],
  assertObjectEquals: [
    [{a: [new Date(1), /x/, new Map([[1, {}]])]}, {a: [new Date(1), /x/, new Map([[1, {}]])]}],
    [{a: 1}, {a: 1, b: undefined}],
    [{a: 1}, {}],
    [[], {}],
    [new Date(1), new Date(2)],
    [/x/, /x/g],
    [new Set([1]), new Set([2])],
    [new Set([{a: 1}, {a: 1}]), new Set([{a: 1}, {a: 2}])],
    [new Map([[1, 1]]), new Map([[1, 2]])],
    [Uint8Array.of(1), Int8Array.of(1)],
    [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  ],
  assertObjectNotEquals: [
    [{a: 1}, {a: 2}],
    [{a: [1]}, {a: [1]}],
  ],
  assertObjectRoughlyEquals: [
    [{a: 1}, {a: 1.1}, 0.2],
    [{a: 1}, {a: 1.3}, 0.2],
    [['a'], ['b'], 9],
  ],
  assertArrayEquals: [
    [[{}], Object.assign([{}], {extra: 1})],
    [[1], [1, 2]],
    [[1], [2]],
    [{}, {}],
  ],
  assertElementsEquals: [
    [[1], {0: 1, length: 1}],
    [[{}], [{}]],
    [[1], [1, 1]],
    [null, []],
  ],
  assertElementsRoughlyEqual: [
    [[1], [1.1], 0.2],
    [[1], [2], 0.2],
    [[1], [], 0.2],
  ],
  assertSameElements: [
    [[1, 2, 1], new Set([2, 1]).values().toArray().concat(1)],
    [
      [1, 1, 2],
      [1, 2, 2],
    ],
    [[1], [1, 1]],
    [[NaN], [NaN]],
    [{}, []],
  ],
  assertHashEquals: [
    [{a: 1}, {a: '1'}],
    [{a: 1}, {a: 2}],
    [{a: 1}, {}],
    [{}, {a: 1}],
  ],
  assertContains: [
    ['b', 'abc'],
    [1, ['1']],
    [2, {0: 1, length: 1}],
  ],
  assertNotContains: [
    [1, ['1']],
    ['b', 'abc'],
    [1, {0: 1, length: 1}],
  ],
  assertHTMLEquals: [
    ["<B id='a'>x</B> ", '<b id="a">x</b>'],
    ['<b>x</b>', '<i>x</i>'],
  ],
  assertCSSValueEquals: [
    ['color', '#f00', 'rgb(255, 0, 0)'],
    ['color', '#f00', '#f01'],
  ],
};

describe('goog.testing.asserts', () => {
  useQuietRunner();
  const fails = (action) => {
    try {
      action();
      return false;
    } catch (error) {
      return error instanceof goog.testing.JsUnitException;
    }
  };

  for (const [name, [passing, ...failing]] of Object.entries(TABLE)) {
    it(`${name} passes and fails, with or without a comment, and is a global`, () => {
      for (const comment of [[], ['why']]) {
        expect(verdictOf(() => globalThis[name](...comment, ...passing))).toBe('passed');
        for (const args of failing)
          expect(fails(() => asserts[name](...comment, ...args)))
            .withContext(jasmine.pp?.(args) ?? name)
            .toBeTrue();
      }
      expect(verdictOf(() => asserts[name](1, 2, ...passing))).toContain('Incorrect arguments');
    });
  }

  it('shows the comment, both values and where long strings part', () => {
    expect(verdictOf(() => asserts.assertEquals('why', 1, '1'))).toBe(
      'why\nExpected <1> (Number) but was <1> (String)',
    );
    expect(verdictOf(() => asserts.assertEquals('abcdXefgh', 'abcdYefgh'))).toContain(
      'Difference was at position 4. Expected [...cdXef...] vs. actual [...cdYef...]',
    );
    expect(verdictOf(() => asserts.fail('no'))).toBe('Call to fail()\nno');
    expect(verdictOf(() => asserts.raiseException('a', 'b'))).toBe('a\nb');
  });

  it('names the path to each difference, the first one first', () => {
    const lines = asserts.findDifferences({a: [{b: 1}], c: 1}, {a: [{b: 2}], c: 2}).split('\n');
    expect(lines.slice(1)).toEqual([
      '   a[0].b: Expected <1> (Number) but was <2> (Number)',
      '   c: Expected <1> (Number) but was <2> (Number)',
    ]);
  });

  it('follows cycles, and refuses those of another shape', () => {
    const loop = () => {
      const node = {};
      return Object.assign(node, {next: node});
    };
    expect(asserts.findDifferences(loop(), loop())).toBeNull();
    expect(asserts.findDifferences(loop(), {next: loop()})).toContain(
      'Asymmetric cycle detected at next',
    );
  });

  it('uses a registered comparator until it is cleared', () => {
    class Money {
      constructor(cents, note) {
        Object.assign(this, {cents, note});
      }
    }
    asserts.registerComparator(Money.prototype, (a, b, compare) => compare(a.cents, b.cents));
    expect(() => asserts.registerComparator(Money.prototype, () => {})).toThrowError(/duplicate/);
    expect(asserts.findDifferences([new Money(1, 'a')], [new Money(1, 'b')])).toBeNull();
    expect(asserts.findDifferences(new Money(1), new Money(2))).toContain('Expected <1>');
    expect(asserts.clearCustomComparator(Money.prototype)).toBeTrue();
    expect(asserts.findDifferences(new Money(1, 'a'), new Money(1, 'b'))).toContain('note');
  });

  it('gives back what was thrown or returned, and wants a failure where one is announced', () => {
    expect([asserts.assertThrows(throwing(7)), asserts.assertNotThrows(() => 8)]).toEqual([7, 8]);
    const failure = asserts.assertThrowsJsUnitException(
      () => asserts.raiseException('a', 'b'),
      'a\nb',
    );
    expect([failure.comment, failure.jsUnitMessage, String(failure)]).toEqual(['a', 'b', 'a\nb']);
    expect(failure.stackTrace).toMatch(/^> /);
    expect(verdictOf(() => asserts.assertThrowsJsUnitException(() => {}))).toBe(
      'Expected a failure',
    );
    expect(fails(() => asserts.assertThrowsJsUnitException(throwing(new Error())))).toBeTrue();
    expect(
      fails(() => asserts.assertThrowsJsUnitException(() => asserts.fail('a'), 'b')),
    ).toBeTrue();
  });

  it('assertRejects gives the reason, and fails on a promise that resolves', async () => {
    expect(await asserts.assertRejects(Promise.reject(0))).toBe(0);
    await expectAsync(asserts.assertRejects(Promise.resolve())).toBeRejectedWithError(
      /did not reject/,
    );
    expect(fails(() => asserts.assertRejects(5))).toBeTrue();
  });

  it('has the globals from which projects build their own assertions', () => {
    const {_assert, _validateArguments, commentArg, nonCommentArg} = globalThis;
    function assertEven(...args) {
      _validateArguments(1, args);
      _assert(commentArg(1, args), nonCommentArg(1, 1, args) % 2 === 0, 'odd');
    }
    expect([verdictOf(() => assertEven(2)), verdictOf(() => assertEven('why', 3))]).toEqual([
      'passed',
      'why\nodd',
    ]);
  });

  difference(
    'assertions',
    'A deep comparison tells apart errors, DataViews, symbols, async functions and subclasses of Date that differ.',
    () => {
      class Day extends Date {}
      const view = (byte) => new DataView(Uint8Array.of(byte).buffer);
      return [
        [new Error('a'), new Error('b')],
        [view(1), view(2)],
        [Symbol('a'), Symbol('b')],
        [async () => 1, async () => 2],
        [new Day(1), new Day(2)],
        [new Error('a'), new Error('a')],
        [view(1), view(1)],
      ].map(([one, other]) => asserts.findDifferences(one, other) !== null);
    },
    {original: Array(7).fill(false), ours: [true, true, true, true, true, false, false]},
  );

  difference(
    'assertions',
    "A deep comparison matches a Set's objects, and a Map's object keys, by their contents.",
    () =>
      [new Set([{id: 1}]), new Map([[{id: 1}, 2]])].map(
        (one) => asserts.findDifferences(one, structuredClone(one)) === null,
      ),
    {original: [false, false], ours: [true, true]},
  );

  difference(
    'assertions',
    '`assertContains` and `assertNotContains` look inside a Set.',
    () =>
      [asserts.assertContains, asserts.assertNotContains].map((check) =>
        fails(() => check(1, new Set([1]))),
      ),
    {original: [true, false], ours: [false, true]},
  );

  difference(
    'user-keys',
    'A deep comparison sees a `valueOf` or `constructor` key that only the actual value has.',
    () => asserts.findDifferences({}, {valueOf: 1}) !== null,
    {original: false, ours: true},
  );

  difference(
    'large-input',
    '`assertObjectEquals` compares lists that are nested 20,000 deep.',
    () => {
      const list = () => Array.from({length: 20_000}).reduce((next) => ({next}), null);
      return verdictOf(() => asserts.assertObjectEquals(list(), list())).slice(0, 6);
    },
    {original: 'threw ', ours: 'passed'},
  );
});

describe('goog.testing.stacktrace', () => {
  const {canonicalize, setDeobfuscateFunctionName} = goog.testing.stacktrace;

  difference(
    'modern-platform',
    '`goog.testing.stacktrace` does not read the frames of Internet Explorer, or of Opera before 15',
    () =>
      canonicalize(
        '   at a (http://x.test/a.js:1:2)\n<anonymous function: b>()@http://x.test/b.js:3',
      ).includes('.js'),
    {original: true, ours: false},
  );

  it("rewrites V8's and Firefox's frames as HTML, from below the assertion", () => {
    const stack =
      'Error\n    at _assert (a.js:1:1)\n    at Cart.add [as put] (<x>.js:2:3)\n?\nrun@http://h/b.js:4\n    at c.js:9:9\n';
    expect(canonicalize(stack)).toBe(
      '> Cart.add [as put] at &lt;x&gt;.js:2:3\n> (unknown)\n> run at http://h/b.js:4\n',
    );
  });

  it('restores compiled names', () => {
    setDeobfuscateFunctionName((name) => `${name}!`);
    expect(new goog.testing.stacktrace.Frame('', 'a', '', '').toCanonicalString()).toBe('a!');
    setDeobfuscateFunctionName((name) => name);
  });
});
