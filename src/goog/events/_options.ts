/** @fileoverview Reads the last argument of `addEventListener`. */

/** Tells whether a flag or an options object asks for the capture phase. */
export function isCapture(options: any): boolean {
  return !!(options && (typeof options !== 'object' || (options as EventListenerOptions).capture));
}
