/** @fileoverview The limit of the platform's timers, apart so that using it does not load `goog.Timer`. */

/** The longest delay that `setTimeout` takes. It runs a longer one at once. */
export const MAX_DELAY: number = 2 ** 31 - 1;
