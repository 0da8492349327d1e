/** @fileoverview What the two stand-ins for typed arrays share. */

/** A fixed number of numbers. */
export class NumberList implements ArrayLike<number> {
  [index: number]: number;
  length: number;

  /** Takes a length, or numbers to copy. */
  constructor(from: number | ArrayLike<number> | ArrayBuffer) {
    const items = from as ArrayLike<number>;
    this.length = items.length ?? from;
    for (let at = 0; at < this.length; at++) this[at] = items[at] || 0;
  }

  /** Copies as many of `items` as fit, from the index `start` on. */
  set(items: ArrayLike<number>, start?: number): void {
    const first = start || 0;
    const count = Math.min(items.length, this.length - first);
    for (let at = 0; at < count; at++) this[first + at] = items[at];
  }

  /** The numbers, with commas between them. */
  toString(): string {
    return Array.prototype.join.call(this);
  }
}
