import fc from 'fast-check';
import {cases} from '../math/cases.js';
import {difference, forAll} from '../support/spec.js';

describe('goog.crypt.baseN', () => {
  const baseN = goog.crypt.baseN;
  const {BASE_BINARY, BASE_DECIMAL, BASE_LOWERCASE_HEXADECIMAL, BASE_64} = baseN;
  cases([
    ['drops leading zeros', () => baseN.recodeString('004095', BASE_DECIMAL, BASE_64), '//'],
    [
      'writes zero as one digit',
      () => ['', '000'].map((zero) => baseN.recodeString(zero, BASE_BINARY, 'xy')),
      ['x', 'x'],
    ],
  ]);

  it('converts as BigInt does', () =>
    forAll(
      [fc.bigInt(0n, 1n << 300n)],
      (n) =>
        baseN.recodeString(`${n}`, BASE_DECIMAL, BASE_LOWERCASE_HEXADECIMAL) === n.toString(16),
    ));

  difference(
    'plain-fault',
    '`goog.crypt.baseN` refuses an output base of one digit, in place of adding digits without end',
    () => {
      // Stops the original before it runs out of memory.
      const {push} = Array.prototype;
      Array.prototype.push = function (...items) {
        if (this.length > 1000) throw new Error('Endless');
        return push.apply(this, items);
      };
      try {
        return baseN.recodeString('1', BASE_BINARY, 'x');
      } catch (error) {
        return error.message;
      } finally {
        Array.prototype.push = push;
      }
    },
    {original: 'Endless', ours: 'Output base x needs at least two digits'},
  );

  it('says what is wrong with its input', () => {
    expect(() => baseN.recodeString('1', BASE_BINARY, '')).toThrowError('Empty output base');
    expect(() => baseN.recodeString('12', BASE_BINARY, BASE_64)).toThrowError(
      'Number 12 contains a character not found in base 01, which is 2',
    );
  });
});
