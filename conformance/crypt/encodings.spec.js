import fc from 'fast-check';
import {cases} from '../math/cases.js';
import {difference, forAll, itUncompiled, itWithAsserts} from '../support/spec.js';

describe('goog.crypt', () => {
  const crypt = goog.crypt;
  const UTF8 = [0x41, 0xc3, 0xa9, 0xe2, 0x82, 0xac, 0xf0, 0x9f, 0x98, 0x80];
  cases([
    [
      'turns a binary string into bytes',
      () => [crypt.stringToByteArray('a\xff'), crypt.binaryStringToByteArray('\0')],
      [[97, 255], [0]],
    ],
    [
      'turns bytes into a binary string',
      () => [crypt.byteArrayToString([97, 255]), crypt.byteArrayToBinaryString(Uint8Array.of(0))],
      ['a\xff', '\0'],
    ],
    [
      'converts more bytes than a call takes arguments',
      () => crypt.byteArrayToString(new Uint8Array(300000).fill(97)),
      'a'.repeat(300000),
    ],
    [
      'writes hexadecimal',
      () => [crypt.byteArrayToHex([1, 255]), crypt.byteArrayToHex([1, 2], ':')],
      ['01ff', '01:02'],
    ],
    ['reads hexadecimal', () => crypt.hexToByteArray('01fF'), [1, 255]],
    [
      'encodes UTF-8',
      () => [crypt.textToByteArray('Aé€😀'), crypt.stringToUtf8ByteArray('Aé€😀')],
      [UTF8, UTF8],
    ],
    [
      'decodes UTF-8',
      () => [crypt.byteArrayToText(UTF8), crypt.utf8ByteArrayToString(UTF8)],
      ['Aé€😀', 'Aé€😀'],
    ],
    [
      'keeps lone surrogates and a byte order mark',
      () => crypt.byteArrayToText(crypt.textToByteArray('\ufeff\udc00\ud800')),
      '\ufeff\udc00\ud800',
    ],
    ['mixes by exclusive or', () => crypt.xorByteArray([3, 255], Uint8Array.of(1, 15)), [2, 240]],
  ]);

  it('refuses a wide character in a binary string', () => {
    expect(() => crypt.binaryStringToByteArray('€')).toThrowError('go/unicode-to-byte-error');
  });

  itUncompiled('splits a wide character and reports it later, when lenient', () => {
    const setTimer = spyOn(globalThis, 'setTimeout');
    crypt.TEST_ONLY.alwaysThrowSynchronously = false;
    try {
      expect(crypt.stringToByteArray('€a')).toEqual([0xac, 0x20, 97]);
    } finally {
      crypt.TEST_ONLY.alwaysThrowSynchronously = true;
    }
    expect(setTimer.calls.argsFor(0)[0]).toThrowError('go/unicode-to-byte-error');
  });

  itWithAsserts('checks lengths', () => {
    expect(() => crypt.hexToByteArray('abc')).toThrowError(/multiple of 2/);
    expect(() => crypt.xorByteArray([1], [])).toThrowError(/must match/);
  });
});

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

describe('goog.crypt.baseN', () => {
  const baseN = goog.crypt.baseN;
  const {BASE_BINARY, BASE_DECIMAL, BASE_LOWERCASE_HEXADECIMAL, BASE_64} = baseN;
  cases([
    ['drops leading zeros', () => baseN.recodeString('004095', BASE_DECIMAL, BASE_64), '//'],
    [
      'writes zero as one digit',
      () => ['', '000'].map((zero) => baseN.recodeString(zero, BASE_BINARY, 'xy')),
      ['x', 'x'],
    ],
  ]);

  it('converts as BigInt does', () =>
    forAll(
      [fc.bigInt(0n, 1n << 300n)],
      (n) =>
        baseN.recodeString(`${n}`, BASE_DECIMAL, BASE_LOWERCASE_HEXADECIMAL) === n.toString(16),
    ));

  difference(
    'plain-fault',
    '`goog.crypt.baseN` refuses an output base of one digit, in place of adding digits without end',
    () => {
      // Stops the original before it runs out of memory.
      const {push} = Array.prototype;
      Array.prototype.push = function (...items) {
        if (this.length > 1000) throw new Error('Endless');
        return push.apply(this, items);
      };
      try {
        return baseN.recodeString('1', BASE_BINARY, 'x');
      } catch (error) {
        return error.message;
      } finally {
        Array.prototype.push = push;
      }
    },
    {original: 'Endless', ours: 'Output base x needs at least two digits'},
  );

  it('says what is wrong with its input', () => {
    expect(() => baseN.recodeString('1', BASE_BINARY, '')).toThrowError('Empty output base');
    expect(() => baseN.recodeString('12', BASE_BINARY, BASE_64)).toThrowError(
      'Number 12 contains a character not found in base 01, which is 2',
    );
  });
});
