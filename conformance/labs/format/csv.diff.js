import fc from 'fast-check';
import {agree} from '../../support/spec.js';

describe('goog.labs.format.csv', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'é', ' ', ',', ';', '"', '""', '\n', '\r', '\r\n'),
    maxLength: 14,
  });
  agree(
    'gives the same records, or the same error',
    [text, fc.boolean(), fc.constantFrom(undefined, ';', ' ')],
    (lib, ...args) => {
      try {
        return lib.labs.format.csv.parse(...args);
      } catch ({message, position}) {
        return {message, position};
      }
    },
  );
});
