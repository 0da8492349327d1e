import fc from 'fast-check';
import {point, transforms, translate} from './arbitraries.js';
import {agreeOnMembers, number, optional} from './calls.js';

describe('goog.math.Coordinate', () => {
  agreeOnMembers(point, {
    owner: (lib) => lib.math.Coordinate,
    methods: {...transforms, translate, 'rotateRadians rotateDegrees': [number, optional(point)]},
    statics: {
      'equals distance squaredDistance magnitude azimuth sum difference': [point, fc.option(point)],
    },
  });
});
