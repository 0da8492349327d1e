import {rounded} from './cases.js';

describe('goog.math.tdma', () => {
  it('solves a system, into a given array, and leaves its input', () => {
    const [diagonal, right, result] = [[2, 3, 4], [4, 10, 14], []];
    expect(goog.math.tdma.solve([1, 1], diagonal, [1, 1], right, result)).toBe(result);
    expect([rounded(result), diagonal, right]).toEqual([
      [1, 2, 3],
      [2, 3, 4],
      [4, 10, 14],
    ]);
  });
});
