import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {agreeOnMembers, instance, number, numbers, optional} from './calls.js';

const point = instance('Coordinate', ...numbers(2));
const size = instance('Size', ...numbers(2));
const box = instance('Box', ...numbers(4));
const rect = instance('Rect', ...numbers(4));
const transforms = {
  'clone toString ceil floor round': [],
  scale: [number, optional(number)],
};
const translate = [fc.oneof(number, point), optional(number)];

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

describe('goog.math.Coordinate', () => {
  agreeOnMembers(point, {
    owner: (lib) => lib.math.Coordinate,
    methods: {...transforms, translate, 'rotateRadians rotateDegrees': [number, optional(point)]},
    statics: {
      'equals distance squaredDistance magnitude azimuth sum difference': [point, fc.option(point)],
    },
  });
});

describe('goog.math.Size', () => {
  agreeOnMembers(size, {methods: {...transforms, 'fitsInside scaleToCover scaleToFit': [size]}});
});

describe('goog.math.Box', () => {
  agreeOnMembers(box, {
    owner: (lib) => lib.math.Box,
    methods: {
      ...transforms,
      translate,
      contains: [fc.oneof(point, box)],
      expand: [fc.oneof(number, box), number, number, optional(number)],
      expandToInclude: [box],
    },
    statics: {
      boundingBox: [point, point, point],
      'relativePositionX relativePositionY distance': [box, point],
      'equals intersects intersectsWithPadding': [box, box, number],
    },
  });
});

describe('goog.math.Rect', () => {
  const solid = instance('Rect', number, number, number.map(Math.abs), number.map(Math.abs));
  const any = fc.oneof(rect, solid, solid);
  agreeOnMembers(any, {
    owner: (lib) => lib.math.Rect,
    methods: {
      ...transforms,
      translate,
      'intersects intersection difference boundingRect': [any],
      'contains distance': [fc.oneof(point, any)],
    },
    statics: {'equals intersection boundingRect': [any, fc.option(any)]},
  });
});
