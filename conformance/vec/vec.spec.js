import fc from 'fast-check';
import {difference, forAll} from '../support/spec.js';

const {vec} = goog;
const QUARTER = Math.PI / 2;

/** Rounded to four places, with no negative zero. */
const tidy = (numbers) => Array.from(numbers, (number) => Math.round(number * 1e4) / 1e4 + 0);
const expectNear = (found, expected) => expect(tidy(found)).toEqual(tidy(expected));
const count = (length) => Array.from({length}, (_unused, at) => at + 1);
const identity = (side) => count(side * side).map((at) => +(at % (side + 1) === 1));
const angle = fc.integer({min: 1, max: 300}).map((hundredths) => hundredths / 100);
const isClose = (a, b) => [...a].every((number, at) => Math.abs(number - b[at]) < 1e-4);

/** A module's three forms, each with the kind of array that its `create` gives. */
const forms = (name, any, single, double) => [
  [name, any, Float32Array],
  [`${name.toLowerCase()}f`, single, Float32Array],
  [`${name.toLowerCase()}d`, double, Float64Array],
];

function itAllocatesEachKind(space, length) {
  it('allocates each kind of array', () => {
    const values = count(length);
    expect(space.createNumber()).toEqual(values.map(() => 0));
    for (const Kind of [Float32Array, Float64Array]) {
      const kind = Kind.name.slice(0, 7);
      const filled = Kind.from(values);
      expect(space[`create${kind}`]()).toEqual(new Kind(length));
      expect(space[`create${kind}FromValues`](...values)).toEqual(filled);
      expect(space[`create${kind}FromArray`](values)).toEqual(filled);
      expect(space[`clone${kind}`](filled)).toEqual(filled);
      expect(space[`clone${kind}`](filled)).not.toBe(filled);
    }
  });
}

function itCreatesAndClones(space, Kind, length) {
  it('creates and clones', () => {
    const filled = Kind.from(count(length));
    expect(space.create()).toEqual(new Kind(length));
    expect(space.createFromValues(...filled)).toEqual(filled);
    expect(space.createFromArray(count(length))).toEqual(filled);
    expect(space.clone(filled)).toEqual(filled);
    expect(space.clone(filled)).not.toBe(filled);
  });
}

function itCopiesEitherPrecision(space, Kind, name, length) {
  it('copies either precision', () => {
    const stem = `setFrom${name[0].toUpperCase()}${name.slice(1, -1)}`;
    for (const [letter, From] of [
      ['f', Float32Array],
      ['d', Float64Array],
    ])
      expect(space[stem + letter](new Kind(length), From.from(count(length)))).toEqual(
        Kind.from(count(length)),
      );
  });
}

const VECTORS = [
  ...forms('Vec2', vec.Vec2, vec.vec2f, vec.vec2d),
  ...forms('Vec3', vec.Vec3, vec.vec3f, vec.vec3d),
  ...forms('Vec4', vec.Vec4, vec.vec4f, vec.vec4d),
];

