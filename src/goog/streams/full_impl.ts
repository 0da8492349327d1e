/**
 * @fileoverview Our own `goog.streams.full`.
 * @provide goog.streams.fullImpl
 * @suppress {checkTypes,missingProperties} The compiler does not see the getters of lowered classes.
 */

import {NativeResolver} from '../promise/nativeresolver.js';
import {Fifo} from './_fifo.js';
import {assertLacks} from './_options.js';
import {type Outlet, releasedError} from './_outlet.js';
import type * as types from './full_types.js';
import * as lite from './lite_impl.js';

/** The outcome of `step`, which runs at once, as a promise. */
function outcomeOf<T>(step: () => T | Promise<T>): Promise<T> {
  try {
    return Promise.resolve(step());
  } catch (error) {
    return Promise.reject(error);
  }
}

/** A source of chunks that can be cancelled, split and iterated. */
export class ReadableStream<T> extends lite.ReadableStream<T> implements types.ReadableStream<T> {
  constructor() {
    super();
  }

  /** Locks the stream to a new reader. Throws if it has one. */
  override getReader(): ReadableStreamDefaultReader<T> {
    return new ReadableStreamDefaultReader(this);
  }

  /** Ends the stream, and tells its source why. It must not be locked. */
  cancel(reason: unknown): Promise<undefined> {
    return this.locked
      ? Promise.reject(new TypeError('Cannot cancel a locked stream'))
      : this.outlet.cancel(reason);
  }

  /** Locks the stream to an iterator. Leaving that early cancels it, unless `preventCancel`. */
  getIterator(options?: {preventCancel: boolean}): AsyncIterator<T> {
    return new ReadableStreamAsyncIterator(this.getReader(), !!options?.preventCancel);
  }

  /** The same as `getIterator`. */
  [Symbol.asyncIterator](options?: {preventCancel: boolean}): AsyncIterator<T> {
    return this.getIterator(options);
  }

  /** Locks the stream, and gives two that each have all of its chunks. Cancelling both cancels it. */
  tee(): types.ReadableStream<T>[] {
    const reader = this.getReader();
    const cancelled = new NativeResolver<undefined>();
    const reasons: unknown[] = [];
    const live = new Set<types.ReadableStreamDefaultController<T>>();
    let isReading = false;
    const share = (result: IteratorResult<T>) => {
      isReading = false;
      live.forEach((branch) => (result.done ? branch.close() : branch.enqueue(result.value)));
    };
    const branchOff = (index: number) => {
      let own: types.ReadableStreamDefaultController<T>;
      return newReadableStream<T>({
        start: (controller) => void live.add((own = controller)),
        pull: () => {
          if (!isReading)
            reader
              .read()
              .then(share)
              .catch(() => {});
          isReading = true;
        },
        cancel: (reason) => {
          reasons[index] = reason;
          live.delete(own);
          if (!live.size) cancelled.resolve(reader.cancel(reasons));
          return cancelled.promise;
        },
      });
    };
    reader.closed.then(
      // With one branch still in use, the other's `cancel` has nothing left to wait for.
      () => cancelled.resolve(),
      (reason) => {
        live.forEach((branch) => branch.error(reason));
        cancelled.resolve();
      },
    );
    return [branchOff(0), branchOff(1)];
  }
}

/** The consumer's hold on a stream. */
export class ReadableStreamDefaultReader<T>
  extends lite.ReadableStreamDefaultReader<T>
  implements types.ReadableStreamDefaultReader<T>
{
  constructor(stream: ReadableStream<T>) {
    super(stream);
  }

  /** Ends the stream, and tells its source why. */
  cancel(reason: unknown): Promise<undefined> {
    return this.outlet
      ? this.outlet.cancel(reason)
      : Promise.reject(releasedError('cancel its previous owner stream'));
  }

  /** For the iterator: the stream's state. Throws once the lock is released. */
  heldOutlet(): Outlet<T> {
    if (!this.outlet) throw new TypeError('There is no more data left in the ReadableStream');
    return this.outlet;
  }

  /** For the iterator: unless `keepsStream` cancels, and then releases the lock, which it must hold. */
  leave(keepsStream: boolean, reason: unknown): Promise<undefined> {
    const outlet = this.heldOutlet();
    if (!outlet.waiting.isEmpty())
      throw new TypeError('There are pending read requests in the ReadableStream');
    const left = keepsStream ? Promise.resolve(undefined) : outlet.cancel(reason);
    this.releaseLock();
    return left;
  }
}

