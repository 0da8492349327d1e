import fc from 'fast-check';
import {agree} from '../support/spec.js';

// Few values, so that many pairs are equal or nearly so. Errors, views and objects in Sets differ by design.
const leaf = fc.constantFrom(
  0,
  -0,
  1,
  1.5,
  NaN,
  1n,
  '',
  '1',
  'abcdXefgh',
  'abcdYefgh',
  true,
  null,
  undefined,
);
const few = {maxLength: 3};
const {value} = fc.letrec((tie) => ({
  value: fc.oneof(
    {maxDepth: 3},
    leaf,
    fc.array(tie('value'), few),
    fc.dictionary(fc.constantFrom('a', 'b', '0', 'length'), tie('value'), {maxKeys: 2}),
    fc.array(leaf, few).map((items) => new Set(items)),
    fc.array(fc.tuple(leaf, tie('value')), few).map((entries) => new Map(entries)),
    fc.nat(1).map((time) => new Date(time)),
    fc.constantFrom('', 'i').map((flags) => new RegExp('a', flags)),
    fc
      .array(fc.nat(1), few)
      .chain((bytes) => fc.constantFrom(Uint8Array.from(bytes), Uint8Array.from(bytes).buffer)),
  ),
}));
const twins = fc.clone(value, 2);
const pair = fc.oneof(
  twins,
  fc.tuple(value, value),
  fc.tuple(twins, value, value).map(([[one, other], a, b]) => [
    {same: one, deep: [a]},
    {same: other, deep: [b]},
  ]),
);

describe('goog.testing.asserts', () => {
  beforeEach(() => spyOn(console, 'error'));
  const passes = (action) => {
    try {
      action();
      return true;
    } catch {
      return false;
    }
  };

  agree('finds the same differences, in the same words', [pair], (lib, [one, other]) =>
    // Firefox's message names a variable.
    lib.testing.asserts.findDifferences(one, other)?.replace(/convert \w+ to/g, 'convert to'),
  );

  for (const name of ['Equals', 'NotEquals', 'ObjectEquals', 'ObjectNotEquals', 'ArrayEquals'])
    agree(`gives the same verdict in assert${name}`, [pair], (lib, [one, other]) =>
      passes(() => lib.testing.asserts[`assert${name}`](one, other)),
    );

  for (const name of ['ElementsEquals', 'SameElements', 'HashEquals'])
    agree(
      `gives the same verdict in assert${name}`,
      [fc.array(leaf, few), fc.array(leaf, few), fc.boolean()],
      (lib, one, other, isReversed) =>
        passes(() =>
          lib.testing.asserts[`assert${name}`](one, isReversed ? one.toReversed() : other),
        ),
    );

  const text = fc.string({unit: fc.constantFrom('a', 'a', 'a', 'b'), maxLength: 50, size: 'max'});
  agree('points at the same place in two strings', [text, text], (lib, one, other) =>
    lib.testing.asserts.findDifferences(one, other),
  );
});
