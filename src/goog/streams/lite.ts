/**
 * @fileoverview Small readable streams, whose source pushes.
 * @provide goog.streams.lite
 */

import {usesNative} from './_choice.js';
import * as liteImpl from './lite_impl.js';
import * as liteNativeImpl from './lite_native_impl.js';
import type {ReadableStream, ReadableStreamUnderlyingSource} from './lite_types.js';

export type {
  ReadableStream,
  ReadableStreamDefaultController,
  ReadableStreamDefaultReader,
  ReadableStreamUnderlyingSource,
} from './lite_types.js';

/** A stream of what `source` enqueues. That must have `start`, and nothing else. */
export function newReadableStream<T>(source: ReadableStreamUnderlyingSource<T>): ReadableStream<T> {
  return usesNative()
    ? liteNativeImpl.newReadableStream(source)
    : liteImpl.newReadableStream(source);
}
