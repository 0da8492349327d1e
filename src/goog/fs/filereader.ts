/**
 * @fileoverview Reads blobs and files.
 * @provide goog.fs.FileReader = FileReader
 * @provide goog.fs.FileReader.EventType
 * @provide goog.fs.FileReader.ReadyState
 */

import {Deferred} from '../async/deferred.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {attempt} from './_calls.js';
import {Error as FsError} from './error.js';
import {ProgressEvent as GoogProgressEvent} from './progressevent.js';

/** How far a reader is. */
export enum ReadyState {
  INIT = 0,
  LOADING = 1,
  DONE = 2,
}

/** What a reader sends. `LOAD_END` comes last, whatever the outcome. */
export enum EventType {
  LOAD_START = 'loadstart',
  PROGRESS = 'progress',
  LOAD = 'load',
  ABORT = 'abort',
  ERROR = 'error',
  LOAD_END = 'loadend',
}

function readOnce(start: (reader: GoogFileReader) => void): Deferred<any> {
  const outcome = new Deferred<any>();
  const reader = new GoogFileReader();
  reader.listen(EventType.LOAD_END, () => {
    const error = reader.getError();
    const result = reader.getResult();
    if (error || result == null) outcome.errback(error);
    else outcome.callback(result);
    reader.dispose();
  });
  start(reader);
  return outcome;
}

/** An instance reports progress and can be stopped. The static methods just give the content. */
class GoogFileReader extends GoogEventTarget {
  private readonly native: FileReader = new FileReader();

  constructor() {
    super();
    const native = this.native;
    const relay = (event: any) => void this.dispatchEvent(new GoogProgressEvent(event, this));
    native.onloadstart = native.onprogress = native.onloadend = relay;
    native.onload = native.onabort = native.onerror = relay;
  }

  /** The content as a string with one character for each byte. */
  static readAsBinaryString(blob: Blob): Deferred<string> {
    return readOnce((reader) => reader.readAsBinaryString(blob));
  }

  /** The content as bytes. */
  static readAsArrayBuffer(blob: Blob): Deferred<ArrayBuffer> {
    return readOnce((reader) => reader.readAsArrayBuffer(blob));
  }

  /** The content as text, by default in UTF-8. */
  static readAsText(blob: Blob, encoding?: string): Deferred<string> {
    return readOnce((reader) => reader.readAsText(blob, encoding));
  }

  /** The content as a `data:` URL. */
  static readAsDataUrl(blob: Blob): Deferred<string> {
    return readOnce((reader) => reader.readAsDataUrl(blob));
  }

  /** Starts to read a string with one character for each byte. */
  readAsBinaryString(blob: Blob): void {
    this.native.readAsBinaryString(blob);
  }

  /** Starts to read bytes. */
  readAsArrayBuffer(blob: Blob): void {
    this.native.readAsArrayBuffer(blob);
  }

  /** Starts to read text, by default in UTF-8. */
  readAsText(blob: Blob, encoding?: string): void {
    this.native.readAsText(blob, encoding);
  }

  /** Starts to read a `data:` URL. */
  readAsDataUrl(blob: Blob): void {
    this.native.readAsDataURL(blob);
  }

  /** Stops reading. */
  abort(): void {
    attempt('aborting read', () => this.native.abort());
  }

  /** How far it is. */
  getReadyState(): ReadyState {
    return this.native.readyState as ReadyState;
  }

  /** What was read, or null. */
  getResult(): any {
    return this.native.result;
  }

  /** Why reading failed, or null. */
  getError(): FsError | null {
    return this.native.error && new FsError(this.native.error, 'reading file');
  }
}

export {GoogFileReader as FileReader};
