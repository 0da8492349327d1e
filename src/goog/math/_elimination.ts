/** @fileoverview Row reduction and determinants, on arrays of rows. */

/** The greatest size whose determinant is found with no division, and so is exact for small integers. */
const MAX_EXPANDED = 12;

/** A pivot this much smaller than another in its column would cost half the digits. */
const NEGLIGIBLE = 1e-8;

/** The row from `from` on that has the greatest magnitude in `column`. */
function largestIn(rows: number[][], column: number, from: number): number {
  let best = from;
  for (let at = from + 1; at < rows.length; at++) {
    if (Math.abs(rows[at][column]) > Math.abs(rows[best][column])) best = at;
  }
  return best;
}

/** Moves row `from` up to `to`, scales it to have 1 in `column`, and clears the rest of that column. */
function pivot(rows: number[][], from: number, to: number, column: number): void {
  const lead = rows[from];
  rows[from] = rows[to];
  rows[to] = lead;
  for (let at = column, divisor = lead[column]; at < lead.length; at++) lead[at] /= divisor;
  rows.forEach((row) => {
    if (row == lead) return;
    for (let at = column, factor = row[column]; at < row.length; at++) row[at] -= factor * lead[at];
  });
}

/** Brings `rows` to reduced row echelon form, by Gauss–Jordan elimination. */
export function reduce(rows: number[][]): void {
  for (let rank = 0, column = 0; rank < rows.length && column < rows[0].length; column++) {
    const floor = Math.abs(rows[largestIn(rows, column, rank)][column]) * NEGLIGIBLE;
    let from = rank;
    while (from < rows.length && (rows[from][column] == 0 || Math.abs(rows[from][column]) < floor))
      from++;
    if (from < rows.length) pivot(rows, from, rank++, column);
  }
}

/** Laplace expansion, which finds each minor of the last rows once. Its index has a bit for each of its columns. */
function expand(rows: number[][]): number {
  const size = rows.length;
  const minors = [1];
  for (let columns = 1; columns < 1 << size; columns++) {
    let top = size;
    for (let left = columns; left; left &= left - 1) top--;
    let sum = 0;
    for (let column = 0, sign = 1; column < size; column++) {
      if (!(columns & (1 << column))) continue;
      sum += sign * rows[top][column] * minors[columns ^ (1 << column)];
      sign = -sign;
    }
    minors.push(sum);
  }
  return minors.pop()!;
}

/** The determinant of a square matrix. */
export function determinantOf(rows: number[][]): number {
  if (rows.length <= MAX_EXPANDED) return expand(rows);
  const copy = rows.map((row) => row.slice());
  let product = 1;
  for (let column = 0; column < copy.length; column++) {
    const from = largestIn(copy, column, column);
    if (copy[from][column] == 0) return 0;
    product *= from == column ? copy[from][column] : -copy[from][column];
    pivot(copy, from, column, column);
  }
  return product;
}
