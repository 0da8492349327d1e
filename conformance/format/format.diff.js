import fc from 'fast-check';
import {textOf} from '../html/samples.js';
import {agree} from '../support/spec.js';

const flag = fc.constantFrom(undefined, true, false);

describe('goog.format', () => {
  const scaled = fc
    .tuple(fc.integer({min: -2000, max: 2000}), fc.integer({min: -14, max: 27}))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  agree(
    'prints numbers alike',
    [fc.oneof(scaled, fc.double()), fc.option(fc.nat(4), {nil: undefined}), flag, flag],
    (lib, ...args) =>
      ['numericValueToString', 'numBytesToString', 'fileSize'].map((name) =>
        lib.format[name](...args),
      ),
  );

  agree(
    'parses numbers alike',
    [fc.constantFrom('1', '-2.5', '3.', '.4', ''), textOf([...'kKmMunGTPEZYB '], 2)],
    (lib, number, unit) =>
      ['stringToNumericValue', 'stringToNumBytes', 'isConvertableScaledNumber'].map((name) =>
        lib.format[name](number + unit),
      ),
  );

  agree(
    'breaks words alike',
    [textOf([...'aaa <>&;\u0301\u200b\u200e\u3000ж一😀', 'abc'], 16), fc.nat(3)],
    (lib, ...args) => [
      lib.format.insertWordBreaks(...args),
      lib.format.insertWordBreaksBasic(...args),
    ],
  );
});
