import {difference} from '../support/spec.js';
import {after, cases} from './cases.js';
import {partsOf} from './shapes.js';

describe('goog.math.Line', () => {
  const line = new goog.math.Line(0, 0, 3, 4);
  cases([
    [
      'clones and compares',
      () => [line.clone(), new goog.math.Line(3, 4, 0, 0)].map((other) => line.equals(other)),
      [true, false],
    ],
    ['has a length', () => [line.getSegmentLength(), line.getSegmentLengthSquared()], [5, 25]],
    [
      'goes on past its end',
      () => [line.getInterpolatedPoint(2), line.getClosestPoint(10, 5)].map(partsOf),
      [
        [6, 8],
        [6, 8],
      ],
    ],
    [
      'stops at its end as a segment',
      () => partsOf(line.getClosestSegmentPoint(new goog.math.Coordinate(10, 5))),
      [3, 4],
    ],
  ]);

  difference(
    'numbers',
    'The closest point of a `goog.math.Line` of length 0, and the part of a `Bezier` from 1 to 1, are not NaN',
    () => [
      new goog.math.Line(1, 2, 1, 2).getClosestSegmentPoint(5, 5).x,
      after(new goog.math.Bezier(0, 0, 1, 1, 2, 2, 3, 3), (curve) => curve.subdivide(1, 1)).x3,
    ],
    {original: [NaN, NaN], ours: [1, 3]},
  );
});
