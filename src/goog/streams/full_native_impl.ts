/**
 * @fileoverview `goog.streams.full` over the platform's streams.
 * @provide goog.streams.fullNativeImpl
 * @suppress {checkTypes,missingProperties} The compiler does not see the getters of lowered classes.
 */

import type * as types from './full_types.js';
import * as lite from './lite_native_impl.js';

/** For Safari, whose streams have no iterator. */
function iteratorOver(reader: ReadableStreamDefaultReader, keepsStream: boolean): any {
  let isOver = false;
  const finish = (value?: unknown) => {
    isOver = true;
    reader.releaseLock();
    return {done: true, value};
  };
  const fail = (error: unknown) => (finish(), Promise.reject(error));
  return {
    'next': () =>
      isOver
        ? Promise.resolve(finish())
        : reader.read().then((result) => (result.done ? finish() : result), fail),
    'return': (value: unknown) =>
      Promise.resolve(isOver || keepsStream ? undefined : reader.cancel(value)).then(
        () => finish(value),
        fail,
      ),
  };
}

/** Shows only what our own streams have, so that a program works with either. */
export class NativeReadableStream<T>
  extends lite.NativeReadableStream<T>
  implements types.ReadableStream<T>
{
  constructor(stream: ReadableStream) {
    super(stream);
  }

  /** Locks the stream to a new reader. Throws if it has one. */
  override getReader(): NativeReadableStreamDefaultReader<T> {
    return new NativeReadableStreamDefaultReader<T>(
      this.stream.getReader() as ReadableStreamDefaultReader,
    );
  }

  /** Ends the stream, and tells its source why. It must not be locked. */
  cancel(reason: unknown): Promise<undefined> {
    return this.stream.cancel(reason) as Promise<undefined>;
  }

  /** Locks the stream to an iterator. Leaving that early cancels it, unless `preventCancel`. */
  getIterator(options?: {preventCancel: boolean}): AsyncIterator<T> {
    const stream: any = this.stream;
    return new NativeReadableStreamAsyncIterator<T>(
      stream[Symbol.asyncIterator]?.({['preventCancel']: options?.preventCancel}) ??
        iteratorOver(stream.getReader(), !!options?.preventCancel),
    );
  }

  /** The same as `getIterator`. */
  [Symbol.asyncIterator](options?: {preventCancel: boolean}): AsyncIterator<T> {
    return this.getIterator(options);
  }

  /** Locks the stream, and gives two that each have all of its chunks. */
  tee(): NativeReadableStream<T>[] {
    return this.stream.tee().map((branch) => new NativeReadableStream<T>(branch));
  }
}

/** The consumer's hold on a stream. */
export class NativeReadableStreamDefaultReader<T>
  extends lite.NativeReadableStreamDefaultReader<T>
  implements types.ReadableStreamDefaultReader<T>
{
  constructor(reader: ReadableStreamDefaultReader) {
    super(reader);
  }

  /** Ends the stream, and tells its source why. */
  cancel(reason: unknown): Promise<undefined> {
    return this.reader.cancel(reason) as Promise<undefined>;
  }
}

/** A reader for `for await`. */
export class NativeReadableStreamAsyncIterator<T> implements types.ReadableStreamAsyncIterator<T> {
  private readonly iterator: any;

  constructor(iterator: AsyncIterator<T>) {
    this.iterator = iterator;
  }

  /** The next chunk, or `done`. */
  next(): Promise<IteratorResult<T>> {
    return this.iterator['next']();
  }

  /** Stops early, and frees the stream. */
  return(value?: any): Promise<IteratorResult<T>> {
    return this.iterator['return'](value);
  }
}

/** The producer's hold on a stream. */
export class NativeReadableStreamDefaultController<T>
  extends lite.NativeReadableStreamDefaultController<T>
  implements types.ReadableStreamDefaultController<T>
{
  private readonly queue: ReadableStreamDefaultController;

  constructor(controller: ReadableStreamDefaultController) {
    super(controller);
    this.queue = controller;
  }

  /** The room that the queue has left; 0 once the stream has ended, and null if it failed. */
  get desiredSize(): number | null {
    return this.queue.desiredSize;
  }
}

/** A stream of what `source` enqueues. */
export function newReadableStream<T>(
  source: types.ReadableStreamUnderlyingSource<T> = {},
  strategy: types.ReadableStreamStrategy<T> = {},
): types.ReadableStream<T> {
  const wrap = (controller: any) => new NativeReadableStreamDefaultController<T>(controller);
  const adapter = {
    start: (controller: any) => source.start?.(wrap(controller)),
    pull: (controller: any) => source.pull?.(wrap(controller)),
    cancel: (reason: any) => source.cancel?.(reason),
  };
  const limits: any = strategy;
  return new NativeReadableStream<T>(new ReadableStream(adapter, limits));
}
