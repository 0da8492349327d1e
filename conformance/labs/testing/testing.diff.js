import fc from 'fast-check';
import {agree} from '../../support/spec.js';

describe('goog.labs.testing', () => {
  agree(
    'JsonFuzzing makes the same values of a seed, but for strings',
    [fc.integer({min: 1, max: 1e6})],
    (lib, seed) =>
      JSON.stringify(new lib.labs.testing.JsonFuzzing(undefined, seed).newArray(), (_key, value) =>
        typeof value === 'string' ? 's' : value,
      ),
  );
});
