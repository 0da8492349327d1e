/**
 * @fileoverview A first-in, first-out queue.
 * @provide goog.structs.Queue = Queue
 */

/** Adds at the back and takes from the front, both in amortized constant time. */
export class Queue<T> {
  private slots: any[] = [];
  /** The slots before this are spent. */
  private front = 0;

  constructor() {}

  /** Adds `value` at the back. */
  enqueue(value: T): void {
    this.slots.push(value);
  }

  /** Takes the value at the front; undefined if there is none. */
  dequeue(): T {
    const value = this.slots[this.front];
    if (this.front < this.slots.length) this.slots[this.front++] = undefined;
    if (this.front > 32 && this.front * 2 >= this.slots.length) {
      this.slots = this.slots.slice(this.front);
      this.front = 0;
    }
    return value;
  }

  /** The value at the front; undefined if there is none. */
  peek(): T {
    return this.slots[this.front];
  }

  /** The number of values. */
  getCount(): number {
    return this.slots.length - this.front;
  }

  /** Tells whether there are no values. */
  isEmpty(): boolean {
    return this.slots.length === this.front;
  }

  /** Removes all values. */
  clear(): void {
    this.slots = [];
    this.front = 0;
  }

  /** Tells whether `value` is waiting. */
  contains(value: T): boolean {
    return this.slots.indexOf(value, this.front) >= 0;
  }

  /** Removes the occurrence of `value` nearest the front, and tells whether there was one. */
  remove(value: T): boolean {
    const at = this.slots.indexOf(value, this.front);
    if (at >= 0) this.slots.splice(at, 1);
    return at >= 0;
  }

  /** The values, from the front. */
  getValues(): T[] {
    return this.slots.slice(this.front);
  }
}
