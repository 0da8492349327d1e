import {difference, forAll, itUncompiled, itWithAsserts} from '../support/spec.js';
import {behavesLikeBigInt, bigints, radix} from './bigints.js';
import {cases} from './cases.js';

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

  itUncompiled('has the fields that test.check reads', () => {
    const {low_, high_} = Long.fromBits(5, 7);
    expect([low_, high_]).toEqual([5, 7]);
  });
});
