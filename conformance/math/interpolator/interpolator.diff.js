import fc from 'fast-check';
import {agree} from '../../support/spec.js';
import {number} from '../calls.js';
import {rounded} from '../cases.js';

const positive = fc.integer({min: 1, max: 50}).map((n) => n / 7);

describe('goog.math.interpolator', () => {
  const types = (lib) => [
    lib.math.interpolator.Linear1,
    lib.math.interpolator.Spline1,
    lib.math.interpolator.Pchip1,
  ];
  agree(
    'the three kinds agree',
    [fc.array(fc.tuple(positive, number)), number],
    (lib, steps, x) => {
      let position = -5;
      const xs = steps.map(([width]) => (position += width));
      return types(lib).map((Type) => {
        const curve = new Type();
        curve.setData(
          xs,
          steps.map(([, y]) => y),
        );
        return rounded([x, ...xs].map((at) => curve.interpolate(at) / 1000));
      });
    },
  );
});
