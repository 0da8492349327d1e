import {difference} from '../support/spec.js';
import {after, cases} from './cases.js';
import {partsOf} from './shapes.js';

describe('goog.math.Bezier', () => {
  const arch = () => new goog.math.Bezier(0, 0, 0, 8, 8, 8, 8, 0);
  const pointsAfter = (change) => partsOf(after(arch(), change));
  cases([
    [
      'clones and compares',
      () =>
        [arch().clone(), after(arch(), (curve) => curve.flip())].map((other) =>
          arch().equals(other),
        ),
      [true, false],
    ],
    [
      'gives its points',
      () => [partsOf(arch().getPoint(0.5)), arch().getPointX(0.25), arch().getPointY(1)],
      [[4, 6], 1.25, 0],
    ],
    [
      'keeps its first half',
      () => pointsAfter((curve) => curve.subdivideLeft(0.5)),
      [0, 0, 0, 4, 2, 6, 4, 6],
    ],
    [
      'keeps its second half',
      () => pointsAfter((curve) => curve.subdivideRight(0.5)),
      [4, 6, 6, 6, 8, 4, 8, 0],
    ],
    [
      'keeps a middle part',
      () => pointsAfter((curve) => curve.subdivide(0.25, 0.75)),
      [1.25, 4.5, 2.75, 6.5, 5.25, 6.5, 6.75, 4.5],
    ],
    [
      'gives an end for an x beyond it',
      () => [-1, 9].map((x) => arch().solvePositionFromXValue(x)),
      [0, 1],
    ],
  ]);

  it('finds the y at an x', () => {
    expect(arch().solveYValueFromXValue(1.25)).toBeCloseTo(4.5, 4);
  });

  difference(
    'numbers',
    '`goog.math.Bezier` solves for x to within 1e-6 also where the curve is nearly upright',
    () => {
      const curve = new goog.math.Bezier(0, 0, 1, 0, 0, 1, 1, 1);
      const xs = Array.from({length: 99}, (_, at) => 0.495 + at / 10000);
      return xs.every(
        (x) => Math.abs(curve.getPointX(curve.solvePositionFromXValue(x)) - x) < 1e-6,
      );
    },
    {original: false, ours: true},
  );
});
