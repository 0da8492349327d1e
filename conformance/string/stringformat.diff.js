import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {textOf} from './arbitraries.js';

describe('goog.string.format', () => {
  const number = fc.oneof(
    fc.integer({min: -9999, max: 9999}).map((whole) => whole / 40),
    fc.constantFrom('1.50', '-3', NaN),
  );
  const slot = [
    textOf(...'0-+ '),
    fc.constantFrom('', '1', '5', '10'),
    fc.constantFrom('', '.0', '.2'),
  ];
  agree('formats alike', [...slot, number], (lib, flags, width, precision, value) =>
    [...'fds'].map((type) =>
      lib.string.format(
        `%${flags}${width}${precision}${type}%x`,
        type === 's' ? `${value}` : value,
      ),
    ),
  );
});
