import {itWithAsserts} from '../support/spec.js';

const hex = (bytes) => goog.crypt.byteArrayToHex(bytes);
const bytesOf = (digits) => goog.crypt.hexToByteArray(digits);
const counting = (length) => Array.from({length}, (_, at) => at);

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

describe('goog.crypt.Arc4', () => {
  it('gives the stream of RFC 6229 for a 40-bit key, at offsets 0 and 256', () => {
    const arc4 = new goog.crypt.Arc4();
    const [first, later] = [Array(8).fill(0), new Uint8Array(9)];
    arc4.setKey([1, 2, 3, 4, 5, 99], 5);
    arc4.crypt(first);
    arc4.discard(248);
    arc4.crypt(later, 8);
    expect([hex(first), hex(later)]).toEqual(['b2396305f03dc027', '1cfcf62b03eddb6400']);
  });
});
