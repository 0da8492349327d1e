/**
 * @fileoverview Follows the writing of a file.
 * @provide goog.fs.FileSaver = FileSaver
 * @provide goog.fs.FileSaver.EventType
 * @provide goog.fs.FileSaver.ReadyState
 */

import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {attempt} from './_calls.js';
import {Error as FsError} from './error.js';
import {ProgressEvent as GoogProgressEvent} from './progressevent.js';

/** How far a saver is. */
export enum ReadyState {
  INIT = 0,
  WRITING = 1,
  DONE = 2,
}

/** What a saver sends. `WRITE_END` comes last, whatever the outcome. */
export enum EventType {
  WRITE_START = 'writestart',
  PROGRESS = 'progress',
  WRITE = 'write',
  ABORT = 'abort',
  ERROR = 'error',
  WRITE_END = 'writeend',
}

/** The base of `FileWriter`. */
export class FileSaver extends GoogEventTarget {
  /** The browser's own object. */
  protected readonly native: any;

  constructor(native: object) {
    super();
    this.native = native;
    const relay = (event: ProgressEvent) =>
      void this.dispatchEvent(new GoogProgressEvent(event, this));
    Object.values(EventType).forEach((type) => (this.native['on' + type] = relay));
  }

  /** Stops writing. */
  abort(): void {
    attempt('aborting save', () => this.native['abort']());
  }

  /** How far it is. */
  getReadyState(): ReadyState {
    return this.native['readyState'];
  }

  /** Why writing failed, or null. */
  getError(): FsError | null {
    return this.native['error'] && new FsError(this.native['error'], 'saving file');
  }
}
