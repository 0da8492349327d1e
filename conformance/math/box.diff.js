import fc from 'fast-check';
import {point, transforms, translate} from './arbitraries.js';
import {agreeOnMembers, instance, number, numbers, optional} from './calls.js';

const box = instance('Box', ...numbers(4));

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
