import fc from 'fast-check';
import {agree} from '../support/spec.js';

const value = fc.anything({
  withBoxedValues: true,
  withSparseArray: true,
  withDate: true,
  stringUnit: 'binary',
});
const tokens = [
  ...'[[]]{}:,, \xa0"\\',
  '1',
  '-2.',
  '03',
  '1.e2',
  'null',
  '"a"',
  '"\t"',
  '"\\u{41}"',
  '"\\x"',
  '"\\u00e9\\n\\/"',
  '"\\u1"',
  'true',
  'false',
  '"\n"',
  '"a":',
  '0:',
];
const noise = fc.string({unit: fc.constantFrom(...tokens), maxLength: 5});

/** JSON with a few tokens slipped in. */
const damaged = fc
  .tuple(fc.constantFrom('[1,[2],{"a":3}]', '{"a":[],"b":{}}', '[]', '{}', ''), fc.nat(15), noise)
  .map(([text, at, slip]) => text.slice(0, at) + slip + text.slice(at))
  // The original takes this for a subtraction.
  .filter((text) => !/[\]}]\s*-/.test(text));

describe('goog.json', () => {
  agree('serialize writes the same text', [value], (lib, input) => [
    lib.json.serialize(input),
    new lib.json.Serializer((key, member) => (key === '1' ? key : member)).serialize(input),
  ]);

  agree(
    'isValid and parse accept the same damage',
    [fc.array(damaged, {minLength: 40})],
    (lib, texts) =>
      texts.map((text) => {
        try {
          return [text, lib.json.isValid(text), lib.json.parse(text)];
        } catch (error) {
          return [error.message, lib.json.isValid(text)];
        }
      }),
  );
});
