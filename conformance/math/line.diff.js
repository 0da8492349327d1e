import fc from 'fast-check';
import {point} from './arbitraries.js';
import {agreeOnMembers, instance, number, numbers, optional} from './calls.js';

describe('goog.math.Line', () => {
  const line = instance('Line', ...numbers(4)).filter(({args: [x0, , x1]}) => x0 !== x1);
  agreeOnMembers(line, {
    owner: (lib) => lib.math.Line,
    methods: {
      'getClosestPoint getClosestSegmentPoint': [fc.oneof(number, point), optional(number)],
    },
  });
});
