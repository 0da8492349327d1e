import {agree} from '../support/spec.js';
import {textOf} from './arbitraries.js';

describe('goog.string.newlines', () => {
  agree('getLines finds the same offsets', [textOf('\r', '\n', 'a')], (lib, text) =>
    lib.string.newlines.getLines(text).map((line) => ({...line})),
  );
});