for (const [name, space, Kind] of VECTORS) {
  describe(`goog.vec.${name}`, () => {
    const size = Number(name[3]);
    const of = (...values) => Kind.from(values.slice(0, size));
    const [a, b] = [of(3, -4, 12, 84), of(1, 2, 4, 8)];
    const length = {2: 5, 3: 13, 4: 85}[size];

    if (name[0] === 'V') itAllocatesEachKind(space, size);
    else itCopiesEitherPrecision(space, Kind, name, size);
    if (name !== 'Vec2') itCreatesAndClones(space, Kind, size);

    it('works on each component, and returns the result that it was given', () => {
      const check = (method, operands, ...expected) => {
        const out = new Kind(size);
        expect(space[method](...operands, out)).toBe(out);
        expect(out)
          .withContext(method)
          .toEqual(of(...expected));
      };
      check('add', [a, b], 4, -2, 16, 92);
      check('subtract', [a, b], 2, -6, 8, 76);
      check('negate', [a], -3, 4, -12, -84);
      check('abs', [a], 3, 4, 12, 84);
      check('scale', [a, 2], 6, -8, 24, 168);
      check('lerp', [a, b, 0.5], 2, -1, 8, 46);
      check('max', [a, b], 3, 2, 12, 84);
      check('max', [a, 5], 5, 5, 12, 84);
      check('min', [a, b], 1, -4, 4, 8);
      check('min', [a, 5], 3, -4, 5, 5);
      if (name.startsWith('vec2')) {
        check('componentMultiply', [a, b], 3, -8);
        check('componentDivide', [a, b], 3, -2);
      }
      expect(space.setFromValues(new Kind(size), ...a)).toEqual(a);
      expect(space.setFromArray(new Kind(size), [...a])).toEqual(a);
    });

    it('measures and compares', () => {
      expect([space.magnitude(a), space.magnitudeSquared(a)]).toEqual([length, length ** 2]);
      expect(space.dot(a, b)).toBe({2: -5, 3: 43, 4: 715}[size]);
      expectNear(
        space.normalize(a, new Kind(size)),
        a.map((part) => part / length),
      );
      expect([a.slice(), b, [...a, 0]].map((other) => space.equals(a, other))).toEqual([
        true,
        false,
        false,
      ]);
    });

    if (size < 4)
      it('finds the way between two points', () => {
        const to = space.add(a, b, new Kind(size));
        expect([space.distance(b, to), space.distanceSquared(b, to)]).toEqual([
          length,
          length ** 2,
        ]);
        expectNear(
          space.direction(b, to, to),
          a.map((part) => part / length),
        );
        expect(space.direction(b, b, to)).toEqual(new Kind(size));
      });

    if (size === 3)
      it('takes the vector product, also in place', () => {
        const first = of(1, 2, 3);
        expect(space.cross(first, of(4, 5, 6), first)).toEqual(of(-3, 6, -3));
      });

    if (name.startsWith('vec3'))
      it('turns from one vector to another', () => {
        expectNear(space.slerp(of(2, 0, 0), of(0, 4, 0), 0.5, new Kind(3)), [2.1213, 2.1213, 0]);
        expectNear(space.slerp(of(2, 0, 0), of(4, 0, 0), 0.5, new Kind(3)), [3, 0, 0]);
        expectNear(space.slerp(of(1, 0, 0), of(-1, 0, 0), 0.5, new Kind(3)), [0, 1, 0]);
      });
  });
}

const MATRICES = [
  ...forms('Mat3', vec.Mat3, vec.mat3f, vec.mat3d),
  ...forms('Mat4', vec.Mat4, vec.mat4f, vec.mat4d),
];

