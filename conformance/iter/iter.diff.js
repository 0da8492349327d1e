import fc from 'fast-check';
import {agree} from '../support/spec.js';

const list = fc.array(fc.constantFrom(0, 1, 2, '1', ''), {maxLength: 5});
const count = fc.nat(4);
const optional = fc.option(fc.integer({min: -3, max: 5}), {nil: undefined});
const test = fc.constant(Boolean);

describe('goog.iter', () => {
  for (const [names, args] of [
    ['cycle accumulate groupBy permutations', [list]],
    ['filter filterFalse map dropWhile takeWhile groupBy', [list, test]],
    [
      'limit consume enumerate permutations combinations combinationsWithReplacement',
      [list, count],
    ],
    ['slice', [list, count, optional]],
    ['chain zip zipLongest compress product', [list, list, list]],
    ['range count', [optional, optional, optional]],
  ]) {
    for (const name of names.split(' ')) {
      agree(
        `${name} with ${args.length} arguments takes the same steps, also past the end`,
        args,
        (lib, ...input) => {
          const iterator = lib.iter[name](...input);
          return Array.from({length: 30}, () => ({...iterator.next()}));
        },
      );
    }
  }

  agree('tee serves its readers alike', [list, fc.array(fc.nat(2))], (lib, values, turns) => {
    const readers = lib.iter.tee(values, 3);
    return turns.map((turn) => readers[turn].next().value);
  });
});
