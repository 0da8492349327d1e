/**
 * @fileoverview Tridiagonal systems of equations, by the Thomas algorithm.
 * @provide goog.math.tdma
 */

/**
 * Solves Ax = `right`, where A has these three diagonals, of which the outer two are one shorter.
 * Gives x, in `result` if there is one. There is no pivoting, so A should be diagonally dominant.
 */
export function solve(
  below: number[],
  diagonal: number[],
  above: number[],
  right: number[],
  result?: number[] | null,
): number[] {
  const size = diagonal.length;
  const pivots = diagonal.slice();
  const solution = right.slice();
  for (let row = 0; row + 1 < size; row++) {
    const factor = below[row] / pivots[row];
    pivots[row + 1] -= factor * above[row];
    solution[row + 1] -= factor * solution[row];
  }
  for (let row = size; row-- > 0;) {
    solution[row] /= pivots[row];
    if (row) solution[row - 1] -= above[row - 1] * solution[row];
    if (result) result[row] = solution[row];
  }
  return result || solution;
}
