/** @fileoverview Marks a computation that the compiler and bundlers may drop. */

/** Gives `make()`. If nothing uses the result, the call is dropped, whatever `make` seems to do. */
export function pure<T>(make: () => T): T {
  return make();
}