/** A reader for `for await`. Its calls are rejected once it has finished. */
export class ReadableStreamAsyncIterator<T> implements types.ReadableStreamAsyncIterator<T> {
  private readonly reader: ReadableStreamDefaultReader<T>;
  private readonly keepsStream: boolean;

  constructor(reader: ReadableStreamDefaultReader<T>, preventCancel: boolean) {
    this.reader = reader;
    this.keepsStream = preventCancel;
  }

  /** The next chunk, or `done`. */
  next(): Promise<IteratorResult<T>> {
    return outcomeOf(() => this.reader.heldOutlet().read()).then((result) => {
      if (result.done) this.reader.releaseLock();
      return result;
    });
  }

  /** Stops early, and frees the stream. No read may be waiting. */
  return(value?: any): Promise<IteratorResult<T>> {
    return outcomeOf(() => this.reader.leave(this.keepsStream, value)).then(
      (): IteratorResult<T> => ({done: true, value}),
    );
  }
}

/** The producer's hold on a stream, which asks it for chunks while there is room. */
export class ReadableStreamDefaultController<T>
  extends lite.ReadableStreamDefaultController<T>
  implements types.ReadableStreamDefaultController<T>
{
  private source: types.ReadableStreamUnderlyingSource<T>;
  private readonly capacity: number;
  private readonly measure: ((chunk: T) => number) | undefined;
  private readonly sizes = new Fifo<number>();
  private load = 0;
  /** While the source is starting or being pulled. */
  private isBusy = true;
  private owesPull = false;

  constructor(
    stream: ReadableStream<T>,
    source: types.ReadableStreamUnderlyingSource<T>,
    strategy: types.ReadableStreamStrategy<T>,
  ) {
    super(stream);
    this.source = source;
    this.capacity = strategy.highWaterMark ?? 1;
    this.measure = strategy.size;
    this.outlet.abandon = (reason) => {
      this.resetQueue();
      this.clearAlgorithms();
      return outcomeOf(() => source.cancel?.(reason));
    };
  }

  /** The room that the queue has left; 0 once the stream has ended, and null if it failed. */
  get desiredSize(): number | null {
    return this.room();
  }

  private room(): number | null {
    if (this.outlet.hasFailed) return null;
    return this.outlet.isOpen ? this.capacity - this.load : 0;
  }

  protected override started(): void {
    this.isBusy = false;
    this.callPullIfNeeded();
  }

  protected override callPullIfNeeded(): void {
    const isWanted = this.load < this.capacity || !this.outlet.waiting.isEmpty();
    if (!this.source.pull || !isWanted || !this.isAccepting()) return;
    this.owesPull = this.isBusy;
    if (this.isBusy) return;
    this.isBusy = true;
    outcomeOf(() => this.source.pull!(this)).then(
      () => {
        this.isBusy = false;
        if (this.owesPull) this.callPullIfNeeded();
      },
      (reason) => this.error(reason),
    );
  }

  protected override clearAlgorithms(): void {
    this.source = {};
  }

  protected override enqueueIntoQueue(chunk: T): void {
    const measure = this.measure;
    let size: number;
    try {
      size = measure ? Number(measure(chunk)) : 1;
    } catch (error) {
      this.error(error);
      throw error;
    }
    if (!(size >= 0 && size < Infinity))
      throw new RangeError(
        "The return value of a queuing strategy's size function must be a finite, non-NaN, non-negative number",
      );
    super.enqueueIntoQueue(chunk);
    this.sizes.add(size);
    this.load += size;
  }

  protected override dequeueFromQueue(): T {
    // Rounding could take the sum below zero.
    this.load = Math.max(0, this.load - this.sizes.take());
    return super.dequeueFromQueue();
  }

  protected override resetQueue(): void {
    super.resetQueue();
    this.sizes.clear();
  }
}

/** A stream of what `source` enqueues. */
export function newReadableStream<T>(
  source: types.ReadableStreamUnderlyingSource<T> = {},
  strategy: types.ReadableStreamStrategy<T> = {},
): types.ReadableStream<T> {
  assertLacks(source, 'liteImpl', ['type', 'autoAllocateChunkSize']);
  const stream = new ReadableStream<T>();
  const controller = new ReadableStreamDefaultController(stream, source, strategy);
  controller.start(() => source.start?.(controller));
  return stream;
}
