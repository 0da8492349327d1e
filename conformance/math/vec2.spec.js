import {cases} from './cases.js';
import {partsOf} from './shapes.js';

describe('goog.math.Vec2', () => {
  const Vec2 = goog.math.Vec2;
  const vec = (x, y) => new Vec2(x, y);
  const point = new goog.math.Coordinate(3, 4);
  cases([
    [
      'is a Coordinate, but equals only a Vec2',
      () => [
        vec(3, 4).clone() instanceof goog.math.Coordinate,
        vec(3, 4).equals(point),
        vec(3, 4).equals(Vec2.fromCoordinate(point)),
      ],
      [true, false, true],
    ],
    [
      'has a length',
      () => [vec(3, 4).magnitude(), vec(3, 4).squaredMagnitude(), partsOf(vec(3, 4).normalize())],
      [5, 25, [0.6, 0.8]],
    ],
    [
      'changes in place',
      () => vec(1, 2).add(vec(3, 3)).subtract(vec(1, 1)).scale(2).invert(),
      vec(-6, -8),
    ],
    [
      'turns',
      () =>
        [vec(2, 1).rotate(Math.PI / 2), Vec2.rotateAroundPoint(vec(2, 1), vec(1, 1), Math.PI)].map(
          partsOf,
        ),
      [
        [-1, 2],
        [0, 1],
      ],
    ],
    [
      'combines two',
      () =>
        ['sum', 'difference', 'dot', 'determinant', 'distance', 'squaredDistance', 'equals'].map(
          (name) => Vec2[name](vec(4, 6), vec(1, 2)),
        ),
      [vec(5, 8), vec(3, 4), 16, 2, 5, 25, false],
    ],
    [
      'makes scaled and mixed copies',
      () => [Vec2.rescaled(point, 2), Vec2.rescaled(point, 2, 3), Vec2.lerp(point, vec(5, 8), 0.5)],
      [vec(6, 8), vec(6, 12), vec(4, 6)],
    ],
  ]);

  it('draws from the unit disc and its edge', () => {
    spyOn(Math, 'random').and.returnValue(0.25);
    expect([Vec2.random(), Vec2.randomUnit()].map(partsOf)).toEqual([
      [0, 0.5],
      [0, 1],
    ]);
  });
});
