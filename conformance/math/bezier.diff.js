import fc from 'fast-check';
import {forAll} from '../support/spec.js';
import {agreeOnMembers, build, instance, number, numbers} from './calls.js';

describe('goog.math.Bezier', () => {
  const position = fc.nat(9).map((n) => n / 10);
  agreeOnMembers(instance('Bezier', ...numbers(8)), {
    owner: (lib) => lib.math.Bezier,
    methods: {
      'flip getPoint subdivideLeft subdivideRight': [number],
      subdivide: [position, position],
    },
  });

  it('solves for x at least as closely as the original', () =>
    forAll([instance('Bezier', ...numbers(8)), number], (made, x) => {
      const [mine, theirs] = [ours, original].map((lib) => {
        const curve = build(lib, made);
        return Math.abs(curve.getPointX(curve.solvePositionFromXValue(x)) - x);
      });
      return !(mine > Math.max(theirs, 1e-6));
    }));
});
