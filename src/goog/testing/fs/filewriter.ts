/**
 * @fileoverview A `goog.fs.FileWriter` for fake files.
 * @provide goog.testing.fs.FileWriter = FileWriter
 */

import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {Error as FsError} from '../../fs/error.js';
import {EventType, ReadyState} from '../../fs/filesaver.js';
import {Timer} from '../../timer/timer.js';
import {bytesIn, failure} from './_parts.js';
import type {Blob as FakeBlob} from './blob.js';
import type {FileEntry as FakeFileEntry} from './entry.js';
import {ProgressEvent as FakeProgressEvent} from './progressevent.js';

/** A change fires all its events from one timer. Positions count bytes. */
export class FileWriter extends GoogEventTarget {
  private readonly entry: FakeFileEntry;
  private stage: ReadyState = ReadyState.INIT;
  private problem: FsError | undefined = undefined;
  private isAborting = false;
  private cursor = 0;

  constructor(entry: FakeFileEntry) {
    super();
    this.entry = entry;
  }

  /** Whether a change has begun, or ended. */
  getReadyState(): ReadyState {
    return this.stage;
  }

  /**
   * Why the last change failed.
   * @closure return {?}
   */
  getError(): FsError | undefined {
    return this.problem;
  }

  /** Where the next write starts. */
  getPosition(): number {
    return this.cursor;
  }

  /** The size of the file. */
  getLength(): number {
    return this.entry.fileSync().size;
  }

  /** Makes the change that is under way fail. */
  abort(): void {
    if (this.stage !== ReadyState.WRITING) throw this.failureOf('InvalidState', 'aborting save of');
    this.isAborting = true;
  }

  /** Writes over what is at the position, and moves past that. */
  write(blob: FakeBlob): void {
    this.change('writing to', blob.size, (old) => {
      const start = this.cursor;
      this.cursor += blob.size;
      return [old.subarray(0, start), bytesIn(blob), old.subarray(this.cursor)];
    });
  }

  /** Cuts the file to `size`, or fills it up with zeros. */
  truncate(size: number): void {
    this.change('truncating', size, (old) => {
      this.cursor = Math.min(this.cursor, size);
      return [old.subarray(0, size), new Uint8Array(Math.max(size - old.length, 0))];
    });
  }

  /** Sets the position, within the file. A negative one counts from the end. */
  seek(offset: number): void {
    this.requireIdle('truncating');
    const {size} = this.entry.fileSync();
    this.cursor = offset < 0 ? Math.max(size + offset, 0) : Math.min(offset, size);
  }

  private failureOf(kind: string, verb: string): FsError {
    return failure(kind, `${verb} ${this.entry.getFullPath()}`);
  }

  private requireIdle(verb: string): void {
    if (this.stage === ReadyState.WRITING) throw this.failureOf('InvalidState', verb);
  }

  private change(verb: string, size: number, edit: (old: Uint8Array) => Uint8Array[]): void {
    this.requireIdle(verb);
    this.stage = ReadyState.WRITING;
    this.problem = undefined;
    this.isAborting = false;
    const fire = (type: string, done: number) =>
      this.dispatchEvent(new FakeProgressEvent(type, done, size));
    Timer.callOnce(() => {
      const fails = this.isAborting;
      if (fails) {
        this.problem = this.failureOf('Abort', 'saving');
        for (const type of [EventType.ERROR, EventType.ABORT]) fire(type, 0);
      } else {
        fire(EventType.WRITE_START, 0);
        const file = this.entry.fileSync();
        file.setDataInternal(edit(bytesIn(file)));
        file.lastModifiedDate = new Date(Date.now());
        fire(EventType.WRITE, size);
      }
      this.stage = ReadyState.DONE;
      fire(EventType.WRITE_END, fails ? 0 : size);
    });
  }
}
