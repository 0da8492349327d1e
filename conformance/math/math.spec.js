import {difference, itWithAsserts} from '../support/spec.js';
import {cases, rounded} from './cases.js';

describe('goog.math', () => {
  const math = goog.math;

  it('draws random numbers from Math.random', () => {
    spyOn(Math, 'random').and.returnValue(0.75);
    expect([math.randomInt(10), math.uniformRandom(2, 4)]).toEqual([7, 3.5]);
  });

  cases([
    ['clamps', () => [-1, 2, 9].map((n) => math.clamp(n, 0, 5)), [0, 2, 5]],
    [
      'gives a remainder the sign of the divisor',
      () => [math.modulo(-1, 8), math.modulo(1, -8), math.modulo(9, 8)],
      [7, -7, 1],
    ],
    ['interpolates and extrapolates', () => [0.5, 2].map((t) => math.lerp(10, 20, t)), [15, 30]],
    [
      'compares within a millionth, or a tolerance',
      () => [math.nearlyEquals(1, 1 + 1e-7), math.nearlyEquals(1, 1.1), math.nearlyEquals(1, 2, 1)],
      [true, false, true],
    ],
    [
      'brings angles into one turn',
      () => [math.standardAngle(-90), math.standardAngleInRadians(-Math.PI)],
      [270, Math.PI],
    ],
    ['converts angles', () => [math.toRadians(180), math.toDegrees(Math.PI)], [Math.PI, 180]],
    [
      'splits a step into x and y',
      () => rounded([math.angleDx(60, 4), math.angleDy(30, 6)]),
      [2, 3],
    ],
    ['measures directions clockwise on a screen', () => math.angle(1, 1, 1, 0), 270],
    [
      'turns the short way, and clockwise on a tie',
      () => [
        math.angleDifference(350, 10),
        math.angleDifference(10, 350),
        math.angleDifference(180, 0),
      ],
      [20, -20, 180],
    ],
    [
      'keeps zeros and NaN as their own sign',
      () => [7, -7, -0, NaN].map(math.sign),
      [1, -1, -0, NaN],
    ],
    [
      'summarises a sample',
      () =>
        [math.sum, math.average, math.sampleVariance, math.standardDeviation].map((f) =>
          f(2, 4, 6),
        ),
      [12, 4, 4, 2],
    ],
    ['summarises nothing', () => [math.sum(), math.average(), math.sampleVariance()], [0, NaN, 0]],
    ['recognises integers', () => [3, 3.5, Infinity].map(math.isInt), [true, false, false]],
    ['recognises finite numbers', () => [3, NaN].map(math.isFiniteNumber), [true, false]],
    ['recognises -0', () => [-0, 0, -1].map(math.isNegativeZero), [true, false, false]],
    [
      'finds the decimal exponent',
      () => [1000, 999.9999999999999, 0.01, 0, -1, Infinity].map(math.log10Floor),
      [3, 2, -2, -Infinity, NaN, Infinity],
    ],
    [
      'forgives rounding error in floor and ceil',
      () => [math.safeFloor(1 - 1e-15), math.safeCeil(1 + 1e-15), math.safeFloor(0.95, 0.1)],
      [1, 1, 1],
    ],
    [
      'finds a longest common subsequence',
      () => math.longestCommonSubsequence([1, 2, 3, 4], [2, '4', 0]),
      [2, 4],
    ],
    [
      'matches and collects a subsequence by callbacks',
      () =>
        math.longestCommonSubsequence(
          'abc',
          'xAC',
          (a, b) => a.toUpperCase() === b,
          (i, j) => [i, j],
        ),
      [
        [0, 1],
        [2, 2],
      ],
    ],
  ]);

  itWithAsserts('refuses an epsilon that is not positive', () => {
    expect(() => math.safeCeil(1, 0)).toThrowError(/Assertion failed/);
  });

  difference(
    'numbers',
    '`goog.math.modulo` and `standardAngle` never give the divisor itself',
    () => [math.standardAngle(-1e-14), math.modulo(1e-20, -1)],
    {original: [360, -1], ours: [0, 0]},
  );
});
