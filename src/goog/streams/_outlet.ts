/** @fileoverview The state that a stream, its controller and its reader share. */

import {NativeResolver} from '../promise/nativeresolver.js';
import {Fifo} from './_fifo.js';

/** A promise whose rejection need not be handled. */
function quietResolver(): NativeResolver<undefined> {
  const resolver = new NativeResolver<undefined>();
  resolver.promise.catch(() => {});
  return resolver;
}

/** The consumer's end of a stream: the lock, the reads that wait, and the outcome. */
export class Outlet<T> {
  isOpen = true;
  hasFailed = false;
  failure: unknown = undefined;
  /** The `closed` promise of the reader that holds the lock. */
  holder: NativeResolver<undefined> | null = null;
  readonly waiting = new Fifo<NativeResolver<IteratorResult<T>>>();
  /** Set by the controller: answers a read while the stream is open. */
  supply!: () => Promise<IteratorResult<T>>;
  /** Set by a controller that can: tells the source that no more is wanted. */
  abandon!: (reason: unknown) => Promise<unknown>;

  /** Takes the lock, and gives the new reader's `closed` promise. */
  lock(): Promise<undefined> {
    if (this.holder)
      throw new TypeError(
        'ReadableStreamReader constructor can only accept readable streams that are not yet locked to a reader',
      );
    const holder = (this.holder = quietResolver());
    if (!this.isOpen) this.announce();
    return holder.promise;
  }

  /** Frees the lock, and gives what the reader's `closed` promise is from now on. */
  unlock(): Promise<undefined> {
    if (!this.waiting.isEmpty())
      throw new TypeError(
        'Cannot release a readable stream reader when it still has outstanding read() calls that have not yet settled',
      );
    const closed = this.isOpen ? this.holder! : quietResolver();
    closed.reject(releasedError("monitor the stream's state"));
    this.holder = null;
    return closed.promise;
  }

  read(): Promise<IteratorResult<T>> {
    if (this.hasFailed) return Promise.reject(this.failure);
    return this.isOpen ? this.supply() : Promise.resolve(end<T>());
  }

  cancel(reason: unknown): Promise<undefined> {
    if (this.hasFailed) return Promise.reject(this.failure);
    if (!this.isOpen) return Promise.resolve(undefined);
    this.close();
    return this.abandon(reason).then(() => undefined);
  }

  close(): void {
    this.isOpen = false;
    this.announce();
  }

  fail(failure: unknown): void {
    this.hasFailed = true;
    this.failure = failure;
    this.close();
  }

  private announce(): void {
    while (!this.waiting.isEmpty()) {
      const read = this.waiting.take();
      if (this.hasFailed) read.reject(this.failure);
      else read.resolve(end<T>());
    }
    if (this.hasFailed) this.holder?.reject(this.failure);
    else this.holder?.resolve();
  }
}

function end<T>(): IteratorResult<T> {
  return {value: undefined, done: true};
}

/** For the use of a reader that has given up its lock. */
export function releasedError(use: string): TypeError {
  return new TypeError(
    `This readable stream reader has been released and cannot be used to ${use}`,
  );
}
