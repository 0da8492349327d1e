/**
 * @fileoverview Our own `goog.streams.lite`.
 * @provide goog.streams.liteImpl
 * @suppress {checkTypes,missingProperties} The compiler does not see the getters of lowered classes.
 */

import {assertFunction} from '../asserts/asserts.js';
import {NativeResolver} from '../promise/nativeresolver.js';
import {Fifo} from './_fifo.js';
import {assertLacks} from './_options.js';
import {Outlet, releasedError} from './_outlet.js';
import type * as types from './lite_types.js';

/** A source of chunks, which one reader reads at a time. */
export class ReadableStream<T> implements types.ReadableStream<T> {
  /** For its controller and readers only. */
  readonly outlet: Outlet<T> = new Outlet<T>();

  constructor() {}

  /** Whether it has a reader. */
  get locked(): boolean {
    return !!this.outlet.holder;
  }

  /** Locks the stream to a new reader. Throws if it has one. */
  getReader(): ReadableStreamDefaultReader<T> {
    return new ReadableStreamDefaultReader(this);
  }
}

/** The consumer's hold on a stream. */
export class ReadableStreamDefaultReader<T> implements types.ReadableStreamDefaultReader<T> {
  /** Null once the lock is released. */
  protected outlet: Outlet<T> | null;
  private ending: Promise<undefined>;

  constructor(stream: ReadableStream<T>) {
    this.ending = stream.outlet.lock();
    this.outlet = stream.outlet;
  }

  /** Fulfilled when the stream ends; rejected when it fails or the lock is released. */
  get closed(): Promise<undefined> {
    return this.ending;
  }

  /** The next chunk, or `done`. Throws once the lock is released. */
  read(): Promise<IteratorResult<T>> {
    if (!this.outlet) throw releasedError('read from its previous owner stream');
    return this.outlet.read();
  }

  /** Frees the stream for another reader. Throws while a read waits. */
  releaseLock(): void {
    if (this.outlet) this.ending = this.outlet.unlock();
    this.outlet = null;
  }
}

/** The producer's hold on a stream. */
export class ReadableStreamDefaultController<
  T,
> implements types.ReadableStreamDefaultController<T> {
  protected readonly outlet: Outlet<T>;
  private readonly chunks = new Fifo<T>();
  private isClosing = false;

  constructor(stream: ReadableStream<T>) {
    this.outlet = stream.outlet;
    this.outlet.supply = () => this.supply();
  }

  /** Runs the source's `start`. */
  start(begin: (controller: any) => any): void {
    Promise.resolve(begin(this)).then(
      () => this.started(),
      (reason) => this.error(reason),
    );
  }

  /** Ends the stream after the chunks that it holds. Throws if it has been ended. */
  close(): void {
    this.checkAccepting('close');
    this.isClosing = true;
    this.closeIfDrained();
  }

  /** Adds a chunk. Throws if the stream has been ended. */
  enqueue(chunk: T): void {
    this.checkAccepting('enqueue');
    const {waiting} = this.outlet;
    if (waiting.isEmpty()) return this.enqueueIntoQueue(chunk);
    waiting.take().resolve({value: chunk, done: false});
    if (!waiting.isEmpty()) this.callPullIfNeeded();
  }

  /** Fails the stream, unless it has ended, and drops the chunks that it holds. */
  error(reason: unknown): void {
    if (!this.outlet.isOpen) return;
    this.resetQueue();
    this.clearAlgorithms();
    this.outlet.fail(reason);
  }

  /** Called when the source has started. */
  protected started(): void {}

  /** Called when more chunks may be wanted. */
  protected callPullIfNeeded(): void {}

  /** Called when the source is no longer needed. */
  protected clearAlgorithms(): void {}

  /** Keeps a chunk that no read waits for. */
  protected enqueueIntoQueue(chunk: T): void {
    this.chunks.add(chunk);
  }

  /** Takes the oldest chunk. */
  protected dequeueFromQueue(): T {
    return this.chunks.take();
  }

  /** Drops all chunks. */
  protected resetQueue(): void {
    this.chunks.clear();
  }

  /** Tells whether chunks can still be added. */
  protected isAccepting(): boolean {
    return this.outlet.isOpen && !this.isClosing;
  }

  private checkAccepting(action: string): void {
    if (!this.isAccepting())
      throw new TypeError(
        `Cannot ${action} a readable stream that has already been requested to be closed`,
      );
  }

  private closeIfDrained(): void {
    if (!this.isClosing || !this.chunks.isEmpty()) return;
    this.clearAlgorithms();
    this.outlet.close();
  }

  private supply(): Promise<IteratorResult<T>> {
    const read = new NativeResolver<IteratorResult<T>>();
    if (this.chunks.isEmpty()) this.outlet.waiting.add(read);
    else read.resolve({value: this.dequeueFromQueue(), done: false});
    this.closeIfDrained();
    this.callPullIfNeeded();
    return read.promise;
  }
}

/** A stream of what `source` enqueues. That must have `start`, and nothing else. */
export function newReadableStream<T>(
  source: types.ReadableStreamUnderlyingSource<T>,
): types.ReadableStream<T> {
  assertFunction(
    source.start,
    "'start' property must be a function on an underlying source for a lite ReadableStream",
  );
  assertLacks(source, 'lite', ['pull', 'cancel', 'type', 'autoAllocateChunkSize']);
  const stream = new ReadableStream<T>();
  new ReadableStreamDefaultController(stream).start((controller) => source.start!(controller));
  return stream;
}
