import fc from 'fast-check';
import {agreeOnMembers, instance, number, numbers} from './calls.js';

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
