import fc from 'fast-check';
import {agree} from '../support/spec.js';

const textOf = (...units) => fc.string({unit: fc.constantFrom(...units), maxLength: 7});

describe('goog.string.path', () => {
  const path = textOf('/', '/', '.', '..', 'a');
  for (const name of ['baseName', 'split', 'extension', 'normalizePath'])
    agree(`${name} gives the same`, [fc.array(path)], (lib, paths) =>
      paths.map(lib.string.path[name]),
    );
  agree('join gives the same', [fc.array(textOf('/', 'a', ''), {maxLength: 4})], (lib, parts) =>
    lib.string.path.join(...parts),
  );
});

describe('goog.string.newlines', () => {
  agree('getLines finds the same offsets', [textOf('\r', '\n', 'a')], (lib, text) =>
    lib.string.newlines.getLines(text).map((line) => ({...line})),
  );
});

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
