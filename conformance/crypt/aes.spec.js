import {itWithAsserts} from '../support/spec.js';
import {bytesOf, counting, hex} from './cipher-helpers.js';

describe('goog.crypt.Aes', () => {
  const BLOCK = '00112233445566778899aabbccddeeff';
  for (const [size, expected] of [
    [16, '69c4e0d86a7b0430d8cdb78070b4c55a'],
    [24, 'dda97ca4864cdfe06eaf70a0ec0d7191'],
    [32, '8ea2b7ca516745bfeafc49904b496089'],
  ]) {
    it(`gives the vector of FIPS 197, appendix C, for a key of ${size} bytes`, () => {
      const aes = new goog.crypt.Aes(counting(size));
      expect([
        hex(aes.encrypt(bytesOf(BLOCK))),
        hex(aes.decrypt(bytesOf(expected))),
        aes.BLOCK_SIZE,
      ]).toEqual([expected, BLOCK, 16]);
    });
  }

  itWithAsserts('checks the key and the block', () => {
    const aes = new goog.crypt.Aes(counting(16));
    expect(() => new goog.crypt.Aes(counting(15))).toThrowError(/16, 24, or 32/);
    expect(() => aes.encrypt(counting(17))).toThrowError(/block size/);
    expect(() => aes.decrypt([...counting(15), 256])).toThrowError(/Value 256 at position 15/);
  });
});
