/**
 * @fileoverview Opens Chromium's sandboxed file system. Other browsers have none.
 * @provide goog.fs
 */

import {global} from '../../base/base.js';
import {Deferred} from '../async/deferred.js';
import {callNative} from './_calls.js';
import type {FileSystem as GoogFileSystem} from './filesystem.js';
import {FileSystemImpl} from './filesystemimpl.js';

const TEMPORARY = 0;
const PERSISTENT = 1;

function open(type: number, size: number): Deferred<GoogFileSystem> {
  const method = ['requestFileSystem', 'webkitRequestFileSystem'].find(
    (name) => typeof global[name] === 'function',
  );
  if (!method) return Deferred.fail(new Error('File API unsupported'));
  return callNative<GoogFileSystem>(
    global,
    method,
    [type, size],
    'requesting filesystem',
    (native) => new FileSystemImpl(native),
  );
}

/** A file system of `size` bytes, which the browser may empty when it needs room. */
export function getTemporary(size: number): Deferred<GoogFileSystem> {
  return open(TEMPORARY, size);
}

/** A file system of `size` bytes, which is meant to last. */
export function getPersistent(size: number): Deferred<GoogFileSystem> {
  return open(PERSISTENT, size);
}

/** `blob.slice(start, end)`, or null if it has no such method. */
export function sliceBlob(blob: Blob, start: number, end?: number): Blob | null {
  return blob.slice ? blob.slice(start, end ?? blob.size) : null;
}
