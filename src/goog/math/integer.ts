/**
 * @fileoverview Integers of any size, on top of `BigInt`.
 * @provide goog.math.Integer = Integer
 */

import {pure} from '../reflect/_pure.js';
import {cache} from '../reflect/reflect.js';
import {joinDigits} from './_digits.js';
import {checkRadix, countMinuses, formatError} from './_radix.js';

/** How many digits `parseInt` reads exactly, in any radix. */
const GROUP = 8;

/** The values from -128 to 127 that `fromInt` has made. */
const smallValues: {[key: number]: Integer} = {};

function joinWords(words: number[], sign: number): bigint {
  const digits = [sign];
  for (let at = words.length; at-- > 0;) digits.push(words[at] >>> 0);
  return joinDigits(digits, 0x100000000);
}

/** Reads a magnitude in groups, each of which ends at a character that is not a digit. */
function parseMagnitude(text: string, radix: number): bigint {
  if (radix == 10 && !/\D/.test(text)) return BigInt(text);
  const groups: number[] = [];
  for (let at = 0; at < text.length; at += GROUP) {
    groups.push(parseInt(text.slice(at, at + GROUP), radix) || 0);
  }
  const last = BigInt(groups.pop()!);
  // Some engines are a little off in `Math.pow`.
  const weightOf = (length: number) => Math.round(Math.pow(radix, length));
  return (
    joinDigits(groups, weightOf(GROUP)) * BigInt(weightOf(text.length % GROUP || GROUP)) + last
  );
}

function wrap(value: bigint): Integer {
  return new Integer(value, 0);
}

/**
 * An immutable integer. Its bits are those of two's complement, with the sign repeated for ever.
 * @final
 */
export class Integer {
  /** 0. */
  static readonly ZERO: Integer = pure(() => Integer.fromInt(0));
  /** 1. */
  static readonly ONE: Integer = pure(() => Integer.fromInt(1));

  private readonly value: bigint;
  /** The bits that differ from the sign, in hexadecimal. Kept so that reading every word takes linear time. */
  private hex: string;

  /** Takes 32-bit words, the lowest first, and the word that follows them for ever: 0 or -1. Or takes a `BigInt`. */
  constructor(words: number[] | bigint | null, sign: number) {
    this.value = typeof words === 'bigint' ? words : joinWords(words!, sign);
    this.hex = '';
  }

  /** The value of a 32-bit integer, signed or unsigned. */
  static fromInt(value: number): Integer {
    const int = value | 0;
    if (int !== value) return new Integer([int], value <= -1 ? -1 : 0);
    return (int + 128) >> 8
      ? wrap(BigInt(int))
      : cache(smallValues, int + 128, () => wrap(BigInt(int)));
  }

  /** A number without its fraction. NaN and the infinities give 0. */
  static fromNumber(value: number): Integer {
    return isFinite(value) ? wrap(BigInt(Math.trunc(value))) : Integer.ZERO;
  }

  /** The value of 32-bit words, the lowest first. The highest bit is the sign. */
  static fromBits(words: number[] | null): Integer {
    return new Integer(words, words![words!.length - 1] >> 31);
  }

  /** Reads digits in a radix from 2 to 36, by default 10. */
  static fromString(text: string, radix?: number): Integer {
    const start = countMinuses(text);
    const base = checkRadix(radix);
    if (text.indexOf('-', start) >= 0) throw formatError('interior "-" character');
    const magnitude = parseMagnitude(text.slice(start), base);
    return wrap(start % 2 ? -magnitude : magnitude);
  }

  /** The low 32 bits, signed. */
  toInt(): number {
    return Number(BigInt.asIntN(32, this.value));
  }

  /** The nearest double. */
  toNumber(): number {
    return Number(this.value);
  }

  /** The digits in a radix from 2 to 36, by default 10. */
  toString(radix?: number): string {
    return this.value.toString(checkRadix(radix));
  }

  /** The decimal digits, for `JSON.stringify`, which refuses a `BigInt`. */
  toJSON(): string {
    return this.toString();
  }

