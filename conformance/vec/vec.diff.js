import fc from 'fast-check';
import {agree} from '../support/spec.js';

/**
 * Each function's parameters: `a` is an array, `n` a number, `e` either, `i` an index and `b` a boolean. `o`
 * is for the result, and may be the first or the last of the other arrays; `O` only the last.
 */
const PARAMETERS = {
  'a': `clone cloneFloat32 cloneFloat64 createFromArray createFloat32FromArray createFloat64FromArray
    magnitude magnitudeSquared determinant makeZero makeIdentity`,
  'aa': `dot distance distanceSquared equals setDiagonal setFromArray setFromRowMajorArray getTranslation
    setFromVec2f setFromVec2d setFromVec3f setFromVec3d setFromVec4f setFromVec4d setFromMat3f setFromMat3d
    setFromMat4f setFromMat4d fromRotationMatrix3 fromRotationMatrix4 toRotationMatrix3 toRotationMatrix4`,
  'ao': 'negate abs normalize transpose invert conjugate',
  'aao': `add subtract componentMultiply componentDivide cross direction addMat subMat multMat concat
    transformVec`,
  'aaO': 'multVec3 multVec3NoTranslate multVec3Projective multVec4',
  'ano': 'multScalar',
  'aano': 'lerp nlerp slerp',
  'aeo': 'max min',
  'aab': 'toEulerZXZ',
  'aai': 'getDiagonal',
  'aii': 'getElement',
  'aiin': 'setElement',
  'aia': 'setRow getRow setColumn getColumn',
  'ainnnn': 'setRowValues setColumnValues',
  'aaaaa': `setRows getRows setColumns getColumns makeLookAt toLookAt makeRotationTranslation
    makeRotationTranslationScale makeRotationTranslationScaleOrigin`,
  ['n'.repeat(16)]: 'createFromValues createFloat32FromValues createFloat64FromValues',
  ['a' + 'n'.repeat(16)]:
    `setFromValues setDiagonalValues makeTranslate makeScale makeRotate makeRotateX
    makeRotateY makeRotateZ makeEulerZXZ makeFrustum makePerspective makeOrtho translate rotate`,
};
/** These have a spec of their own, below. */
const APART = ['fromAngleAxis', 'toAngleAxis'];

function parametersOf(space, name) {
  if (/^(scale|rotate[XYZ])$/.test(name)) return /^mat/i.test(space) ? 'annn' : 'ano';
  const listed = Object.keys(PARAMETERS).find((key) => PARAMETERS[key].split(/\s+/).includes(name));
  return listed ?? (/^create/.test(name) ? '' : fail(`${name} has no parameters listed`));
}

const spacesOf = (lib) => ({
  Vec2: lib.vec.Vec2,
  vec2f: lib.vec.vec2f,
  vec2d: lib.vec.vec2d,
  Vec3: lib.vec.Vec3,
  vec3f: lib.vec.vec3f,
  vec3d: lib.vec.vec3d,
  Vec4: lib.vec.Vec4,
  vec4f: lib.vec.vec4f,
  vec4d: lib.vec.vec4d,
  Mat3: lib.vec.Mat3,
  mat3f: lib.vec.mat3f,
  mat3d: lib.vec.mat3d,
  Mat4: lib.vec.Mat4,
  mat4f: lib.vec.mat4f,
  mat4d: lib.vec.mat4d,
  Quaternion: lib.vec.Quaternion,
});

const fraction = fc.noBias(fc.integer({min: -1e9, max: 1e9})).map((whole) => whole / 1.7e9);
/** Small whole numbers bring the singular cases, and the signs of zero. */
const whole = fc.constantFrom(0, -0, 1, -1, 2);
const numbers = (number, length) => fc.array(number, {minLength: length, maxLength: length});
const sample = fc.record({
  pool: fc.oneof(numbers(fraction, 97), numbers(fraction, 97), numbers(whole, 97)),
  choice: fc.noBias(fc.nat(999)),
});

function argumentsFor(space, name, {pool, choice}) {
  const side = Number(/\d/.exec(space) ?? 4);
  const length = /^mat/i.test(space) ? side * side : /Matrix/.test(name) ? 16 : side;
  const Kind =
    {f: Float32Array, d: Float64Array}[space.at(-1)] ??
    [Float32Array, Float64Array, Array][choice % 3];
  let used = 0;
  const number = () => pool[used++];
  const arrays = [];
  const array = () => arrays[arrays.push(Kind.from({length}, number)) - 1];
  const makers = {
    a: array,
    n: () => number() * 4,
    e: () => (choice % 7 < 3 ? number() : array()),
    b: () => choice % 2 === 0,
    i: () => (name === 'getDiagonal' ? (choice % 7) - 3 : (choice >> (used++ % 4)) % side),
    o: () => [arrays[0], arrays.at(-1)][choice % 4] ?? array(),
    O: () => (choice % 2 ? arrays.at(-1) : array()),
  };
  return [...parametersOf(space, name)].map((letter) => makers[letter]());
}

const bitsOf = (value) =>
  typeof value === 'object'
    ? `${value.constructor.name}(${Array.from(value, bitsOf)})`
    : Object.is(value, -0)
      ? '-0'
      : String(value);

function outcomeOf(space, name, args) {
  const result = space[name](...args);
  return bitsOf([result, args.indexOf(result), ...args]);
}

/** The original turns between opposite vectors wrongly. */
const isOpposite = ([a, b]) =>
  original.vec.Vec3.dot(a, b) / Math.hypot(...a) / Math.hypot(...b) < -0.9999;

describe('goog.vec', () => {
  for (const [space, theirs] of Object.entries(spacesOf(original))) {
    it(`.${space} gives the same bits and returns the same array, also where a result is an operand`, () => {
      const mine = spacesOf(ours)[space];
      const names = Object.keys(theirs).filter((name) => typeof theirs[name] === 'function');
      const wrong = {};
      for (const input of fc.sample(sample, 40)) {
        for (const name of names.filter((one) => !APART.includes(one))) {
          const args = () => argumentsFor(space, name, input);
          if (name === 'slerp' && space !== 'Quaternion' && isOpposite(args())) continue;
          const [expected, found] = [theirs, mine].map((one) => outcomeOf(one, name, args()));
          if (found !== expected) wrong[name] = `${found} and not ${expected}`;
        }
      }
      expect(wrong).toEqual({});
      expect(
        Object.keys(mine)
          .filter((name) => mine[name])
          .sort(),
      ).toEqual(names.sort());
    });
  }

  agree(
    'converts between an angle with its axis and a quaternion',
    [
      fc.constantFrom(Float32Array, Float64Array),
      fc.integer({min: 1, max: 620}),
      numbers(fraction, 3),
    ],
    (lib, Kind, hundredths, direction) => {
      const {Quaternion} = lib.vec;
      const turn = Quaternion.fromAngleAxis(hundredths / 100, Kind.from(direction), new Kind(4));
      const axis = new Kind(3);
      return bitsOf([turn, Quaternion.toAngleAxis(turn, axis), axis]);
    },
  );

  it('never shares a function between precisions, which would slow both down', () => {
    const functions = Object.entries(spacesOf(ours))
      .filter(([space]) => space !== 'Quaternion')
      .flatMap(([, space]) => [...new Set(Object.values(space))].filter(Boolean));
    expect(new Set(functions).size).toBe(functions.length);
  });
});
