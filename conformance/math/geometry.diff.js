import fc from 'fast-check';
import {agree, forAll} from '../support/spec.js';
import {agreeOnMembers, build, instance, number, numbers, optional, plain} from './calls.js';
import {rounded} from './cases.js';

const point = instance('Coordinate', ...numbers(2));
const transform = instance('AffineTransform', ...numbers(6));
const positive = fc.integer({min: 1, max: 50}).map((n) => n / 7);

describe('goog.math.Vec2', () => {
  const vector = instance('Vec2', ...numbers(2));
  agreeOnMembers(vector, {
    owner: (lib) => lib.math.Vec2,
    methods: {
      'magnitude normalize invert': [],
      'scale rotate': [number, optional(number)],
      'add subtract equals': [fc.oneof(vector, point)],
    },
    statics: {'sum difference dot determinant lerp rotateAroundPoint': [vector, vector, number]},
  });
});

describe('goog.math.Vec3', () => {
  const vector = instance('Vec3', ...numbers(3));
  agreeOnMembers(vector, {
    owner: (lib) => lib.math.Vec3,
    methods: {
      'magnitude normalize invert toString': [],
      'add subtract equals': [fc.option(vector)],
    },
    statics: {'sum difference dot cross lerp distance': [vector, vector, number]},
  });
});

describe('goog.math.Line', () => {
  const line = instance('Line', ...numbers(4)).filter(({args: [x0, , x1]}) => x0 !== x1);
  agreeOnMembers(line, {
    owner: (lib) => lib.math.Line,
    methods: {
      'getClosestPoint getClosestSegmentPoint': [fc.oneof(number, point), optional(number)],
    },
  });
});

describe('goog.math.Bezier', () => {
  const position = fc.nat(9).map((n) => n / 10);
  agreeOnMembers(instance('Bezier', ...numbers(8)), {
    owner: (lib) => lib.math.Bezier,
    methods: {
      'flip getPoint subdivideLeft subdivideRight': [number],
      subdivide: [position, position],
    },
  });

  it('solves for x at least as closely as the original', () =>
    forAll([instance('Bezier', ...numbers(8)), number], (made, x) => {
      const [mine, theirs] = [ours, original].map((lib) => {
        const curve = build(lib, made);
        return Math.abs(curve.getPointX(curve.solvePositionFromXValue(x)) - x);
      });
      return !(mine > Math.max(theirs, 1e-6));
    }));
});

describe('goog.math.AffineTransform', () => {
  agreeOnMembers(transform, {
    owner: (lib) => lib.math.AffineTransform,
    parts: String,
    methods: {
      'scale preScale translate preTranslate shear preShear rotate preRotate createInverse isInvertible':
        numbers(3),
      'concatenate preConcatenate equals': [transform],
    },
  });
});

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

describe('goog.math.Path', () => {
  const angle = fc.integer({min: -12, max: 12}).map((n) => n * 45);
  const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const steps = fc.array(
    fc.oneof(
      step('moveTo', ...numbers(2)),
      step('lineTo', ...numbers(4)),
      step('curveTo', ...numbers(6)),
      step('close'),
      step('arcTo', number, number, angle, angle),
      step('arcToAsCurves', number, number, angle, angle),
      step('arc', ...numbers(4), angle, angle, fc.boolean()),
    ),
  );
  const contentOf = (path) =>
    plain([
      path.getSegmentTypes(),
      path.getSegmentCounts(),
      path.getSegmentArgs(),
      path.getCurrentPoint(),
      path.isSimple(),
    ]);

  agree('drawing and transforming agree', [steps, transform], (lib, script, map) => {
    const path = new lib.math.Path().moveTo(0, 0);
    for (const [name, ...args] of script) path[name](...args);
    return [
      path,
      path.createTransformedPath(build(lib, map)).close(),
      path.clone().appendPath(path),
    ].map(contentOf);
  });

  agree('arrows agree', [point, point, number, number], (lib, from, to, ...sizes) =>
    contentOf(lib.math.paths.createArrow(build(lib, from), build(lib, to), ...sizes)),
  );
});

describe('goog.math.interpolator', () => {
  const types = (lib) => [
    lib.math.interpolator.Linear1,
    lib.math.interpolator.Spline1,
    lib.math.interpolator.Pchip1,
  ];
  agree(
    'the three kinds agree',
    [fc.array(fc.tuple(positive, number)), number],
    (lib, steps, x) => {
      let position = -5;
      const xs = steps.map(([width]) => (position += width));
      return types(lib).map((Type) => {
        const curve = new Type();
        curve.setData(
          xs,
          steps.map(([, y]) => y),
        );
        return rounded([x, ...xs].map((at) => curve.interpolate(at) / 1000));
      });
    },
  );
});
