/**
 * @fileoverview Hashes a blob without holding all of it in memory.
 * @provide goog.crypt.BlobHasher = BlobHasher
 * @provide goog.crypt.BlobHasher.EventType
 */

import {assert} from '../asserts/asserts.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import * as fs from '../fs/fs.js';
import * as log from '../log/log.js';
import type {Hash} from './hash.js';

const DEFAULT_BLOCK_SIZE = 5e6;

/** What a hasher sends. `THROTTLED` means that it waits at its limit. */
export enum EventType {
  STARTED = 'started',
  PROGRESS = 'progress',
  THROTTLED = 'throttled',
  COMPLETE = 'complete',
  ABORT = 'abort',
  ERROR = 'error',
}

/** Reads one block at a time. A listener may abort it, start it anew or move its limit. */
export class BlobHasher extends GoogEventTarget {
  private readonly hasher: Hash;
  private readonly bytesPerRead: number;
  private readonly logger: log.Logger | null = log.getLogger('goog.crypt.BlobHasher');
  private blob: Blob | null = null;
  private reader: FileReader | null = null;
  private bytesDone: number = 0;
  private limit: number = Infinity;
  private result: number[] | null = null;

  constructor(hasher: Hash, blockSize?: number) {
    super();
    this.hasher = hasher;
    this.bytesPerRead = blockSize || DEFAULT_BLOCK_SIZE;
  }

  /** Starts on `blob`, and aborts any work under way. */
  hash(blob: Blob): void {
    this.abort();
    this.hasher.reset();
    this.result = null;
    this.bytesDone = 0;
    this.blob = blob;
    this.dispatchEvent(EventType.STARTED);
    this.proceed();
  }

  /** Has it pause at this offset, until the limit is raised. */
  setHashingLimit(offset: number): void {
    assert(offset >= 0, 'Hashing limit must be non-negative.');
    this.limit = offset;
    this.proceed();
  }

  /** Gives up the work under way, if there is any. */
  abort(): void {
    this.reader?.abort();
    if (this.blob) this.end(EventType.ABORT);
  }

  /** How many bytes have been hashed. */
  getBytesProcessed(): number {
    return this.bytesDone;
  }

  /** The digest, or null until the work is complete. */
  getHash(): number[] | null {
    return this.result;
  }

  private proceed(): void {
    const blob = this.blob;
    if (!blob || this.reader) return;
    if (this.bytesDone >= blob.size) {
      this.result = this.hasher.digest();
      this.end(EventType.COMPLETE);
    } else if (this.bytesDone >= this.limit) {
      this.dispatchEvent(EventType.THROTTLED);
    } else {
      this.read(blob, Math.min(this.bytesDone + this.bytesPerRead, this.limit, blob.size));
    }
  }

  private read(blob: Blob, end: number): void {
    const block = fs.sliceBlob(blob, this.bytesDone, end);
    if (!block || block.size !== end - this.bytesDone) return this.fail('Failed slicing the blob');
    const reader = (this.reader = new FileReader());
    reader.onerror = () => this.end(EventType.ERROR);
    reader.onload = () => {
      log.info(this.logger, 'Successfully loaded a chunk');
      const content = reader.result as ArrayBuffer | string | null;
      if (content == null) return this.fail('Failed reading the chunk');
      this.hasher.update(content instanceof ArrayBuffer ? new Uint8Array(content) : content);
      this.bytesDone = end;
      this.reader = null;
      this.dispatchEvent(EventType.PROGRESS);
      this.proceed();
    };
    reader.readAsArrayBuffer(block);
  }

  private fail(message: string): void {
    log.error(this.logger, message);
    this.end(EventType.ERROR);
  }

  private end(type: EventType): void {
    this.blob = this.reader = null;
    this.dispatchEvent(type);
  }
}
