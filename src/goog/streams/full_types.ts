/**
 * @fileoverview The readable streams of the Streams Standard, without pipes and byte streams.
 * @provide goog.streams.fullTypes
 */

import type * as lite from './lite_types.js';

/** A source of chunks that can be cancelled, split and iterated. */
export interface ReadableStream<T> extends lite.ReadableStream<T> {
  /** Locks the stream to a new reader. Throws if it has one. */
  getReader(): ReadableStreamDefaultReader<T>;
  /** Ends the stream, and tells its source why. It must not be locked. */
  cancel(reason: unknown): Promise<undefined>;
  /** Locks the stream to an iterator. Leaving that early cancels it, unless `preventCancel`. */
  getIterator(options?: {preventCancel: boolean}): AsyncIterator<T>;
  /** Locks the stream, and gives two that each have all of its chunks. */
  tee(): ReadableStream<T>[];
  /** The same as `getIterator`. */
  [Symbol.asyncIterator](): AsyncIterator<T>;
}

/** The consumer's hold on a stream. */
export interface ReadableStreamDefaultReader<T> extends lite.ReadableStreamDefaultReader<T> {
  /** Ends the stream, and tells its source why. */
  cancel(reason: unknown): Promise<undefined>;
}

/** A reader for `for await`. */
export interface ReadableStreamAsyncIterator<T> {
  /** The next chunk, or `done`. */
  next(): Promise<IteratorResult<T>>;
  /** Stops early, and frees the stream. */
  return(value?: any): Promise<IteratorResult<T>>;
}

/** The producer's hold on a stream. */
export interface ReadableStreamDefaultController<
  T,
> extends lite.ReadableStreamDefaultController<T> {
  /** The room that the queue has left; 0 once the stream has ended, and null if it failed. */
  readonly desiredSize: number | null;
}

/** The producer. */
export interface ReadableStreamUnderlyingSource<T> {
  /** Called at once. Nothing is pulled until a promise that it gives is fulfilled. */
  start?: (controller: ReadableStreamDefaultController<T>) => any;
  /** Called when there is room, and not again until a promise that it gives is fulfilled. */
  pull?: (controller: ReadableStreamDefaultController<T>) => any;
  /** Called when the consumer wants no more. */
  cancel?: (reason: any) => any;
}

/** How much a stream pulls ahead. */
export interface ReadableStreamStrategy<T> {
  /** A chunk's size; by default 1. */
  size?: (chunk: T) => number;
  /** The total size at which pulling stops; by default 1. */
  highWaterMark?: number;
}
