import fc from 'fast-check';
import {difference, forAll} from '../support/spec.js';
import {behavesLikeBigInt, bigints} from './bigints.js';
import {cases} from './cases.js';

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
