/**
 * @fileoverview 64-bit integers that behave like Java's `long`, with no need of `BigInt`.
 * @provide goog.math.Long = Long
 */

import {assert} from '../asserts/asserts.js';
import {cache} from '../reflect/reflect.js';
import {parse, spell} from './_long-text.js';
import {checkRadix} from './_radix.js';

const TWO_TO_32 = 0x100000000;
const TWO_TO_63 = 0x8000000000000000;

/** A factor that takes off more than three roundings of a double can add: 1 - 2^-50. */
const JUST_BELOW_ONE = 1 - 1 / 0x4000000000000;

/** The `Long` of a double that is whole and in range. */
function ofWhole(value: number): Long {
  return new Long(value, Math.floor(value / TWO_TO_32));
}

function withSign(low: number, high: number, isNegative: boolean): Long {
  return isNegative ? new Long(-low, low ? ~high : -high) : new Long(low, high);
}

/** The values from -128 to 127 that `fromInt` has made. */
const smallValues: {[key: number]: Long} = {};

/**
 * An immutable two's-complement integer. Arithmetic wraps round on overflow.
 * @final
 */
export class Long {
  /** ClojureScript's test.check reads both halves by name. */
  private readonly low_: number;
  private readonly high_: number;

  /** Takes the low and the high 32 bits. */
  constructor(low: number, high: number) {
    this.low_ = low | 0;
    this.high_ = high | 0;
  }

  /** The value with these low and high 32 bits. */
  static fromBits(low: number, high: number): Long {
    return new Long(low, high);
  }

  /** The value of a 32-bit integer. */
  static fromInt(value: number): Long {
    const int = value | 0;
    assert(int === value, 'value should be a 32-bit integer');
    const slot = int + 128;
    return slot >> 8
      ? new Long(int, int >> 31)
      : cache(smallValues, slot, () => new Long(int, int >> 31));
  }

  /** A number without its fraction, or the nearest limit if it is out of range. NaN gives 0. */
  static fromNumber(value: number): Long {
    if (value >= TWO_TO_63) return MAX_VALUE;
    if (value <= -TWO_TO_63) return MIN_VALUE;
    return value ? ofWhole(Math.trunc(value)) : ZERO;
  }

  /** Reads digits up to the first other character. Wraps round if they are out of range. */
  static fromString(text: string, radix?: number): Long {
    return parse(text, radix, withSign);
  }

  /** Tells whether `fromString` can read this well-formed integer without wrapping round. */
  static isStringInRange(text: string, radix?: number): boolean {
    const isNegative = text.charAt(0) == '-';
    const limit = (isNegative ? MIN_VALUE : MAX_VALUE).toUnsignedString(radix);
    const digits = text.replace(/^[-+]?0*/, '').toLowerCase();
    return digits.length == limit.length ? digits <= limit : digits.length < limit.length;
  }

  /** 0. */
  static getZero(): Long {
    return ZERO;
  }

  /** 1. */
  static getOne(): Long {
    return ONE;
  }

  /** -1. */
  static getNegOne(): Long {
    return MINUS_ONE;
  }

  /** 2^63 - 1. */
  static getMaxValue(): Long {
    return MAX_VALUE;
  }

  /** -2^63. */
  static getMinValue(): Long {
    return MIN_VALUE;
  }

  /** 2^24. */
  static getTwoPwr24(): Long {
    return TWO_TO_24;
  }

  /** The low 32 bits, signed. */
  getLowBits(): number {
    return this.low_;
  }

  /** The low 32 bits, unsigned. */
  getLowBitsUnsigned(): number {
    return this.low_ >>> 0;
  }

  /** The high 32 bits, signed. */
  getHighBits(): number {
    return this.high_;
  }

  /** The value, if it fits in 32 bits. */
  toInt(): number {
    return this.low_;
  }

  /** The nearest double. */
  toNumber(): number {
    return this.high_ * TWO_TO_32 + (this.low_ >>> 0);
  }

  /** The digits in a radix from 2 to 36, by default 10. */
  toString(radix?: number): string {
    const base = checkRadix(radix);
    const value = this.toNumber();
    return value < 0 ? '-' + spell(-value, -this.low_ | 0, base) : spell(value, this.low_, base);
  }

  /** Like `toString`, with the bits read as a number from 0 to 2^64 - 1. */
  toUnsignedString(radix?: number): string {
    return spell((this.high_ >>> 0) * TWO_TO_32 + (this.low_ >>> 0), this.low_, checkRadix(radix));
  }

  /** Tells whether the magnitude is below 2^53, so that `toNumber` stands for this value alone. */
  isSafeInteger(): boolean {
    return Math.abs(this.toNumber()) < 0x20000000000000;
  }

  /** How many bits the magnitude takes: at least 1. */
  getNumBitsAbs(): number {
    const size: Long = this.high_ < 0 ? this.negate() : this;
    return size.high_ ? 64 - Math.clz32(size.high_) : 32 - Math.clz32(size.low_ | 1);
  }

  /** A 32-bit hash: that of Java's `Long`. */
  hashCode(): number {
    return this.low_ ^ this.high_;
  }

  /** `this == 0`. */
  isZero(): boolean {
    return !(this.low_ | this.high_);
  }

  /** `this < 0`. */
  isNegative(): boolean {
    return this.high_ < 0;
  }

  /** Tells whether the lowest bit is set. */
  isOdd(): boolean {
    return !!(this.low_ & 1);
  }

