import {difference} from '../support/spec.js';
import {cases} from '../math/cases.js';

describe('goog.crypt.hash32', () => {
  const hash32 = goog.crypt.hash32;
  cases([
    [
      'hashes a binary string, text and bytes alike',
      () => [
        hash32.encodeString('\xc3\xa9'),
        hash32.encodeBinaryString('\xc3\xa9'),
        hash32.encodeText('é'),
        hash32.encodeStringUtf8('é'),
        hash32.encodeByteArray([0, 0xc3, 0xa9, 0], 1, 2),
      ],
      Array(5).fill(2051475229),
    ],
    ['hashes an integer', () => hash32.encodeInteger(42), 1305145749],
  ]);

  difference(
    'plain-fault',
    '`hash32.encodeByteArray` reads an offset that is a numeric string as its number',
    () => hash32.encodeByteArray([0, 0xc3, 0xa9, 0], '1', 2) === hash32.encodeText('é'),
    {original: false, ours: true},
  );
});
