/** @fileoverview Replaces `Math.random`. */

/** Gives the function that undoes it. */
export function stubRandom(next: () => number): () => void {
  const real = Math.random;
  Math.random = next;
  return () => {
    Math.random = real;
  };
}
