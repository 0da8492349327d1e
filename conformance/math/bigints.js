import fc from 'fast-check';
import {forAll} from '../support/spec.js';

/** Values of up to `bits` bits, of every length, and often next to a power of two. */
export const bigints = (bits) =>
  fc.oneof(
    fc.tuple(fc.bigInt(-(1n << bits), 1n << bits), fc.bigInt(0n, bits)).map(([n, by]) => n >> by),
    fc
      .tuple(fc.constantFrom(1n, -1n), fc.bigInt(0n, bits), fc.bigInt(-2n, 2n))
      .map(([sign, power, offset]) => (sign << power) + offset),
  );
export const radix = fc.integer({min: 2, max: 36});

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
export function behavesLikeBigInt({type, values, from, to, wrap, divide}) {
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
