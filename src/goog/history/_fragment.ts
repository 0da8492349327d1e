/** @fileoverview Reads the part of an address that holds a token. */

/** Gives what follows the first `#` in a window's address, still escaped. */
export function fragmentOf(view: Window): string {
  return view.location.href.replace(/^[^#]*#?/, '');
}
