/** @fileoverview The queue of a stream's chunks and reads. */

/** Adds and takes in amortized constant time. */
export class Fifo<T> {
  private incoming: T[] = [];
  /** The oldest items, last first. */
  private outgoing: T[] = [];

  isEmpty(): boolean {
    return !this.incoming.length && !this.outgoing.length;
  }

  add(item: T): void {
    this.incoming.push(item);
  }

  /** The queue must not be empty. */
  take(): T {
    if (!this.outgoing.length) this.outgoing = this.incoming.splice(0).reverse();
    return this.outgoing.pop()!;
  }

  clear(): void {
    this.incoming = [];
    this.outgoing = [];
  }
}
