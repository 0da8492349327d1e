import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {radix, untidy} from './numerals.js';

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