  /** 1 if this is the greater, -1 if `that` is, and else 0. */
  compare(that: Long | null): number {
    const order = this.high_ - that!.high_ || (this.low_ >>> 0) - (that!.low_ >>> 0);
    return order > 0 ? 1 : order === 0 ? 0 : -1;
  }

  /** `this == that`. */
  equals(that: Long | null): boolean {
    return this.low_ == that!.low_ && this.high_ == that!.high_;
  }

  /** `this != that`. */
  notEquals(that: Long | null): boolean {
    return !this.equals(that);
  }

  /** `this < that`. */
  lessThan(that: Long | null): boolean {
    return this.compare(that) < 0;
  }

  /** `this <= that`. */
  lessThanOrEqual(that: Long | null): boolean {
    return this.compare(that) <= 0;
  }

  /** `this > that`. */
  greaterThan(that: Long | null): boolean {
    return this.compare(that) > 0;
  }

  /** `this >= that`. */
  greaterThanOrEqual(that: Long | null): boolean {
    return this.compare(that) >= 0;
  }

  /** `-this`. */
  negate(): Long {
    return new Long(~this.low_ + 1, ~this.high_ + (this.low_ ? 0 : 1));
  }

  /** `this + that`. */
  add(that: Long | null): Long {
    const low = (this.low_ + that!.low_) | 0;
    const carry = ((this.low_ & that!.low_) | ((this.low_ | that!.low_) & ~low)) >>> 31;
    return new Long(low, (this.high_ + that!.high_ + carry) | 0);
  }

  /** `this - that`. */
  subtract(that: Long | null): Long {
    const low = (this.low_ - that!.low_) | 0;
    const borrow = ((~this.low_ & that!.low_) | ((~this.low_ | that!.low_) & low)) >>> 31;
    return new Long(low, (this.high_ - that!.high_ - borrow) | 0);
  }

  /** `this * that`. */
  multiply(that: Long | null): Long {
    const low = Math.imul(this.low_, that!.low_);
    // The product of the low halves is off by at most 2^11 as a double, too little to reach the carry.
    const carry = (((this.low_ >>> 0) * (that!.low_ >>> 0) - (low >>> 0)) / TWO_TO_32 + 0.5) | 0;
    const crossed = Math.imul(this.low_, that!.high_) + Math.imul(this.high_, that!.low_);
    return new Long(low, (crossed + carry) | 0);
  }

  /** `this / that`, rounded towards zero. Throws if `that` is 0. */
  div(that: Long | null): Long {
    const divisor = that!.toNumber();
    if (!divisor) throw new Error('division by zero');
    const ratio = this.toNumber() / divisor;
    const least = Math.trunc(ratio * JUST_BELOW_ONE);
    // The true quotient lies between two bounds, which nearly always have the same whole part.
    if (least == Math.trunc(ratio / JUST_BELOW_ONE)) return ofWhole(least);

    const estimate = ofWhole(least);
    const rest = this.subtract(estimate.multiply(that));
    let more = Math.trunc(rest.toNumber() / divisor);
    // A rest just short of a huge divisor is the same double, and then this takes one too many.
    if (rest.subtract(ofWhole(more).multiply(that)).toNumber() * rest.toNumber() < 0) more = 0;
    return estimate.add(ofWhole(more));
  }

  /** `this % that`, which has the sign of this. Throws if `that` is 0. */
  modulo(that: Long | null): Long {
    return this.subtract(this.div(that).multiply(that));
  }

  /** `~this`. */
  not(): Long {
    return new Long(~this.low_, ~this.high_);
  }

  /** `this & that`. */
  and(that: Long | null): Long {
    return new Long(this.low_ & that!.low_, this.high_ & that!.high_);
  }

  /** `this | that`. */
  or(that: Long | null): Long {
    return new Long(this.low_ | that!.low_, this.high_ | that!.high_);
  }

  /** `this ^ that`. */
  xor(that: Long | null): Long {
    return new Long(this.low_ ^ that!.low_, this.high_ ^ that!.high_);
  }

  // JavaScript takes a count modulo 32, so below `-count` stands for `32 - count`.

  /** `this << count`, with the count taken modulo 64. */
  shiftLeft(count: number): Long {
    const low = this.low_;
    const high = this.high_;
    if (count & 32) return new Long(0, low << count);
    return count & 31 ? new Long(low << count, (high << count) | (low >>> -count)) : this;
  }

  /** `this >> count`, which copies the sign bit, with the count taken modulo 64. */
  shiftRight(count: number): Long {
    const low = this.low_;
    const high = this.high_;
    if (count & 32) return new Long(high >> count, high >> 31);
    return count & 31 ? new Long((low >>> count) | (high << -count), high >> count) : this;
  }

  /** `this >>> count`, which fills with zeros, with the count taken modulo 64. */
  shiftRightUnsigned(count: number): Long {
    const low = this.low_;
    const high = this.high_;
    if (count & 32) return new Long(high >>> count, 0);
    return count & 31 ? new Long((low >>> count) | (high << -count), high >>> count) : this;
  }
}

const ZERO = new Long(0, 0);
const ONE = new Long(1, 0);
const MINUS_ONE = new Long(-1, -1);
const TWO_TO_24 = new Long(0x1000000, 0);
const MAX_VALUE = new Long(-1, 0x7fffffff);
const MIN_VALUE = new Long(0, 0x80000000);
