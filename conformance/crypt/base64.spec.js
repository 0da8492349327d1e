import fc from 'fast-check';
import {cases} from '../math/cases.js';
import {difference, forAll} from '../support/spec.js';

describe('goog.crypt.base64', () => {
  const base64 = goog.crypt.base64;
  const {DEFAULT, NO_PADDING, WEBSAFE, WEBSAFE_DOT_PADDING, WEBSAFE_NO_PADDING} = base64.Alphabet;
  const alphabets = [DEFAULT, NO_PADDING, WEBSAFE, WEBSAFE_DOT_PADDING, WEBSAFE_NO_PADDING];

  it('gives the vectors of RFC 4648, section 10', () => {
    ['', 'Zg==', 'Zm8=', 'Zm9v', 'Zm9vYg==', 'Zm9vYmE=', 'Zm9vYmFy'].forEach((encoded, length) => {
      const binary = 'foobar'.slice(0, length);
      expect([base64.encodeString(binary), base64.encodeBinaryString(binary, WEBSAFE)]).toEqual([
        encoded,
        encoded,
      ]);
      expect([base64.decodeString(encoded), base64.decodeToBinaryString(encoded, true)]).toEqual([
        binary,
        binary,
      ]);
    });
  });

  cases([
    [
      'has five alphabets',
      () => alphabets.map((alphabet) => base64.encodeByteArray([251, 255], alphabet)),
      ['+/8=', '+/8', '-_8=', '-_8.', '-_8'],
    ],
    [
      'encodes text as UTF-8',
      () => [base64.encodeText('é€'), base64.encodeStringUtf8('é€', NO_PADDING)],
      ['w6nigqw=', 'w6nigqw'],
    ],
    [
      'decodes text as UTF-8',
      () => [base64.decodeToText('w6nigqw='), base64.decodeStringUtf8('w6nigqw.', true)],
      ['é€', 'é€'],
    ],
    [
      'skips white space',
      () => base64.decodeStringToUint8Array(' AQ\r\nID BA =\t=\n'),
      Uint8Array.of(1, 2, 3, 4),
    ],
    ['reads on after padding', () => base64.decodeStringToByteArray('AQ==Ag=='), [1, 2]],
  ]);

  it('decodes what it encoded, into a buffer of the right size', () =>
    forAll([fc.uint8Array(), fc.constantFrom(...alphabets)], (bytes, alphabet) => {
      const decoded = base64.decodeStringToUint8Array(base64.encodeByteArray(bytes, alphabet));
      throwUnless(new Uint8Array(decoded.buffer)).toEqual(bytes);
    }));

  it('refuses what it cannot convert', () => {
    expect(() => base64.decodeStringToByteArray('AQ)D')).toThrowError(
      'Unknown base64 encoding at char: )',
    );
    expect(() => base64.encodeString('€')).toThrow();
    expect(() => base64.encodeByteArray([1], true)).toThrowError(TypeError);
    expect(() => base64.decodeToText('/w==')).toThrowError(URIError);
    expect(() => base64.encodeText('\ud800')).toThrowError(URIError);
  });

  difference(
    'plain-fault',
    '`goog.crypt.base64` encodes signed bytes, and makes no byte of surplus padding',
    () => [base64.encodeByteArray([-1, -1, -1]), base64.decodeStringToByteArray('AQID=')],
    {
      original: ['undefinedundefinedundefined/', [1, 2, 3, 256]],
      ours: ['////', [1, 2, 3]],
    },
  );

  difference(
    'restored-names',
    '`goog.crypt.base64.ENCODED_VALS_BASE` exists',
    () => base64.ENCODED_VALS_BASE,
    {
      original: undefined,
      ours: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789',
    },
  );
});
