import {after, cases, rounded} from './cases.js';
import {point, roundings} from './shapes.js';

describe('goog.math.Coordinate', () => {
  const Coordinate = goog.math.Coordinate;
  cases([
    ['is at the origin by default', () => ({...point()}), {x: 0, y: 0}],
    ['clones and prints', () => `${point(1, 2).clone()}`, '(1, 2)'],
    [
      'equals only a Coordinate',
      () => [point(1, 2), point(1, 3), {x: 1, y: 2}].map((p) => point(1, 2).equals(p)),
      [true, false, false],
    ],
    [
      'compares with null',
      () => [Coordinate.equals(null, null), Coordinate.equals(point(), null)],
      [true, false],
    ],
    [
      'measures distances',
      () =>
        [Coordinate.distance, Coordinate.squaredDistance].map((f) => f(point(1, 1), point(4, 5))),
      [5, 25],
    ],
    [
      'has polar parts',
      () => [Coordinate.magnitude(point(3, 4)), Coordinate.azimuth(point(0, -1))],
      [5, 270],
    ],
    [
      'adds and subtracts',
      () => [Coordinate.sum, Coordinate.difference].map((f) => f(point(5, 7), point(1, 2))),
      [point(6, 9), point(4, 5)],
    ],
    ['rounds', () => roundings(() => point(1.2, 2.7)), [point(2, 3), point(1, 2), point(1, 3)]],
    [
      'moves',
      () => point().translate(1).translate(10, 20).translate(point(100, 100)),
      point(111, 120),
    ],
    ['scales', () => point(1, 1).scale(2).scale(3, 0), point(6, 0)],
    [
      'turns about a pivot',
      () => rounded(Object.values(after(point(2, 1), (p) => p.rotateDegrees(90, point(1, 1))))),
      [1, 2],
    ],
    [
      'turns about the origin',
      () => rounded(Object.values(after(point(2, 1), (p) => p.rotateRadians(Math.PI)))),
      [-2, -1],
    ],
  ]);
});
