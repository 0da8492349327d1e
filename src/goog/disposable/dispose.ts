/**
 * @fileoverview Disposing of a value of any type.
 * @provide goog.dispose = dispose
 */

/** Calls the `dispose` method of `value`, if it has one. */
export function dispose(value: any): void {
  if (typeof value?.dispose === 'function') value.dispose();
}
