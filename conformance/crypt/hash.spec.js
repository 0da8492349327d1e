import {difference, itWithConstructorFunctions} from '../support/spec.js';
import {digestOf} from './hash-helpers.js';

/** The class, its block size, and its hash of "abc" from RFC 1321 or NIST's examples for FIPS 180-4. */
const HASHES = {
  Md5: [goog.crypt.Md5, 64, '900150983cd24fb0d6963f7d28e17f72'],
  Sha1: [goog.crypt.Sha1, 64, 'a9993e364706816aba3e25717850c26c9cd0d89d'],
  Sha224: [goog.crypt.Sha224, 64, '23097d223405d8228642a477bda255b32aadbce4bda0b3f7e36c9da7'],
  Sha256: [
    goog.crypt.Sha256,
    64,
    'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
  ],
  Sha384: [
    goog.crypt.Sha384,
    128,
    'cb00753f45a35e8bb5a03d699ac65007272c32ab0eded1631a8b605a43ff5bed8086072ba1e7cc2358baeca134c825a7',
  ],
  Sha512: [
    goog.crypt.Sha512,
    128,
    'ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f',
  ],
  Sha512_256: [
    goog.crypt.Sha512_256,
    128,
    '53048e2681941ef99b2e29b76b4c7dabe4c2d0c634fc6d46e0e2f13107e7af23',
  ],
};

describe('goog.crypt.Hash', () => {
  for (const [name, [Hash, blockSize, expected]] of Object.entries(HASHES)) {
    it(`${name} gives the standard's hash of a message in pieces, and again after reset`, () => {
      const hash = new Hash();
      expect([hash.blockSize, hash instanceof goog.crypt.Hash]).toEqual([blockSize, true]);
      expect(digestOf(hash, 'a', [98], Uint8Array.of(99))).toBe(expected);
      hash.reset();
      hash.update('abcd', 3);
      expect(digestOf(hash)).toBe(expected);
    });
  }

  it('leaves its methods to a subclass', () => {
    const hash = new goog.crypt.Hash();
    expect(hash.blockSize).toBe(-1);
    for (const name of ['reset', 'update', 'digest'])
      expect(() => hash[name]()).toThrowError(/abstract/);
  });

  itWithConstructorFunctions('lets a subclass of Sha2 choose the state and the length', () => {
    function Short() {
      goog.crypt.Sha2.call(
        this,
        1,
        [
          0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab,
          0x5be0cd19,
        ],
      );
    }
    goog.inherits(Short, goog.crypt.Sha2);
    expect(digestOf(new Short(), 'abc')).toBe('ba7816bf');
  });

  it('SHA-2 takes only bytes', () => {
    for (const hash of [new goog.crypt.Sha256(), new goog.crypt.Sha512()]) {
      for (const bad of [256, -1, 1.5, '1'])
        expect(() => hash.update([bad])).toThrowError('message must be a byte array');
      expect(() => hash.update(7)).toThrowError('message must be string or array');
    }
    expect(() => new goog.crypt.Sha512().update('€')).toThrowError(
      'Characters must be in range [0,255]',
    );
  });

  it('the 64-bit SHA-2 needs a reset after a digest', () => {
    const hash = new goog.crypt.Sha384();
    hash.digest();
    expect(hash).toBeInstanceOf(goog.crypt.Sha2_64bit);
    expect(() => hash.update('')).toThrowError('this hasher needs to be reset');
    expect(() => hash.digest()).toThrowError('this hasher needs to be reset');
  });

  difference(
    'plain-fault',
    'A SHA-2 hash is unchanged by an `update` that throws',
    () => {
      const hash = new goog.crypt.Sha256();
      expect(() => hash.update([...new Uint8Array(64), 256])).toThrow();
      return digestOf(hash, 'abc') === HASHES.Sha256[2];
    },
    {original: false, ours: true},
  );
});
