/**
 * @fileoverview A list that keeps only its newest values.
 * @provide goog.structs.CircularBuffer = CircularBuffer
 */

/** Once it is full, each new value replaces the oldest. Index 0 is the oldest. */
export class CircularBuffer<T> {
  private readonly capacity: number;
  private slots: T[] = [];
  private oldest = 0;

  /** The capacity is 100 by default. */
  constructor(capacity?: number) {
    this.capacity = capacity || 100;
  }

  /** Adds `value`, and gives the value that had to go, if any. */
  add(value: T): T | undefined {
    if (this.slots.length < this.capacity) {
      this.slots.push(value);
      return undefined;
    }
    const dropped = this.slots[this.oldest];
    this.slots[this.oldest] = value;
    this.oldest = (this.oldest + 1) % this.capacity;
    return dropped;
  }

  /** The value at `index`. Throws past the end. */
  get(index: number): T {
    return this.slots[this.slotOf(index)];
  }

  /** Replaces the value at `index`. Throws past the end. */
  set(index: number, value: T): void {
    this.slots[this.slotOf(index)] = value;
  }

  /** The newest value, or null. */
  getLast(): T | null {
    return this.getCount() ? this.get(this.getCount() - 1) : null;
  }

  /** The number of values. */
  getCount(): number {
    return this.slots.length;
  }

  /** Tells whether there are no values. */
  isEmpty(): boolean {
    return !this.slots.length;
  }

  /** Removes all values. */
  clear(): void {
    this.slots = [];
    this.oldest = 0;
  }

  /** The values, oldest first. */
  getValues(): T[] {
    return this.getNewestValues(this.getCount());
  }

  /** The last `count` values at most, oldest first. */
  getNewestValues(count: number): T[] {
    const values = [];
    const end = this.getCount();
    for (let at = Math.max(0, end - count); at < end; at++) values.push(this.get(at));
    return values;
  }

  /** The indexes. */
  getKeys(): number[] {
    return Array.from({length: this.getCount()}, (_value, at) => at);
  }

  /** Tells whether `index` is below the count. */
  containsKey(index: number): boolean {
    return index < this.getCount();
  }

  /** Tells whether some value is `==` to `value`. */
  containsValue(value: T): boolean {
    for (let at = 0, end = this.getCount(); at < end; at++) if (this.get(at) == value) return true;
    return false;
  }

  private slotOf(index: number): number {
    if (index >= this.slots.length) throw new Error('Out of bounds exception');
    return (this.oldest + Number(index)) % this.capacity;
  }
}
