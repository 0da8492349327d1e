/**
 * @fileoverview A heap under the names of a queue.
 * @provide goog.structs.PriorityQueue = PriorityQueue
 */

import {Heap} from './heap.js';

/** Serves the lowest number first. */
export class PriorityQueue<V> extends Heap<number, V> {
  /** Adds `value`. */
  enqueue(priority: number, value: V): void {
    this.insert(priority, value);
  }

  /** Takes the most urgent value; undefined if there is none. */
  dequeue(): V {
    return this.remove();
  }
}
