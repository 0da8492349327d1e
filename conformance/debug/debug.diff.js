import fc from 'fast-check';
import {agree} from '../support/spec.js';

const field = (...values) => fc.constantFrom(undefined, ...values);
const {thrown} = fc.letrec((tie) => ({
  thrown: fc.oneof(
    fc.constantFrom(null, '', 'text', 5),
    fc.record(
      {
        message: field('', 'm'),
        name: field('N'),
        stack: field('s', '[object Object] at'),
        lineNumber: field(1),
        line: field(2),
        fileName: field('f'),
        sourceURL: field('u'),
        cause: fc.option(tie('thrown'), {freq: 2}),
      },
      {noNullPrototype: true},
    ),
  ),
}));

describe('goog.debug on any input', () => {
  agree('normalizeErrorObject describes alike', [thrown], (lib, value) => [
    lib.debug.normalizeErrorObject(value),
    value?.stack,
  ]);
  agree('deepExpose writes alike', [fc.jsonValue({maxDepth: 3})], (lib, value) =>
    lib.debug.deepExpose(value).replace(/closure_uid_\d+ = \d+/g, 'id'),
  );
  agree('exposeArray writes alike', [fc.array(fc.jsonValue({maxDepth: 3}))], (lib, items) =>
    lib.debug.exposeArray(items),
  );
});
