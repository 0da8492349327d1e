/**
 * @fileoverview Reads a stream of binary protocol buffers.
 * @provide goog.net.streams.PbStreamParser = PbStreamParser
 */

import {assert} from '../../asserts/asserts.js';
import {Progress} from './_progress.js';
import type {StreamParser} from './streamparser.js';

/** The stream is itself one message, of these length-delimited fields. */
enum Field {
  NONE = 0,
  MESSAGE = 1,
  STATUS = 2,
  PADDING = 15,
}

const LENGTH_DELIMITED = 2;

/** A length is only a claim, so this much is set aside before the bytes have come. */
const FIRST_CAPACITY = 65536;

/**
 * Gives `{1: bytes}` for each message and `{2: bytes}` for a status, as `Uint8Array`s.
 * @final
 */
export class PbStreamParser implements StreamParser {
  private readonly progress = new Progress();
  private field = Field.NONE;
  private size = 0;
  /** How many bits of `size` have been read. */
  private shift = 0;
  /** Null until `size` is known. */
  private body: Uint8Array | null = null;
  private filled = 0;

  constructor() {}

  /** Tells whether all input so far was well formed. */
  isInputValid(): boolean {
    return !this.progress.problem;
  }

  /** What was wrong with the input, or null. */
  getErrorMessage(): string | null {
    return this.progress.problem;
  }

  /** True: it takes bytes. */
  acceptsBinaryInput(): boolean {
    return true;
  }

  /** Gives the messages that `input` completes, or null. Throws on bad input, and ever after. */
  parse(input: string | ArrayBuffer | number[]): (string | object)[] | null {
    assert(Array.isArray(input) || input instanceof ArrayBuffer);
    const bytes = new Uint8Array(input as ArrayBuffer);
    const messages: object[] = [];
    if (bytes.length) this.progress.checkIntact(bytes);
    for (let at = 0; at < bytes.length;) {
      if (this.body) at = this.readBody(this.body, bytes, at);
      else if (this.field) this.readSize(bytes, at++);
      else this.readTag(bytes, at++);
      if (this.body && this.filled === this.size) {
        if (this.field === Field.MESSAGE) messages.push({1: this.body});
        if (this.field === Field.STATUS) messages.push({2: this.body});
        this.body = null;
        this.field = Field.NONE;
      }
    }
    this.progress.offset += bytes.length;
    return messages.length ? messages : null;
  }

  private readTag(bytes: Uint8Array, at: number): void {
    const tag = bytes[at];
    const field = (tag >> 3) as Field;
    if (tag > 0x7f) this.progress.fail('invalid tag', bytes, at);
    if ((tag & 7) !== LENGTH_DELIMITED) this.progress.fail('invalid wire type', bytes, at);
    if (field !== Field.MESSAGE && field !== Field.STATUS && field !== Field.PADDING)
      this.progress.fail('unexpected tag', bytes, at);
    this.field = field;
    this.size = this.shift = this.filled = 0;
  }

  private readSize(bytes: Uint8Array, at: number): void {
    const byte = bytes[at];
    // A protocol buffer is shorter than 2 GiB.
    if (this.shift === 28 && byte > 7) this.progress.fail('message length too long', bytes, at);
    this.size |= (byte & 0x7f) << this.shift;
    this.shift += 7;
    if (byte <= 0x7f) this.body = new Uint8Array(Math.min(this.size, FIRST_CAPACITY));
  }

  /** Gives the index after what it read. */
  private readBody(body: Uint8Array, bytes: Uint8Array, at: number): number {
    const end = Math.min(bytes.length, at + this.size - this.filled);
    const filled = this.filled + end - at;
    if (filled > body.length) {
      this.body = new Uint8Array(Math.min(this.size, filled * 2));
      this.body.set(body);
    }
    this.body!.set(bytes.subarray(at, end), this.filled);
    this.filled = filled;
    return end;
  }
}
