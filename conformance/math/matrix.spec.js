import {difference} from '../support/spec.js';
import {after, cases, rounded} from './cases.js';

describe('goog.math.Matrix', () => {
  const Matrix = goog.math.Matrix;
  const of = (...rows) => new Matrix(rows);
  const sample = () => of([1, 2], [3, 4]);
  const rowsOf = (matrix) => rounded(matrix.toArray());
  cases([
    [
      'is made of zeros',
      () => [new Matrix(1, 2), new Matrix(new goog.math.Size(1, 2))].map(rowsOf),
      [[[0, 0]], [[0], [0]]],
    ],
    [
      'has an identity',
      () => rowsOf(Matrix.createIdentityMatrix(2)),
      [
        [1, 0],
        [0, 1],
      ],
    ],
    [
      'knows a valid array',
      () => [[[1], [2]], [], [[]], [[1], [2, 3]], [['1']], [1]].map(Matrix.isValidArray),
      [true, false, false, false, false, false],
    ],
    [
      'knows its size',
      () => [`${of([1, 2]).getSize()}`, of([1, 2]).isSquare()],
      ['(2 x 1)', false],
    ],
    [
      'gets and sets entries',
      () => [1, 2].map((row) => after(sample(), (m) => m.setValueAt(1, 0, 9)).getValueAt(row, 0)),
      [9, null],
    ],
    [
      'visits row by row',
      () =>
        after([], (seen) =>
          Matrix.forEach(
            sample(),
            function (value, row, column) {
              this.push(`${value}@${row}${column}`);
            },
            seen,
          ),
        ),
      ['1@00', '2@01', '3@10', '4@11'],
    ],
    [
      'maps',
      () => rowsOf(Matrix.map(sample(), (value, row) => value * row)),
      [
        [0, 0],
        [3, 4],
      ],
    ],
    [
      'adds, subtracts and scales',
      () =>
        rowsOf(
          sample()
            .multiply(3)
            .add(sample())
            .subtract(of([1, 1], [1, 1])),
        ),
      [
        [3, 7],
        [11, 15],
      ],
    ],
    ['multiplies', () => rowsOf(sample().multiply(of([1], [10]))), [[21], [43]]],
    [
      'grows and transposes',
      () =>
        rowsOf(
          of([1])
            .appendColumns(of([2]))
            .appendRows(of([3, 4]))
            .getTranspose(),
        ),
      [
        [1, 3],
        [2, 4],
      ],
    ],
    [
      'compares within a tolerance',
      () => [
        of([1]).equals(of([1 + 1e-7])),
        of([1]).equals(of([2])),
        of([1]).equals(of([2]), 1),
        of([1]).equals(sample()),
      ],
      [true, false, true, false],
    ],
    [
      'has a determinant',
      () => [of([7]), sample(), of([2, 0, 1], [1, 3, 2], [1, 1, 4])].map((m) => m.getDeterminant()),
      [7, -2, 18],
    ],
    [
      'has an inverse or null',
      () => [rowsOf(sample().getInverse()), of([1, 2], [2, 4]).getInverse(), of([0]).getInverse()],
      [
        [
          [-2, 1],
          [1.5, -0.5],
        ],
        null,
        null,
      ],
    ],
    [
      'reduces',
      () => rowsOf(of([0, 0, 2, 4], [0, 3, 3, 3]).getReducedRowEchelonForm()),
      [
        [0, 1, 0, -1],
        [0, 0, 1, 2],
      ],
    ],
    ['prints in columns', () => `${of([1, -20], [3, 4])}`, '[   1 -20 ]\n[   3   4 ]\n'],
  ]);

  it('refuses sizes that do not fit', () => {
    const wide = of([1, 2, 3]);
    for (const name of ['add', 'subtract', 'multiply', 'appendRows', 'appendColumns'])
      expect(() => sample()[name](wide)).toThrowError(/matri/i);
    for (const name of ['getDeterminant', 'getInverse'])
      expect(() => wide[name]()).toThrowError(/square matrix/);
    expect(() => wide.setValueAt(1, 0, 0)).toThrowError(/\(1,0\) in size \(1,3\)/);
    expect(() => new Matrix(0, 1)).toThrowError(/Invalid argument/);
  });

  difference(
    'shared-state',
    'A `goog.math.Matrix` shares no rows with its source, and reducing it leaves it unchanged',
    () => {
      const rows = [
        [1, 2],
        [3, 4],
      ];
      new Matrix(new Matrix(rows)).setValueAt(0, 0, 9);
      return [rows[0][0], after(sample(), (m) => m.getReducedRowEchelonForm()).getValueAt(1, 1)];
    },
    {original: [9, 1], ours: [1, 4]},
  );

  difference(
    'linear-time',
    'The determinant of a `goog.math.Matrix` does not take a step for each permutation',
    () => {
      let reads = 0;
      const matrix = new Matrix(7, 7);
      for (const row of matrix.toArray()) row.fill({valueOf: () => ++reads && 1});
      return [matrix.getDeterminant(), reads < 5040];
    },
    {original: [0, false], ours: [0, true]},
  );

  difference(
    'numbers',
    '`goog.math.Matrix` does not divide by a negligible pivot',
    () => rowsOf(of([1e-20, 1], [1, 1]).getInverse()),
    {
      original: [
        [0, 1],
        [1, 0],
      ],
      ours: [
        [-1, 1],
        [1, 0],
      ],
    },
  );

  difference(
    'plain-fault',
    '`goog.math.Matrix.isValidArray` refuses ragged rows of which the first is empty',
    () => Matrix.isValidArray([[], [1]]),
    {original: true, ours: false},
  );
});
