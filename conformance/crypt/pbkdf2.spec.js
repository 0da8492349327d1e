import {itWithAsserts} from '../support/spec.js';
import {bytesOf, hex} from './hash-helpers.js';

describe('goog.crypt.pbkdf2', () => {
  const derive = (password, salt, ...rest) =>
    hex(goog.crypt.pbkdf2.deriveKeySha1(bytesOf(password), bytesOf(salt), ...rest));

  it('gives the vectors of RFC 6070', () => {
    expect(derive('password', 'salt', 2, 160)).toBe('ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957');
    expect(derive('pass\0word', 'sa\0lt', 4096, 128)).toBe('56fa6aa75548099dcc37d7f03425e0c3');
  });

  itWithAsserts('needs a positive number of whole bytes', () => {
    expect(() => derive('', '', 1, 12)).toThrowError(/key length/);
    expect(() => derive('', '', 1, 0)).toThrowError(/number of blocks/);
  });
});
