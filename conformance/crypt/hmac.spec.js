import {difference, throws} from '../support/spec.js';
import {cases} from '../math/cases.js';
import {bytesOf, digestOf, hex} from './hash-helpers.js';

describe('goog.crypt.Hmac', () => {
  const hmac = (key) => new goog.crypt.Hmac(new goog.crypt.Sha256(), key);
  cases([
    [
      'gives case 2 of RFC 4231',
      () => digestOf(hmac(bytesOf('Jefe')), 'what do ya want ', 'for nothing?'),
      '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843',
    ],
    [
      'hashes a long key first, as in case 6',
      () =>
        hex(
          hmac(Array(131).fill(0xaa)).getHmac(
            'Test Using Larger Than Block-Size Key - Hash Key First',
          ),
        ),
      '60e431591ee0b67f0d8a26aacbf5b77f8e0bc6213728c5140546040f0ee37f54',
    ],
    [
      'has the block size of its hash, unless given one',
      () => [hmac([]).blockSize, new goog.crypt.Hmac(new goog.crypt.Md5(), [], 16).blockSize],
      [64, 16],
    ],
  ]);

  difference(
    'stricter',
    '`goog.crypt.Hmac` refuses a key that is text, in place of taking its letters for zeros',
    () => hex(hmac('secret').getHmac('a')) === hex(hmac('others').getHmac('a')),
    {original: true, ours: throws(TypeError)},
  );
});