  /** The signed 32-bit word at `index`, where 0 is the lowest. A negative index gives 0. */
  getBits(index: number): number {
    if (index <= 0) return index ? 0 : this.toInt();
    const sign = this.getSign();
    if (!this.hex) this.hex = (sign ? ~this.value : this.value).toString(16);
    const end = this.hex.length - index * 8;
    return parseInt(this.hex.substring(end - 8, end), 16) ^ sign;
  }

  /** Like `getBits`, unsigned. */
  getBitsUnsigned(index: number): number {
    return this.getBits(index) >>> 0;
  }

  /** -1 if this is negative, and else 0. */
  getSign(): number {
    return this.isNegative() ? -1 : 0;
  }

  /** `this < 0`. */
  isNegative(): boolean {
    return this.value < 0;
  }

  /** `this == 0`. */
  isZero(): boolean {
    return !this.value;
  }

  /** Tells whether the lowest bit is set. */
  isOdd(): boolean {
    return !!BigInt.asUintN(1, this.value);
  }

  /** 1 if this is the greater, -1 if `that` is, and else 0. */
  compare(that: Integer | null): number {
    return this.value < that!.value ? -1 : this.value > that!.value ? 1 : 0;
  }

  /** `this == that`. */
  equals(that: Integer | null): boolean {
    return this.value === that!.value;
  }

  /** `this != that`. */
  notEquals(that: Integer | null): boolean {
    return this.value !== that!.value;
  }

  /** `this < that`. */
  lessThan(that: Integer | null): boolean {
    return this.value < that!.value;
  }

  /** `this <= that`. */
  lessThanOrEqual(that: Integer | null): boolean {
    return this.value <= that!.value;
  }

  /** `this > that`. */
  greaterThan(that: Integer | null): boolean {
    return this.value > that!.value;
  }

  /** `this >= that`. */
  greaterThanOrEqual(that: Integer | null): boolean {
    return this.value >= that!.value;
  }

  /** The lowest `count` bits, of which the highest becomes the sign. */
  shorten(count: number): Integer {
    return wrap(BigInt.asIntN(count, this.value));
  }

  /** `-this`. */
  negate(): Integer {
    return wrap(-this.value);
  }

  /** The magnitude. */
  abs(): Integer {
    return this.isNegative() ? this.negate() : this;
  }

  /** `this + that`. */
  add(that: Integer | null): Integer {
    return wrap(this.value + that!.value);
  }

  /** `this - that`. */
  subtract(that: Integer | null): Integer {
    return wrap(this.value - that!.value);
  }

  /** `this * that`. */
  multiply(that: Integer | null): Integer {
    return wrap(this.value * that!.value);
  }

  /** `this / that`, rounded towards zero. Throws if `that` is 0. */
  divide(that: Integer): Integer {
    return wrap(this.value / nonZero(that.value));
  }

  /** `this % that`, which has the sign of this. Throws if `that` is 0. */
  modulo(that: Integer): Integer {
    return wrap(this.value % nonZero(that.value));
  }

  /** Both `divide` and `modulo`. */
  divideAndRemainder(that: Integer): DivisionResult {
    const quotient = this.divide(that);
    return new DivisionResult(quotient, wrap(this.value - quotient.value * that.value));
  }

  /** `~this`. */
  not(): Integer {
    return wrap(~this.value);
  }

  /** `this & that`. */
  and(that: Integer | null): Integer {
    return wrap(this.value & that!.value);
  }

  /** `this | that`. */
  or(that: Integer | null): Integer {
    return wrap(this.value | that!.value);
  }

  /** `this ^ that`. */
  xor(that: Integer | null): Integer {
    return wrap(this.value ^ that!.value);
  }

  /** `this * 2^count`. */
  shiftLeft(count: number): Integer {
    return wrap(this.value << BigInt(count | 0));
  }

  /** `this / 2^count`, rounded down. */
  shiftRight(count: number): Integer {
    return wrap(this.value >> BigInt(count | 0));
  }
}

function nonZero(divisor: bigint): bigint {
  if (!divisor) throw new Error('division by zero');
  return divisor;
}

/**
 * What `divideAndRemainder` gives.
 * @final
 */
export class DivisionResult {
  /** The result of `divide`. */
  readonly quotient: Integer;
  /** The result of `modulo`. */
  readonly remainder: Integer;

  constructor(quotient: Integer, remainder: Integer) {
    this.quotient = quotient;
    this.remainder = remainder;
  }
}
