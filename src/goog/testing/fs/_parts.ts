/** @fileoverview What the parts of the fake file system share. */

import {Deferred} from '../../async/deferred.js';
import {Error as FsError} from '../../fs/error.js';
import {Timer} from '../../timer/timer.js';
import type {Blob as FakeBlob} from './blob.js';

/** `kind` is the error's name without `Error`. */
export const failure = (kind: string, activity: string): FsError =>
  new FsError({name: `${kind}Error`}, activity);

export const bytesIn = (blob: FakeBlob): Uint8Array => new Uint8Array(blob.toArrayBuffer());

/** Gives `value` after a timer, so that a mock clock can hold it back. */
export function later(value: unknown): Deferred<any> {
  const result = new Deferred<any>();
  Timer.callOnce(() => result.callback(value));
  return result;
}
