/**
 * @fileoverview Keyed hashing for message authentication (RFC 2104).
 * @provide goog.crypt.Hmac = Hmac
 */

import {Hash} from './hash.js';

/** The key, filled with zeros to `size` bytes, with each byte exclusive-ored with `pad`. */
function padKey(key: number[], size: number, pad: number): number[] {
  const padded: number[] = [];
  for (let at = 0; at < size; at++) padded.push(at < key.length ? key[at] ^ pad : pad);
  return padded;
}

/**
 * The HMAC of section 2, over any hash.
 * @final
 */
export class Hmac extends Hash {
  private readonly hash: Hash;
  private readonly innerKey: number[];
  private readonly outerKey: number[];

  /** `hash` must be new or reset, and belongs to this from now on. `blockSize` overrides its own. */
  constructor(hash: Hash, key: number[] | null, blockSize?: number) {
    super();
    const size = blockSize || hash.blockSize || 16;
    if (size < 0) throw new RangeError('The hash has no block size: give one to goog.crypt.Hmac');
    let shortKey = key!;
    if (shortKey.length > size) {
      hash.update(key);
      shortKey = hash.digest();
      hash.reset();
    }
    // The characters of text would all count as zeros, so any two keys would be the same.
    if (typeof shortKey === 'string' && shortKey)
      throw new TypeError('A key must be bytes: use goog.crypt.stringToUtf8ByteArray');
    this.blockSize = size;
    this.hash = hash;
    this.innerKey = padKey(shortKey, size, 0x36);
    this.outerKey = padKey(shortKey, size, 0x5c);
    hash.update(this.innerKey);
  }

  override reset(): void {
    this.restartWith(this.innerKey);
  }

  override update(data: number[] | Uint8Array | string | null, length?: number): void {
    this.hash.update(data, length);
  }

  override digest(): number[] {
    const inner = this.hash.digest();
    this.restartWith(this.outerKey);
    this.hash.update(inner);
    return this.hash.digest();
  }

  /** The code of one whole message, whatever was added before. */
  getHmac(data: number[] | Uint8Array | string | null): number[] {
    this.reset();
    this.update(data);
    return this.digest();
  }

  private restartWith(key: number[]): void {
    this.hash.reset();
    this.hash.update(key);
  }
}
