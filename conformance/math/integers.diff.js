import fc from 'fast-check';
import {agree} from '../support/spec.js';

const radix = fc.constantFrom(undefined, 0, 1, 2, 16, 36);
const untidy = (pattern) => fc.stringMatching(pattern);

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

describe('goog.math.Integer', () => {
  agree(
    'fromString reads untidy text alike',
    [untidy(/^-{0,2}[0-9a.+ -]{0,30}$/), radix],
    (lib, ...args) => lib.math.Integer.fromString(...args).toString(),
  );

  agree('fromBits has the same words', [fc.array(fc.integer(), {maxLength: 5})], (lib, words) =>
    [-1, 0, 1, 2, 3, 4, 5].map((at) => lib.math.Integer.fromBits(words).getBits(at)),
  );
});