for (const [name, space, Kind] of MATRICES) {
  describe(`goog.vec.${name}`, () => {
    const side = Number(name[3]);
    const blank = () => new Kind(side * side).fill(9);
    const counted = () => Kind.from(count(side * side));
    const first = (...values) => values.slice(0, side);
    const apply = (matrix, ...point) => space.multVec3(matrix, Kind.from(point), new Kind(3));

    if (name[0] === 'M') {
      itAllocatesEachKind(space, side * side);
      itCreatesAndClones(space, Kind, side * side);
      it('allocates identities, and reads rows', () => {
        expect(space.createNumberIdentity()).toEqual(identity(side));
        expect(space.createFloat32Identity()).toEqual(Float32Array.from(identity(side)));
        expect(space.createFloat64Identity()).toEqual(Float64Array.from(identity(side)));
        expect(space.getRow(space.setFromRowMajorArray([], counted()), 0, [])).toEqual(count(side));
      });
    } else itCopiesEitherPrecision(space, Kind, name, side * side);

    it('fills and compares', () => {
      expect(space.makeZero(blank())).toEqual(space.create());
      expect(space.createIdentity()).toEqual(Kind.from(identity(side)));
      expect(space.makeIdentity(blank())).toEqual(Kind.from(identity(side)));
      expect(space.setFromValues(blank(), ...counted())).toEqual(counted());
      expect(space.setFromArray(blank(), count(side * side))).toEqual(counted());
      const others = [counted(), blank(), count(side * side + 1)];
      expect(others.map((other) => space.equals(counted(), other))).toEqual([true, false, false]);
    });

    it('stores column by column', () => {
      expect(space.getElement(counted(), 1, 2)).toBe(2 * side + 2);
      expect(space.setElement(blank(), 1, 2, 5).indexOf(5)).toBe(2 * side + 1);
      expect(space.getColumn(counted(), 0, [])).toEqual(count(side));
      const ones = first(1, 1, 1, 1);
      expect(space.setDiagonal(space.create(), ones)).toEqual(space.createIdentity());
      expect(space.setDiagonalValues(space.create(), ...ones)).toEqual(space.createIdentity());
      for (const line of ['Row', 'Column']) {
        const lines = first([], [], [], []);
        space[`get${line}s`](counted(), ...lines);
        expect(space[`set${line}s`](blank(), ...lines)).toEqual(counted());
        expect(space[`get${line}`](space[`set${line}`](blank(), 1, ones), 1, [])).toEqual(ones);
        expect(space[`get${line}`](space[`set${line}Values`](blank(), 2, ...ones), 2, [])).toEqual(
          ones,
        );
      }
      const matrix = counted();
      expect(space.getRow(space.transpose(matrix, matrix), 0, [])).toEqual(count(side));
    });

    it('adds, subtracts and scales', () => {
      expect(space.addMat(counted(), blank(), blank())).toEqual(counted().map((one) => one + 9));
      expect(space.subMat(counted(), blank(), blank())).toEqual(counted().map((one) => one - 9));
      expect(space.multScalar(counted(), 3, blank())).toEqual(counted().map((one) => one * 3));
    });

    it('multiplies so that the second factor applies first, and inverts', () => {
      const product = space.makeRotateZ(blank(), QUARTER);
      space.multMat(product, space.makeScale(blank(), 2, 3, 4), product);
      expectNear(apply(product, 1, 1, 1), [-3, 2, 4]);
      expect(space.invert(product, product)).toBeTrue();
      expectNear(apply(product, -3, 2, 4), [1, 1, 1]);
      const out = blank();
      expect([space.invert(counted(), out), out]).toEqual([false, blank()]);
    });

    it('moves, and rotates counterclockwise about each axis', () => {
      expectNear(apply(space.makeTranslate(blank(), 5, 6, 0), 1, 1, 1), [6, 7, 1]);
      const turned = {X: [1, -3, 2], Y: [3, 2, -1], Z: [-2, 1, 3]};
      for (const [letter, expected] of Object.entries(turned)) {
        const axis = [...'XYZ'].map((one) => +(one === letter));
        expectNear(apply(space[`makeRotate${letter}`](blank(), QUARTER), 1, 2, 3), expected);
        expectNear(
          apply(space[`rotate${letter}`](space.createIdentity(), QUARTER), 1, 2, 3),
          expected,
        );
        expectNear(apply(space.makeRotate(blank(), QUARTER, ...axis), 1, 2, 3), expected);
        expectNear(
          apply(space.rotate(space.createIdentity(), QUARTER, ...axis), 1, 2, 3),
          expected,
        );
      }
    });

    it("finds Euler's angles again", () => {
      forAll([angle, angle, angle, fc.boolean()], (one, middle, three, isNegative) => {
        const angles = [one, isNegative ? -middle : middle, three];
        return isClose(
          space.toEulerZXZ(space.makeEulerZXZ(blank(), ...angles), [], isNegative),
          angles,
        );
      });
    });

    if (side === 3) return;

    it('reads diagonals, the translation and the determinant', () => {
      expect([0, 1, -2].map((above) => space.getDiagonal(counted(), [], above))).toEqual([
        [1, 6, 11, 16],
        [5, 10, 15],
        [3, 8],
      ]);
      const matrix = space.translate(space.scale(space.createIdentity(), 2, 3, 4), 1, 1, 2);
      expect([space.getTranslation(matrix, []), space.determinant(matrix)]).toEqual([
        [2, 3, 8],
        24,
      ]);
      expect(space.multVec3NoTranslate(matrix, [1, 1, 1], [])).toEqual([2, 3, 4]);
      expect(space.multVec4(matrix, [1, 1, 1, 2], [])).toEqual([6, 9, 20, 2]);
    });

    it('projects the corners of what a camera sees to those of a cube', () => {
      const project = (matrix, ...point) => space.multVec3Projective(matrix, point, []);
      expectNear(project(space.makeFrustum(blank(), -1, 2, -3, 4, 1, 10), 2, -3, -1), [1, -1, -1]);
      expectNear(project(space.makeOrtho(blank(), -1, 2, -3, 4, 1, 10), -1, 4, -10), [-1, 1, 1]);
      expectNear(
        project(space.makePerspective(blank(), QUARTER, 2, 1, 10), 20, 10, -10),
        [1, 1, 1],
      );
      expect(space.makePerspective(blank(), 1, 1, 5, 5)).toEqual(blank());
    });

    it('places a camera, and finds it again', () => {
      const view = space.makeLookAt(blank(), [1, 2, 3], [6, 2, 3], [1, 0, 7]);
      expectNear(apply(view, 6, 2, 4), [0, 1, -5]);
      const found = [[], [], []];
      expect(space.toLookAt(view, ...found)).toBeTrue();
      expectNear(found.flat(), [1, 2, 3, 1, 0, 0, 0, 0, 1]);
      const up = [];
      space.toLookAt(view, null, null, up);
      expectNear(up, [0, 0, 1]);
      expect(space.toLookAt(blank(), ...found)).toBeFalse();
    });

    if (name[0] === 'm')
      it('scales, rotates by a quaternion, and moves', () => {
        const steps = [
          [0, 0, Math.SQRT1_2, Math.SQRT1_2],
          [10, 20, 30],
          [2, 3, 4],
          [1, 0, 0],
        ];
        expectNear(apply(space.makeRotationTranslation(blank(), ...steps), 1, 1, 1), [9, 21, 31]);
        expectNear(
          apply(space.makeRotationTranslationScale(blank(), ...steps), 1, 1, 1),
          [7, 22, 34],
        );
        expectNear(
          apply(space.makeRotationTranslationScaleOrigin(blank(), ...steps), 1, 1, 1),
          [8, 20, 34],
        );
      });
  });
}

