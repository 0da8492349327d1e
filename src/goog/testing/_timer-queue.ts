/** @fileoverview The timers that wait on a mock clock. */

export interface MockTimer {
  id: number;
  dueAt: number;
  /** The time between the runs of an interval, or null for a timeout. */
  period: number | null;
  fire: () => void;
}

/** Puts `timer` into `queue`, whose last is the next to fire. Of two that are due together, the older goes first. */
export function enqueue(queue: MockTimer[], timer: MockTimer): void {
  let low = 0;
  for (let high = queue.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (queue[middle].dueAt > timer.dueAt) low = middle + 1;
    else high = middle;
  }
  queue.splice(low, 0, timer);
}
