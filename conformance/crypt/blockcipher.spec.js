import {itWithAsserts} from '../support/spec.js';
import {bytesOf, counting, hex} from './cipher-helpers.js';

describe('the modes of goog.crypt', () => {
  const aes = () => new goog.crypt.Aes(bytesOf('2b7e151628aed2a6abf7158809cf4f3c'));
  const MESSAGE = '6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51';
  for (const [section, Mode, vector, expected] of [
    [
      'F.2.1',
      goog.crypt.Cbc,
      counting(16),
      '7649abac8119b246cee98e9b12e9197d5086cb9b507219ee95db113a917678b2',
    ],
    [
      'F.5.1',
      goog.crypt.Ctr,
      counting(256).slice(240),
      '874d6191b620e3261bef6864990db6ce9806f66b7970fdff8617187bb9fffdff',
    ],
  ]) {
    it(`give the vector of NIST SP 800-38A, section ${section}`, () => {
      const mode = new Mode(aes());
      expect(hex(mode.encrypt(bytesOf(MESSAGE), vector))).toBe(expected);
      expect(hex(mode.decrypt(Uint8Array.from(bytesOf(expected)), vector))).toBe(MESSAGE);
    });
  }

  it('work with any block cipher, and wrap the counter round', () => {
    const identity = {BLOCK_SIZE: 2, encrypt: (block) => [...block]};
    expect(new goog.crypt.Ctr(identity).encrypt([0, 0, 0, 0, 0], [255, 255])).toEqual([
      255, 255, 0, 0, 0,
    ]);
  });

  itWithAsserts('check the lengths', () => {
    expect(() => new goog.crypt.Cbc(aes()).encrypt([1], counting(16))).toThrowError(
      /multiple of block size/,
    );
    expect(() => new goog.crypt.Ctr(aes()).encrypt([1], [1])).toThrowError(/one block/);
  });
});
