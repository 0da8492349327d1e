/**
 * @fileoverview Changes a file.
 * @provide goog.fs.FileWriter = FileWriter
 */

import {attempt} from './_calls.js';
import {FileSaver} from './filesaver.js';

/** Get one from `FileEntry.createWriter`. Wait for `WRITE_END` between one change and the next. */
export class FileWriter extends FileSaver {
  constructor(native: object) {
    super(native);
  }

  /** The offset at which the next write goes. */
  getPosition(): number {
    return this.native['position'];
  }

  /** The file's size in bytes. */
  getLength(): number {
    return this.native['length'];
  }

  /** Starts to write `blob` over what is at the position. */
  write(blob: Blob): void {
    attempt('writing file', () => this.native['write'](blob));
  }

  /** Sets the position. A negative one counts from the end. */
  seek(offset: number): void {
    attempt('seeking in file', () => this.native['seek'](offset));
  }

  /** Starts to cut the file to `size` bytes, or to pad it with zeros. */
  truncate(size: number): void {
    attempt('truncating file', () => this.native['truncate'](size));
  }
}
