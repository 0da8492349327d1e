import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {agreeOnMembers, instance, numbers} from './calls.js';

describe('goog.math.Matrix', () => {
  const table = (height, width) =>
    fc.array(fc.tuple(...numbers(width)), {minLength: height, maxLength: height});
  const size = fc.integer({min: 1, max: 3});
  const matrix = instance(
    'Matrix',
    fc.tuple(size, size).chain((sizes) => table(...sizes)),
  );
  const square = instance(
    'Matrix',
    fc.integer({min: 1, max: 5}).chain((n) => table(n, n)),
  );
  const options = {owner: (lib) => lib.math.Matrix, parts: String};
  agreeOnMembers(matrix, {
    ...options,
    methods: {'add subtract multiply appendRows appendColumns equals getTranspose': [matrix]},
  });
  agreeOnMembers(square, {...options, methods: {getDeterminant: []}});

  agree('getInverse agrees', [size.chain((n) => table(n, n))], (lib, rows) => {
    const dominant = rows.map((row, at) => row.with(at, 30));
    return `${new lib.math.Matrix(dominant).getInverse()}`;
  });

  // The original would take 42! steps.
  it('finds the determinant of a large matrix, in ours', () => {
    const reversal = ours.math.Matrix.map(new ours.math.Matrix(42, 42), (_, row, column) =>
      row + column > 40 ? 2 : 0,
    );
    expect(reversal.getDeterminant()).toBe(-(2 ** 42));
    expect(new ours.math.Matrix(20, 20).getDeterminant()).toBe(0);
  });
});
