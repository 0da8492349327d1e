import fc from 'fast-check';
import {difference, forAll, itWithAsserts} from '../support/spec.js';
import {cases} from './cases.js';

/** Values of up to `bits` bits, of every length, and often next to a power of two. */
const bigints = (bits) =>
  fc.oneof(
    fc.tuple(fc.bigInt(-(1n << bits), 1n << bits), fc.bigInt(0n, bits)).map(([n, by]) => n >> by),
    fc
      .tuple(fc.constantFrom(1n, -1n), fc.bigInt(0n, bits), fc.bigInt(-2n, 2n))
      .map(([sign, power, offset]) => (sign << power) + offset),
  );
const radix = fc.integer({min: 2, max: 36});

const OPERATORS = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  negate: (a) => -a,
  not: (a) => ~a,
};
const QUESTIONS = {
  equals: (a, b) => a === b,
  notEquals: (a, b) => a !== b,
  lessThan: (a, b) => a < b,
  lessThanOrEqual: (a, b) => a <= b,
  greaterThan: (a, b) => a > b,
  greaterThanOrEqual: (a, b) => a >= b,
  compare: (a, b) => Math.sign(Number(a - b)),
  isZero: (a) => a === 0n,
  isNegative: (a) => a < 0n,
  isOdd: (a) => a % 2n !== 0n,
  toInt: (a) => Number(BigInt.asIntN(32, a)),
};

/** What both classes do as `BigInt` does, after `wrap`. */
function behavesLikeBigInt({type, values, from, to, wrap, divide}) {
  const operators = {...OPERATORS, [divide]: (a, b) => a / b, modulo: (a, b) => a % b};
  const nonZero = values.filter(Boolean);
  for (const [name, operator] of Object.entries(operators)) {
    it(`${name} gives what BigInt does`, () =>
      forAll([values, nonZero], (a, b) => to(from(a)[name](from(b))) === wrap(operator(a, b))));
  }
  for (const [name, question] of Object.entries(QUESTIONS)) {
    it(`${name} answers as BigInt does`, () =>
      forAll([values, values], (a, other) =>
        [a, other].every((b) => from(a)[name](from(b)) === question(a, b)),
      ));
  }

  it('divides what is next to a multiple', () =>
    forAll([values, nonZero, fc.bigInt(-1n, 1n)], (near, b, offset) => {
      const a = wrap(near - (near % b) + offset);
      return to(from(a)[divide](from(b))) === wrap(a / b);
    }));

  it('prints and reads every radix, in either case', () =>
    forAll([values, radix], (a, base) => {
      const digits = a.toString(base);
      return (
        from(a).toString(base) === digits && to(type.fromString(digits.toUpperCase(), base)) === a
      );
    }));

  it('shifts', () =>
    forAll([values, fc.nat(63)], (a, by) => {
      const [left, right] = [from(a).shiftLeft(by), from(a).shiftRight(by)].map(to);
      return left === wrap(a << BigInt(by)) && right === a >> BigInt(by);
    }));

  it('drops the fraction of a number', () =>
    forAll(
      [fc.double({min: -9e18, max: 9e18, noNaN: true})],
      (value) => to(type.fromNumber(value)) === BigInt(Math.trunc(value)),
    ));

  it('shares small values', () => {
    expect(type.fromInt(-128)).toBe(type.fromInt(-128));
    expect([-129, 127, 2 ** 31 - 1].map((n) => `${type.fromInt(n)}`)).toEqual([
      '-129',
      '127',
      '2147483647',
    ]);
  });

  it('says what is wrong with its input', () => {
    expect(() => from(1n).modulo(from(0n))).toThrowError('division by zero');
    expect(() => from(1n).toString(37)).toThrowError('radix out of range: 37');
    expect(() => type.fromString('1', 1)).toThrowError('radix out of range: 1');
    expect(() => type.fromString('-')).toThrowError('number format error: empty string');
    expect(() => type.fromString('12345678901234567890-1')).toThrowError(/interior "-"/);
  });
}

