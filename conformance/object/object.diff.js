import fc from 'fast-check';
import {agree} from '../support/spec.js';

const key = fc.constantFrom('a', 'b', 'length', '0', '7');
const value = fc.constantFrom(0, 1, '1', '', null, undefined, NaN);
const plain = fc.dictionary(key, value, {noNullPrototype: true});
const dictionary = fc.oneof(
  plain,
  fc.tuple(plain, plain).map(([parent, own]) => Object.assign(Object.create(parent), own)),
);

describe('goog.object', () => {
  for (const [names, args] of [
    [
      'getKeys getValues getCount getAnyKey getAnyValue isEmpty clone transpose clear getAllPropertyNames',
      [],
    ],
    ['filter map some every findKey findValue', [fc.constant(Boolean)]],
    ['get set add remove setIfUndefined containsKey', [key, value]],
    ['contains', [value]],
    ['equals extend', [dictionary, dictionary]],
  ]) {
    for (const name of names.split(' ')) {
      agree(`${name} gives and leaves the same`, [dictionary, ...args], (lib, target, ...rest) => [
        lib.object[name](target, ...rest),
        Object.entries(target),
      ]);
    }
  }

  agree(
    'unsafeClone copies alike',
    [fc.anything({key, withDate: true, withTypedArray: true})],
    (lib, source) => lib.object.unsafeClone(source),
  );
});
