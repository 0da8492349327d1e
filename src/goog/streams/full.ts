/**
 * @fileoverview Readable streams with back pressure, cancelling, splitting and iteration.
 * @provide goog.streams.full
 */

import {usesNative} from './_choice.js';
import * as fullImpl from './full_impl.js';
import * as fullNativeImpl from './full_native_impl.js';
import type {
  ReadableStream,
  ReadableStreamStrategy,
  ReadableStreamUnderlyingSource,
} from './full_types.js';

export type {
  ReadableStream,
  ReadableStreamAsyncIterator,
  ReadableStreamDefaultController,
  ReadableStreamDefaultReader,
  ReadableStreamStrategy,
  ReadableStreamUnderlyingSource,
} from './full_types.js';

/** A stream of what `source` enqueues. */
export function newReadableStream<T>(
  source: ReadableStreamUnderlyingSource<T> = {},
  strategy: ReadableStreamStrategy<T> = {},
): ReadableStream<T> {
  return usesNative()
    ? fullNativeImpl.newReadableStream(source, strategy)
    : fullImpl.newReadableStream(source, strategy);
}