describe('goog.math.Long', () => {
  const Long = goog.math.Long;
  const wrap = (n) => BigInt.asIntN(64, n);
  const values = bigints(63n).map(wrap);
  const from = (n) => Long.fromBits(Number(n & 0xffffffffn), Number(n >> 32n));
  const to = (long) => (BigInt(long.getHighBits()) << 32n) + BigInt(long.getLowBitsUnsigned());
  behavesLikeBigInt({type: Long, values, from, to, wrap, divide: 'div'});

  it('can be read as unsigned', () =>
    forAll([values, radix], (a, n) => {
      const unsigned = BigInt.asUintN(64, a);
      return (
        from(a).toUnsignedString(n) === unsigned.toString(n) &&
        to(from(a).shiftRightUnsigned(n + 64)) === unsigned >> BigInt(n)
      );
    }));

  it('knows its nearest double, whether that is safe, and its length', () =>
    forAll([values], (a) => {
      const long = from(a);
      return (
        long.toNumber() === Number(a) &&
        long.isSafeInteger() === Number.isSafeInteger(Number(a)) &&
        long.getNumBitsAbs() === (a < 0n ? -a : a).toString(2).length
      );
    }));

  it('wraps text that is out of range, and can tell so first', () =>
    forAll([bigints(66n), radix], (a, base) => {
      const digits = a.toString(base);
      return (
        to(Long.fromString(digits, base)) === wrap(a) &&
        Long.isStringInRange(digits, base) === (wrap(a) === a)
      );
    }));

  cases([
    [
      'has constants',
      () =>
        ['getZero', 'getOne', 'getNegOne', 'getTwoPwr24', 'getMaxValue', 'getMinValue'].map(
          (name) => to(Long[name]()),
        ),
      [0n, 1n, -1n, 16777216n, 9223372036854775807n, -9223372036854775808n],
    ],
    ['hashes its halves', () => [new Long(-2, 5).getLowBits(), new Long(6, 5).hashCode()], [-2, 3]],
    [
      'clamps a number',
      () => [Infinity, -1e19, NaN].map(Long.fromNumber),
      [Long.getMaxValue(), Long.getMinValue(), Long.getZero()],
    ],
    [
      'wraps the least value divided by -1',
      () => Long.getMinValue().div(Long.getNegOne()),
      Long.getMinValue(),
    ],
    [
      'reads as leniently as parseInt',
      () => [' +12px', '1-2', '--7', 'x', '1.9'].map((text) => Long.fromString(text).toInt()),
      [12, 1, 7, 0, 1],
    ],
    ['reads the prefix of hexadecimal', () => Long.fromString('-0xFF', 16).toInt(), -255],
  ]);

  itWithAsserts('takes only 32-bit integers in fromInt', () => {
    expect(() => Long.fromInt(2 ** 31)).toThrowError(/32-bit integer/);
  });

  difference(
    'numbers',
    '`goog.math.Long.isStringInRange` ignores leading zeros and letter case',
    () => [Long.isStringInRange('00000000000000000042'), Long.isStringInRange('1Z00000000000', 36)],
    {original: [false, true], ours: [true, false]},
  );

  difference(
    'numbers',
    '`goog.math.Long.fromString` skips white space round any number',
    () => [' -5', '90071992547409930\n'].map((text) => `${Long.fromString(text)}`),
    {original: ['4294967291', '900719925474099300'], ours: ['-5', '90071992547409930']},
  );
});

describe('goog.math.Integer', () => {
  const Integer = goog.math.Integer;
  const values = bigints(130n);
  const INDICES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
  const wordsOf = (n) => INDICES.map((at) => Number(BigInt.asIntN(32, n >> BigInt(32 * at))));
  const from = (n) => Integer.fromBits(wordsOf(n));
  const to = (integer) =>
    INDICES.reduceRight(
      (n, at) => (n << 32n) + BigInt(integer.getBitsUnsigned(at)),
      BigInt(integer.getSign()),
    );
  behavesLikeBigInt({type: Integer, values, from, to, wrap: (n) => n, divide: 'divide'});

  it('shortens to a signed field', () =>
    forAll(
      [values, fc.nat(140)],
      (a, bits) => to(from(a).shorten(bits)) === BigInt.asIntN(bits, a),
    ));

  it('divides with a remainder', () => {
    const result = from(-7n).divideAndRemainder(from(2n));
    expect(result).toBeInstanceOf(Integer.DivisionResult);
    expect([to(result.quotient), to(result.remainder)]).toEqual([-3n, -1n]);
  });

  cases([
    ['has constants', () => [to(Integer.ZERO), to(Integer.ONE)], [0n, 1n]],
    [
      'takes words and a sign',
      () => [to(new Integer([-1], 0)), to(new Integer([0], -1))],
      [4294967295n, -4294967296n],
    ],
    [
      'has signed words, and zeros below them',
      () => [-1, 0, 1, 2].map((at) => from(-(5n << 32n) + 7n).getBits(at)),
      [0, 7, -5, -1],
    ],
    ['has a magnitude', () => [-5n, 5n].map((n) => from(n).abs().toNumber()), [5, 5]],
    ['takes an unsigned 32-bit integer', () => to(Integer.fromInt(2 ** 32 - 1)), 4294967295n],
    [
      'makes 0 of what is not finite',
      () => [NaN, Infinity].map((n) => to(Integer.fromNumber(n))),
      [0n, 0n],
    ],
  ]);

  difference(
    'numbers',
    '`goog.math.Integer.prototype.toNumber` gives the nearest double',
    () => from(2n ** 127n + 2n ** 95n + 2n ** 74n + 1n).toNumber(),
    {original: 2 ** 127 + 2 ** 95, ours: 2 ** 127 + 2 ** 95 + 2 ** 75},
  );

  difference(
    'numbers',
    '`goog.math.Integer` shifts the other way for a negative count',
    () => [to(from(8n).shiftLeft(-1)), to(from(8n).shiftRight(-1))],
    {original: [0n, 2n ** 35n], ours: [4n, 16n]},
  );

  difference(
    'modern-platform',
    '`goog.math.Integer` holds a `BigInt`, so in JSON it is its decimal digits and not its private fields',
    () => JSON.stringify(Integer.fromInt(300)),
    {original: '{"sign_":0,"bits_":[300]}', ours: '"300"'},
  );
});
