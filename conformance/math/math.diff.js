import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {agreeOnMembers, numbers} from './calls.js';

describe('goog.math', () => {
  agreeOnMembers(null, {
    owner: (lib) => lib.math,
    statics: {
      'clamp lerp nearlyEquals sum average sampleVariance standardDeviation': numbers(3),
      'modulo angleDx angleDy': numbers(2),
      angle: numbers(4),
      'standardAngle standardAngleInRadians angleDifference': [fc.integer(), fc.integer()],
      'toRadians toDegrees sign isInt isNegativeZero log10Floor safeFloor safeCeil': [fc.double()],
    },
  });

  const text = fc.string({unit: fc.constantFrom('a', 'b', 'c')});
  agree('longestCommonSubsequence picks the same indices', [text, text], (lib, a, b) =>
    lib.math.longestCommonSubsequence(a, b, null, (...indices) => indices),
  );
});
