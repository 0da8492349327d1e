import fc from 'fast-check';
import {point} from './arbitraries.js';
import {agreeOnMembers, instance, number, numbers, optional} from './calls.js';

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
