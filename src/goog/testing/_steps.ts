/** @fileoverview Work that runs without a break until it has to wait. An async function would break at every step. */

/** What such work yields: a function that calls `resume` when the wait is over. */
export type Wait = (resume: () => void) => void;

/**
 * Runs `steps` up to its first wait, and on from there when that ends.
 * @closure param {?} steps
 */
export function drive(steps: Iterator<Wait, unknown>): void {
  const next = steps.next();
  if (!next.done) next.value(() => drive(steps));
}

/** Calls users' code. Stack traces are cut off at this function's name. */
export function callTestCode(code: () => unknown, self: object): unknown {
  return code.call(self);
}
