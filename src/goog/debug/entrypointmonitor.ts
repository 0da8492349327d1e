/**
 * @fileoverview What `goog.debug.entryPointRegistry` applies to entry points.
 * @provide goog.debug.EntryPointMonitor = EntryPointMonitor
 */

/** Wraps the functions that the browser calls, for example to catch their errors. */
export interface EntryPointMonitor {
  /** Gives a function that watches over calls of `entryPoint`. */
  wrap(entryPoint: Function): Function;
  /** Undoes `wrap`. A function that this monitor did not wrap comes back as it is. */
  unwrap(entryPoint: Function): Function;
}
