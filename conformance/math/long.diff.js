import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {radix, untidy} from './numerals.js';

describe('goog.math.Long', () => {
  agree(
    'fromString reads short untidy text alike',
    [untidy(/^-{0,2}[+ ]?(0x)?[0-9a-gA.]{0,5}(\d-1)?$/), radix],
    (lib, ...args) => lib.math.Long.fromString(...args).toString(),
  );

  for (const name of ['shiftLeft', 'shiftRight', 'shiftRightUnsigned']) {
    agree(
      `${name} takes any count`,
      [fc.integer(), fc.integer(), fc.oneof(fc.integer(), fc.double({min: -99, max: 99}))],
      (lib, low, high, count) => new lib.math.Long(low, high)[name](count).toString(16),
    );
  }
});
