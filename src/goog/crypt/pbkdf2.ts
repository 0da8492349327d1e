/**
 * @fileoverview Keys from passwords, by PBKDF2 (RFC 8018, section 5.2).
 * @provide goog.crypt.pbkdf2
 */

import {assert} from '../asserts/asserts.js';
import {Hmac} from './hmac.js';
import {Sha1} from './sha1.js';

const SHA1_BYTES = 20;

/** A key of `bits` bits, a positive multiple of 8, after `iterations` rounds of HMAC-SHA-1. */
export function deriveKeySha1(
  password: number[],
  salt: number[],
  iterations: number,
  bits: number,
): number[] {
  assert(bits % 8 == 0, 'invalid output key length');
  assert(bits > 0, 'invalid number of blocks');
  const hmac = new Hmac(new Sha1(), password);
  const key: number[] = [];
  for (let index = 1; key.length * 8 < bits; index++) {
    const start = key.length;
    while (key.length < start + SHA1_BYTES && key.length * 8 < bits) key.push(0);
    let link = salt.concat([24, 16, 8, 0].map((shift) => (index >> shift) & 0xff));
    for (let round = 0; round < iterations; round++) {
      link = hmac.getHmac(link);
      for (let at = start; at < key.length; at++) key[at] ^= link[at - start];
    }
  }
  return key;
}
