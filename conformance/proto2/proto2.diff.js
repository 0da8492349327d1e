import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {defineSample} from './sample.js';

const optional = (shape) => fc.record(shape, {requiredKeys: [], noNullPrototype: true});
const leaf = {
  id: fc.integer(),
  full_name: fc.string(),
  on: fc.constantFrom(true, false, 0, 1),
  big: fc.constantFrom('-1', '18446744073709551615', 7),
  ratio: fc.constantFrom(0.5, -3, '12', 'Infinity'),
  color: fc.constantFrom(1, 2, 7, '2'),
  scores: fc.array(fc.integer(), {maxLength: 3}),
  part: optional({label: fc.string()}),
};
const values = optional({...leaf, children: fc.array(optional(leaf), {maxLength: 2})});

describe('goog.proto2 on any message', () => {
  agree('writes each format alike, and reads it back', [values], (lib, input) => {
    const {type, make, plain} = defineSample(lib);
    const {ObjectSerializer, PbLiteSerializer, TextFormatSerializer} = lib.proto2;
    return [
      new ObjectSerializer(),
      new ObjectSerializer(2, true),
      new PbLiteSerializer(),
      new TextFormatSerializer(),
    ].map((format) => {
      const written = format.serialize(make(input));
      return [written, plain(format.deserialize(type, written))];
    });
  });

  agree(
    'merges, compares and fills in alike',
    [values, values, fc.boolean()],
    (lib, first, second, fillsScalars) => {
      const {make, plain} = defineSample(lib);
      const [target, source] = [make(first), make(second)];
      target.mergeFrom(source);
      const verdicts = [
        target.equals(source),
        target.equals(make(first)),
        target.clone().equals(target),
      ];
      target.initDefaults(fillsScalars);
      return [verdicts, plain(target), plain(source)];
    },
  );
});
