import {itWithAsserts} from '../../support/spec.js';
import {after, cases, rounded} from '../cases.js';

describe('goog.math.interpolator', () => {
  const {Linear1, Spline1, Pchip1} = goog.math.interpolator;
  const through = (Type, xs, ys) => after(new Type(), (curve) => curve.setData(xs, ys));
  const at = (curve, ...xs) => rounded(xs.map((x) => curve.interpolate(x)));
  cases([
    [
      'gives NaN with no points',
      () =>
        [new Linear1(), new Spline1(), through(Pchip1, [], [])].map((curve) =>
          curve.interpolate(1),
        ),
      [NaN, NaN, NaN],
    ],
    [
      'gives a constant with one point',
      () => [Linear1, Spline1].map((Type) => through(Type, [1], [7]).interpolate(5)),
      [7, 7],
    ],
    [
      'Linear1 extends its outer lines',
      () => at(through(Linear1, [0, 2, 3], [0, 2, 6]), -1, 1, 2.5, 4),
      [-1, 1, 4, 10],
    ],
    [
      'Spline1 makes a parabola of three points',
      () => at(through(Spline1, [0, 1, 3], [0, 1, 9]), 2, 4),
      [4, 16],
    ],
    [
      'Spline1 reproduces a cubic',
      () => at(through(Spline1, [0, 1, 3, 4, 6], [0, 1, 27, 64, 216]), -1, 2, 5),
      [-1, 8, 125],
    ],
    [
      'Pchip1 does not overshoot a step',
      () => at(through(Pchip1, [0, 1, 2, 3], [0, 0, 1, 1]), 0.5, 1.5, 2.5),
      [0, 0.5, 1],
    ],
    [
      'takes typed arrays',
      () =>
        [Linear1, Spline1, Pchip1].map((Type) =>
          at(through(Type, Int32Array.of(0, 2, 4, 8), Int32Array.of(0, 1, 2, 4)), 3),
        ),
      [[1.5], [1.5], [1.5]],
    ],
    [
      'inverts',
      () =>
        [Linear1, Spline1].map((Type) =>
          through(Type, [0, 1], [10, 20]).getInverse().interpolate(15),
        ),
      [0.5, 0.5],
    ],
  ]);

  itWithAsserts('needs a y for each x', () => {
    expect(() => through(Spline1, [1], [])).toThrowError(/same length/);
  });
});
