import fc from 'fast-check';
import {agree} from '../support/spec.js';
import {textOf} from './arbitraries.js';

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
