import {cases} from './cases.js';
import {partsOf} from './shapes.js';

describe('goog.math.Vec3', () => {
  const Vec3 = goog.math.Vec3;
  const vec = (...parts) => new Vec3(...parts);
  cases([
    [
      'is made from a point, and clones',
      () =>
        Vec3.fromCoordinate3(new goog.math.Coordinate3(1, 2, 3))
          .clone()
          .equals(vec(1, 2, 3)),
      true,
    ],
    [
      'has a length',
      () => [vec(2, 3, 6).magnitude(), vec(2, 3, 6).squaredMagnitude(), vec(0, 0, 4).normalize()],
      [7, 49, vec(0, 0, 1)],
    ],
    [
      'changes in place',
      () =>
        vec(1, 2, 3)
          .add(vec(3, 3, 3))
          .subtract(vec(1, 1, 1))
          .scale(2)
          .invert(),
      vec(-6, -8, -10),
    ],
    [
      'combines two',
      () =>
        ['sum', 'difference', 'dot', 'cross', 'distance', 'squaredDistance', 'equals'].map((name) =>
          Vec3[name](vec(3, 4, 7), vec(1, 1, 1)),
        ),
      [vec(4, 5, 8), vec(2, 3, 6), 14, vec(-3, 4, -1), 7, 49, false],
    ],
    [
      'makes scaled and mixed copies',
      () => [Vec3.rescaled(vec(1, 2, 3), 2), Vec3.lerp(vec(1, 1, 1), vec(3, 5, 7), 0.5)],
      [vec(2, 4, 6), vec(2, 3, 4)],
    ],
  ]);

  it('draws from the unit ball and its surface', () => {
    spyOn(Math, 'random').and.returnValue(0.25);
    expect([Vec3.random(), Vec3.randomUnit()].map(partsOf)).toEqual([
      [0, 0.25, 0],
      [0, 1, 0],
    ]);
  });
});
