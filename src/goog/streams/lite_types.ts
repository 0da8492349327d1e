/**
 * @fileoverview The part of the Streams Standard that has no back pressure and no cancelling.
 * @provide goog.streams.liteTypes
 * @suppress {checkTypes} A property's run-time stub is a function.
 */

/** A source of chunks, which one reader reads at a time. */
export interface ReadableStream<T> {
  /**
   * Whether it has a reader.
   * @closure stub
   */
  readonly locked: boolean;

  /** Locks the stream to a new reader. Throws if it has one. */
  getReader(): ReadableStreamDefaultReader<T>;
}

/** The consumer's hold on a stream. */
export interface ReadableStreamDefaultReader<T> {
  /**
   * Fulfilled when the stream ends; rejected when it fails or the lock is released.
   * @closure stub
   */
  readonly closed: Promise<undefined>;

  /** The next chunk, or `done`. */
  read(): Promise<IteratorResult<T>>;
  /** Frees the stream for another reader. */
  releaseLock(): void;
}

/** The producer's hold on a stream. */
export interface ReadableStreamDefaultController<T> {
  /** Ends the stream after the chunks that it holds. */
  close(): void;
  /** Adds a chunk. */
  enqueue(chunk: T): void;
  /** Fails the stream, and drops the chunks that it holds. */
  error(reason: unknown): void;
}

/** The producer. */
export interface ReadableStreamUnderlyingSource<T> {
  /** Called at once. If it gives a promise that is rejected, the stream fails. */
  start?: (controller: ReadableStreamDefaultController<T>) => any;
}