describe('goog.vec.Quaternion', () => {
  const {Quaternion} = vec;
  const about = (axis, turn) => Quaternion.fromAngleAxis(turn, axis, []);

  itAllocatesEachKind(Quaternion, 4);

  it('has the identity, the conjugate and the inverse', () => {
    expect(Quaternion.createIdentityFloat32()).toEqual(Float32Array.of(0, 0, 0, 1));
    expect(Quaternion.createIdentityFloat64()).toEqual(Float64Array.of(0, 0, 0, 1));
    expect(Quaternion.conjugate([1, 2, 3, 4], [])).toEqual([-1, -2, -3, 4]);
    const inverse = Quaternion.invert([1, 2, 3, 4], []);
    expectNear(Quaternion.concat([1, 2, 3, 4], inverse, []), Quaternion.makeIdentity([]));
    expectNear(Quaternion.invert([0, 0, 0, 0], []), [0, 0, 0, 0]);
  });

  it('rotates a vector, and adds rotations about the axes', () => {
    expectNear(Quaternion.transformVec([1, 2, 3], about([0, 0, 5], QUARTER), []), [-2, 1, 3]);
    const start = about([1, 2, 3], 1);
    for (const letter of 'XYZ') {
      const step = about(
        [...'XYZ'].map((one) => +(one === letter)),
        2,
      );
      expectNear(Quaternion[`rotate${letter}`](start, 2, []), Quaternion.concat(start, step, []));
    }
  });

  it('interpolates the short way round', () => {
    expectNear(
      Quaternion.slerp(about([1, 0, 0], 0), about([1, 0, 0], 2), 0.25, []),
      about([1, 0, 0], 0.5),
    );
    expectNear(
      Quaternion.slerp([0, 0, 0, 1], about([1, 0, 0], 3 * QUARTER), 0.5, []),
      about([1, 0, 0], -QUARTER / 2),
    );
    expect(Quaternion.nlerp([0, 0, 0, 1], [1, 0, 0, 0], 0.5, [])).toEqual([0.5, 0, 0, 0.5]);
  });

  it('comes back from a matrix, and from an angle with its axis', () => {
    forAll([angle, angle, angle, angle], (turn, x, y, z) => {
      const axis = vec.Vec3.normalize([x, -y, z], []);
      const quaternion = about([...axis], turn);
      const found = [];
      return (
        isClose([Quaternion.toAngleAxis(quaternion, found), ...found], [turn, ...axis]) &&
        isClose(
          Quaternion.fromRotationMatrix3(Quaternion.toRotationMatrix3(quaternion, []), []),
          quaternion,
        ) &&
        isClose(
          Quaternion.fromRotationMatrix4(Quaternion.toRotationMatrix4(quaternion, []), []),
          quaternion,
        )
      );
    });
  });

  difference(
    'numbers',
    '`Quaternion.toAngleAxis` finds the axis and the angle of a small rotation.',
    () => {
      const axis = [];
      const turn = Quaternion.fromAngleAxis(0.0002, [0, 0, 1], new Float32Array(4));
      return tidy([Quaternion.toAngleAxis(turn, axis), ...axis]);
    },
    {original: [0, 1, 0, 0], ours: [0.0002, 0, 0, 1]},
  );

  difference(
    'shared-state',
    '`Quaternion.fromAngleAxis` leaves the axis that it is given as it is.',
    () => {
      const axis = [0, 3, 4];
      about(axis, 1);
      return tidy(axis);
    },
    {original: [0, 0.6, 0.8], ours: [0, 3, 4]},
  );
});

