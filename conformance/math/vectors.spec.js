import {difference} from '../support/spec.js';
import {after, cases, rounded} from './cases.js';

const partsOf = (value) => rounded(Object.values(value));

describe('goog.math.Coordinate3', () => {
  const Coordinate3 = goog.math.Coordinate3;
  const point = (...parts) => new Coordinate3(...parts);
  cases([
    ['clones and prints', () => `${point(1, 2).clone()}`, '(1, 2, 0)'],
    ['converts to and from an array', () => Coordinate3.fromArray([1, 2]).toArray(), [1, 2, 0]],
    [
      'compares',
      () => [point(), point(0, 0, 1), null].map((p) => Coordinate3.equals(point(), p)),
      [true, false, false],
    ],
    [
      'subtracts and measures',
      () =>
        [Coordinate3.difference, Coordinate3.distance, Coordinate3.squaredDistance].map((f) =>
          f(point(3, 4, 7), point(1, 1, 1)),
        ),
      [point(2, 3, 6), 7, 49],
    ],
  ]);

  it('refuses four parts', () => {
    expect(() => Coordinate3.fromArray([1, 2, 3, 4])).toThrowError(/length 3/);
  });
});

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

describe('goog.math.AffineTransform', () => {
  const Transform = goog.math.AffineTransform;
  const sample = () => new Transform(1, 2, 3, 4, 5, 6);
  const entriesOf = (map) =>
    rounded(
      ['getScaleX', 'getShearY', 'getShearX', 'getScaleY', 'getTranslateX', 'getTranslateY'].map(
        (name) => map[name](),
      ),
    );

  for (const [name, args, alone, first, last] of [
    ['Scale', [2, 3], [2, 0, 0, 3, 0, 0], [2, 4, 9, 12, 5, 6], [2, 6, 6, 12, 10, 18]],
    ['Translate', [2, 3], [1, 0, 0, 1, 2, 3], [1, 2, 3, 4, 16, 22], [1, 2, 3, 4, 7, 9]],
    ['Shear', [2, 3], [1, 3, 2, 1, 0, 0], [10, 14, 5, 8, 5, 6], [5, 5, 11, 13, 17, 21]],
    [
      'Rotate',
      [Math.PI / 2, 1, 0],
      [0, 1, -1, 0, 1, -1],
      [3, 4, -1, -2, 3, 4],
      [-2, 1, -4, 3, -5, 4],
    ],
  ]) {
    it(`${name} works alone, first and last`, () => {
      const step = Transform[`get${name}Instance`](...args);
      const maps = [
        step,
        sample()[name.toLowerCase()](...args),
        sample().concatenate(step),
        sample()[`pre${name}`](...args),
        sample().preConcatenate(step),
      ];
      expect(maps.map(entriesOf)).toEqual([alone, first, first, last, last]);
    });
  }

  cases([
    [
      'copies and prints',
      () => `${new Transform().copyFrom(sample()).clone()}`,
      'matrix(1,2,3,4,5,6)',
    ],
    [
      'compares',
      () => [sample(), new Transform(), null].map((other) => sample().equals(other)),
      [true, false, false],
    ],
    [
      'maps points between offsets',
      () => after([9], (target) => sample().transform([9, 9, 1, 0, 0, 1], 2, target, 1, 2)),
      [9, 6, 8, 8, 10],
    ],
    [
      'is undone by its inverse',
      () => [
        sample().getDeterminant(),
        sample().isIdentity(),
        sample().createInverse().concatenate(sample()).isIdentity(),
      ],
      [-2, false, true],
    ],
    [
      'has no inverse if flat or infinite',
      () =>
        [sample(), sample().scale(0, 1), sample().preTranslate(Infinity, 0)].map((map) =>
          map.isInvertible(),
        ),
      [true, false, false],
    ],
  ]);

  it('needs six numbers', () => {
    expect(() => new Transform(1, 2)).toThrowError('Insufficient matrix parameters');
    expect(() => sample().setTransform(1, 2, 3, 4, 5, '6')).toThrowError(
      'Invalid transform parameters',
    );
  });

  difference(
    'shared-state',
    'A `goog.math.AffineTransform` can be concatenated with itself',
    () => entriesOf(after(sample(), (map) => map.concatenate(map))),
    {
      original: [7, 22, 15, 46, 28, 86],
      ours: [7, 10, 15, 22, 28, 40],
    },
  );
});
