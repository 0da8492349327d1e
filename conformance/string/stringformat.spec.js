import {difference} from '../support/spec.js';

describe('goog.string.format', () => {
  const {format} = goog.string;

  it('fills in strings, integers and floats', () => {
    expect(format('%s %d %i %u %f %.2f 100%%', 'a', 1.9, '-2x', 3, 0.5, 1)).toBe(
      'a 1 -2 3 0.5 1.00 100%',
    );
  });

  it('pads after the sign', () => {
    expect(format('%3s|%-3s|%04d|%+4d|% d|%-4.1f|', 'a', 'b', -1, 2, 3, 4)).toBe(
      '  a|b  |-001|+  2| 3|4.0 |',
    );
  });

  it('needs a template and enough values', () => {
    expect(() => format()).toThrowError('[goog.string.format] Template required');
    expect(() => format('%s %s', 1)).toThrowError('[goog.string.format] Not enough arguments');
  });

  difference(
    'numbers',
    '`string.format` pads a number under `%s`, and does not misread an exponent under `%d`.',
    () => format('%5s|%d|%d', 42, 5e-7, 2e21),
    {original: '42|5|2', ours: '   42|0|2e+21'},
  );
});