describe('goog.vec', () => {
  difference(
    'numbers',
    '`vec3f.slerp` and `vec3d.slerp` turn evenly between opposite vectors.',
    () => [vec.vec3f, vec.vec3d].map((space) => tidy(space.slerp([0, -2, 0], [0, 4, 0], 0.5, []))),
    {
      original: [
        [0, NaN, NaN],
        [0, NaN, NaN],
      ],
      ours: [
        [0, 0, -3],
        [0, 0, -3],
      ],
    },
  );

  it('has rays, which copy their vectors', () => {
    const origin = [1, 2, 3];
    const ray = new vec.Ray(origin, [0, 0, 2]);
    origin[0] = 9;
    expect([ray.origin, ray.dir]).toEqual([Float64Array.of(1, 2, 3), Float64Array.of(0, 0, 2)]);
    const other = new vec.Ray();
    other.setOrigin([1, 2, 3]);
    expect([ray.equals(other), ray.equals(null)]).toEqual([false, false]);
    other.setDir([0, 0, 2]);
    expect(ray.equals(other)).toBeTrue();
    other.set([4, 5, 6], [7, 8, 9]);
    expect([...other.origin, ...other.dir]).toEqual([4, 5, 6, 7, 8, 9]);
  });

  it('has stand-ins for typed arrays', () => {
    for (const [List, bytes] of [
      [vec.Float32Array, 4],
      [vec.Float64Array, 8],
    ]) {
      const list = new List(3);
      list.set([7, 8, 9], 1);
      expect([list.length, list.toString(), new List([1, 2])[1]]).toEqual([3, '0,7,8', 2]);
      expect(3 in list).toBeFalse();
      expect([List.BYTES_PER_ELEMENT, list.BYTES_PER_ELEMENT]).toEqual([bytes, bytes]);
    }
  });

  difference(
    'plain-fault',
    'A `goog.vec.Float32Array` or `Float64Array` that is made from an empty array has the length 0.',
    () => [new vec.Float32Array([]).length, new vec.Float64Array([]).length],
    {original: [[], []], ours: [0, 0]},
  );
});
