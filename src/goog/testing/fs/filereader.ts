/**
 * @fileoverview A `goog.fs.FileReader` for fake blobs.
 * @provide goog.testing.fs.FileReader = FileReader
 */

import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import type {Error as FsError} from '../../fs/error.js';
import {EventType, ReadyState} from '../../fs/filereader.js';
import {Timer} from '../../timer/timer.js';
import {failure} from './_parts.js';
import type {Blob as FakeBlob} from './blob.js';
import {ProgressEvent as FakeProgressEvent} from './progressevent.js';

/** The forms that a result can have. */
enum ResultForm {
  TEXT = 1,
  BINARY_STRING = 2,
  ARRAY_BUFFER = 3,
  DATA_URL = 4,
}

/** A read fires all its events from one timer. */
class FakeFileReader extends GoogEventTarget {
  private stage: ReadyState = ReadyState.INIT;
  private problem: FsError | undefined = undefined;
  private isAborting = false;
  private convert: () => unknown = () => undefined;

  constructor() {
    super();
  }

  /** Whether a read has begun, or ended. */
  getReadyState(): ReadyState {
    return this.stage;
  }

  /**
   * Why the last read failed.
   * @closure return {?}
   */
  getError(): FsError | undefined {
    return this.problem;
  }

  /** What was read, or undefined unless a read has succeeded. */
  getResult(): any {
    return this.stage === ReadyState.DONE && !this.problem ? this.convert() : undefined;
  }

  /** Makes the read that is under way fail. */
  abort(): void {
    if (this.stage !== ReadyState.LOADING) throw failure('InvalidState', 'aborting read');
    this.isAborting = true;
  }

  /** Reads it as UTF-8, whatever `encoding` says. */
  readAsText(blob: FakeBlob, encoding?: string): void {
    this.startReading(blob.size, () => blob.toString());
  }

  /** The same. */
  readAsBinaryString(blob: FakeBlob): void {
    this.startReading(blob.size, () => blob.toString());
  }

  /** Reads its bytes. */
  readAsArrayBuffer(blob: FakeBlob): void {
    this.startReading(blob.size, () => blob.toArrayBuffer());
  }

  /** Reads it as a `data:` URL. */
  readAsDataUrl(blob: FakeBlob): void {
    this.startReading(blob.size, () => blob.toDataUrl());
  }

  private startReading(size: number, convert: () => unknown): void {
    if (this.stage === ReadyState.LOADING) throw failure('InvalidState', 'reading file');
    this.stage = ReadyState.LOADING;
    this.convert = convert;
    this.problem = undefined;
    this.isAborting = false;
    Timer.callOnce(() => this.finishReading(size));
  }

  private finishReading(size: number): void {
    const fire = (type: string, share: number) =>
      this.dispatchEvent(new FakeProgressEvent(type, size * share, size));
    const fails = this.isAborting;
    if (fails) {
      this.problem = failure('Abort', 'reading file');
      for (const type of [EventType.ERROR, EventType.ABORT]) fire(type, 0);
    } else {
      fire(EventType.LOAD_START, 0);
      for (const share of [0.5, 1]) fire(EventType.LOAD, share);
    }
    this.stage = ReadyState.DONE;
    if (!fails) fire(EventType.LOAD, 1);
    fire(EventType.LOAD_END, fails ? 0 : 1);
  }
}

export {FakeFileReader as FileReader, ResultForm as ReturnType};
