/** @fileoverview A private file with two users. */

export function shared(): number {
  return 100;
}
