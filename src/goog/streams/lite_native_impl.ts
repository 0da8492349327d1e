/**
 * @fileoverview `goog.streams.lite` over the platform's streams.
 * @provide goog.streams.liteNativeImpl
 * @suppress {checkTypes,missingProperties} The compiler does not see the getters of lowered classes.
 */

import type * as types from './lite_types.js';

/** Shows only what our own streams have, so that a program works with either. */
export class NativeReadableStream<T> implements types.ReadableStream<T> {
  protected readonly stream: ReadableStream;

  constructor(stream: ReadableStream) {
    this.stream = stream;
  }

  /** Whether it has a reader. */
  get locked(): boolean {
    return this.stream.locked;
  }

  /** Locks the stream to a new reader. Throws if it has one. */
  getReader(): NativeReadableStreamDefaultReader<T> {
    return new NativeReadableStreamDefaultReader<T>(
      this.stream.getReader() as ReadableStreamDefaultReader,
    );
  }
}

/** The consumer's hold on a stream. */
export class NativeReadableStreamDefaultReader<T> implements types.ReadableStreamDefaultReader<T> {
  protected readonly reader: ReadableStreamDefaultReader;

  constructor(reader: ReadableStreamDefaultReader) {
    this.reader = reader;
  }

  /** Fulfilled when the stream ends; rejected when it fails or the lock is released. */
  get closed(): Promise<undefined> {
    return this.reader.closed as Promise<undefined>;
  }

  /** The next chunk, or `done`. */
  read(): Promise<IteratorResult<T>> {
    return this.reader.read() as Promise<IteratorResult<T>>;
  }

  /** Frees the stream for another reader. */
  releaseLock(): void {
    this.reader.releaseLock();
  }
}

/** The producer's hold on a stream. */
export class NativeReadableStreamDefaultController<
  T,
> implements types.ReadableStreamDefaultController<T> {
  protected readonly controller: ReadableStreamDefaultController;

  constructor(controller: ReadableStreamDefaultController) {
    this.controller = controller;
  }

  /** Ends the stream after the chunks that it holds. */
  close(): void {
    this.controller.close();
  }

  /** Adds a chunk. */
  enqueue(chunk: T): void {
    this.controller.enqueue(chunk);
  }

  /** Fails the stream, and drops the chunks that it holds. */
  error(reason: unknown): void {
    this.controller.error(reason);
  }
}

/** A stream of what `source` enqueues. */
export function newReadableStream<T>(
  source: types.ReadableStreamUnderlyingSource<T>,
): types.ReadableStream<T> {
  const start = (controller: any) =>
    source.start!(new NativeReadableStreamDefaultController<T>(controller));
  return new NativeReadableStream<T>(new ReadableStream({start}));
}
