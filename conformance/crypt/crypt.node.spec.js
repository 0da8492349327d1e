import fc from 'fast-check';
import {forAll} from '../support/spec.js';

const openssl = process.getBuiltinModule('node:crypto');
const bytes = (minLength, maxLength = minLength) =>
  fc.uint8Array({minLength, maxLength, size: 'max'});
const same = (ours, theirs) => Buffer.from(ours).equals(theirs);

describe('goog.crypt beside node:crypto', () => {
  const hashes = {
    md5: goog.crypt.Md5,
    sha1: goog.crypt.Sha1,
    sha224: goog.crypt.Sha224,
    sha256: goog.crypt.Sha256,
    sha384: goog.crypt.Sha384,
    sha512: goog.crypt.Sha512,
    'sha512-256': goog.crypt.Sha512_256,
  };
  for (const [name, Hash] of Object.entries(hashes)) {
    it(`${name} agrees at every length up to two blocks`, () => {
      const message = Uint8Array.from({length: 260}, (_, at) => at * 167);
      const wrong = [...message.keys()].filter((length) => {
        const hash = new Hash();
        hash.update(message, length);
        return !same(
          hash.digest(),
          openssl.createHash(name).update(message.slice(0, length)).digest(),
        );
      });
      expect(wrong).toEqual([]);
    });

    it(`HMAC with ${name} agrees on a message in two pieces`, () =>
      forAll([bytes(0, 140), bytes(0, 70), bytes(0, 140)], (key, first, second) => {
        const hmac = new goog.crypt.Hmac(new Hash(), [...key]);
        hmac.update(String.fromCharCode(...first));
        hmac.update(second);
        return same(
          hmac.digest(),
          openssl.createHmac(name, key).update(first).update(second).digest(),
        );
      }));
  }

  it('PBKDF2 agrees', () =>
    forAll([bytes(0, 70), bytes(0, 20), fc.integer({min: 1, max: 70})], (password, salt, length) =>
      same(
        goog.crypt.pbkdf2.deriveKeySha1([...password], [...salt], 3, length * 8),
        openssl.pbkdf2Sync(password, salt, 3, length, 'sha1'),
      ),
    ));

  for (const [name, Mode, messages] of [
    ['cbc', goog.crypt.Cbc, bytes(48)],
    ['ctr', goog.crypt.Ctr, bytes(0, 50)],
  ]) {
    it(`AES in ${name} mode agrees`, () =>
      forAll(
        [fc.oneof(bytes(16), bytes(24), bytes(32)), bytes(16), messages],
        (key, vector, message) => {
          const mode = new Mode(new goog.crypt.Aes([...key]));
          const expected = openssl
            .createCipheriv(`aes-${key.length * 8}-${name}`, key, vector)
            .update(message);
          return (
            same(mode.encrypt(message, vector), expected) &&
            same(mode.decrypt(expected, vector), message)
          );
        },
      ));
  }
});
