/**
 * @fileoverview The Merkle–Damgård construction that MD5, SHA-1 and SHA-2 share: padding
 * (FIPS 180-4, section 5.1; RFC 1321, sections 3.1 and 3.2) and parsing into words (section 5.2).
 */

import type {Bytes} from './_bytes.js';
import {Hash} from './hash.js';

/** A byte order, as the number to exclusive-or with a little-endian shift. */
export const BIG_ENDIAN = 24;
export const LITTLE_ENDIAN = 0;

/** Mixes a block into the state, and leaves the block as it is. */
export type Compression = (state: Int32Array, block: Int32Array) => void;

/** Rotates a 32-bit word to the left. */
export function rotate(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

/** Packs `count` words from the bytes at `from` into `block` at `to`. */
function packBytes(
  bytes: Bytes,
  from: number,
  block: Int32Array,
  to: number,
  count: number,
  order: number,
): void {
  for (const end = to + count; to < end; from += 4) {
    const a = bytes[from];
    const b = bytes[from + 1];
    const c = bytes[from + 2];
    const d = bytes[from + 3];
    block[to++] = order
      ? (a << 24) | (b << 16) | (c << 8) | d
      : (d << 24) | (c << 16) | (b << 8) | a;
  }
}

/** Like `packBytes`, from the bits of each character that `mask` keeps. */
function packText(
  text: string,
  from: number,
  block: Int32Array,
  to: number,
  count: number,
  order: number,
  mask: number,
): void {
  for (const end = to + count; to < end; from += 4) {
    const a = text.charCodeAt(from) & mask;
    const b = text.charCodeAt(from + 1) & mask;
    const c = text.charCodeAt(from + 2) & mask;
    const d = text.charCodeAt(from + 3) & mask;
    block[to++] = order
      ? (a << 24) | (b << 16) | (c << 8) | d
      : (d << 24) | (c << 16) | (b << 8) | a;
  }
}

/** A hash that feeds blocks of 32-bit words to a compression function. */
export class BlockHash extends Hash {
  private readonly compress: Compression;
  private readonly initialState: number[];
  private readonly digestSize: number;
  private readonly order: number;
  private readonly state: Int32Array;
  private readonly block: Int32Array;
  /** How many bytes have been added. */
  private total: number;

  /** The sizes are in bytes. */
  constructor(
    compress: Compression,
    initialState: number[],
    blockSize: number,
    digestSize: number,
    order: number,
  ) {
    super();
    this.blockSize = blockSize;
    this.compress = compress;
    this.initialState = initialState;
    this.digestSize = digestSize;
    this.order = order;
    this.state = new Int32Array(initialState.length);
    this.block = new Int32Array(blockSize / 4);
    this.total = 0;
    this.reset();
  }

  override reset(): void {
    for (let at = 0; at < this.state.length; at++) this.state[at] = this.initialState[at];
    this.total = 0;
  }

  override update(data: number[] | Uint8Array | string | null, length?: number): void {
    if (data != null) this.absorb(data, length === undefined ? data.length : length, 0xffff);
  }

  /** Adds `length` bytes, or the bits of as many characters that `mask` keeps. */
  protected absorb(data: Bytes | string, length: number, mask: number): void {
    const block = this.block;
    const order = this.order;
    const size = block.length * 4;
    let filled = this.total & (size - 1);
    let at = 0;
    while (at < length) {
      const words = filled & 3 ? 0 : Math.min(size - filled, length - at) >> 2;
      if (words) {
        if (typeof data === 'string') packText(data, at, block, filled >> 2, words, order, mask);
        else packBytes(data, at, block, filled >> 2, words, order);
      } else {
        this.putByte(filled, typeof data === 'string' ? data.charCodeAt(at) & mask : data[at]);
      }
      at += words * 4 || 1;
      filled += words * 4 || 1;
      if (filled == size) {
        this.compress(this.state, block);
        filled = 0;
      }
    }
    this.total += at;
  }

  private putByte(position: number, byte: number): void {
    const earlier = position & 3 ? this.block[position >> 2] : 0;
    this.block[position >> 2] = earlier | (byte << (((position & 3) * 8) ^ this.order));
  }

  override digest(): number[] {
    const block = this.block;
    const order = this.order;
    const words = block.length;
    const filled = this.total & (words * 4 - 1);
    const lengthAt = words - words / 8;

    this.putByte(filled, 0x80);
    for (let at = (filled >> 2) + 1; at < words; at++) block[at] = 0;
    const overflows = filled >> 2 >= lengthAt;
    if (overflows) {
      this.compress(this.state, block);
      for (let at = 0; at < words; at++) block[at] = 0;
    }
    block[words - (order ? 1 : 2)] = this.total * 8;
    block[words - (order ? 2 : 1)] = this.total / 0x20000000;
    this.compress(this.state, block);
    // For callers that go on without `reset`: the padding counts as message, and in MD5 the length too.
    this.total += ((overflows ? words : 0) + (order ? lengthAt : words)) * 4 - filled;

    const digest = new Array<number>(this.digestSize);
    for (let at = 0; at < digest.length; at++) {
      digest[at] = (this.state[at >> 2] >> (((at & 3) * 8) ^ order)) & 0xff;
    }
    return digest;
  }
}
