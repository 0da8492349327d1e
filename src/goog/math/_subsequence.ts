/** @fileoverview The longest common subsequence, by dynamic programming. */

/**
 * The most elements that both lists have in the same order. `matches(a, b)` is `==` by default.
 * `pick(indexInFirst, indexInSecond)` gives each result, by default the element of `first`.
 */
export function longestCommonSubsequence<S, T>(
  first: ArrayLike<S> | null,
  second: ArrayLike<T> | null,
  matches?: Function | null,
  pick?: Function | null,
): Array<S | T> {
  const isMatch = (row: number, column: number): boolean =>
    matches ? matches(first![row], second![column]) : (first![row] as unknown) == second![column];
  const rows = first!.length;
  const columns = second!.length;

  // Cell (row, column) has the best length for the prefixes of those lengths.
  const stride = columns + 1;
  const best = new Int32Array((rows + 1) * stride);
  for (let row = 0; row < rows; row++) {
    for (let column = 0, cell = row * stride; column < columns; column++, cell++) {
      best[cell + stride + 1] = isMatch(row, column)
        ? best[cell] + 1
        : Math.max(best[cell + 1], best[cell + stride]);
    }
  }

  const backwards: Array<S | T> = [];
  for (let row = rows - 1, column = columns - 1; row >= 0 && column >= 0;) {
    const cell = row * stride + column;
    if (isMatch(row, column)) {
      backwards.push(pick ? pick(row, column) : first![row]);
      row--;
      column--;
    } else if (best[cell + 1] > best[cell + stride]) row--;
    else column--;
  }
  return backwards.reverse();
}
