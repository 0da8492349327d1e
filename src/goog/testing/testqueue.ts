/**
 * @fileoverview What happened during a test, in order.
 * @provide goog.testing.TestQueue = TestQueue
 */

/** A queue from which it is an error to take too much. */
export class TestQueue {
  private readonly waiting: any[] = [];

  /** Adds an item at the end. */
  enqueue(item: any): void {
    this.waiting.push(item);
  }

  /** Tells whether nothing is left. */
  isEmpty(): boolean {
    return !this.waiting.length;
  }

  /** Takes the first item. If there is none, the error has `comment`. */
  dequeue(comment?: string): any {
    if (this.isEmpty()) throw new Error(`Handler is empty: ${comment}`);
    return this.waiting.shift();
  }
}
