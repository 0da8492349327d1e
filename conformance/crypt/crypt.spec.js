import {cases} from '../math/cases.js';
import {itUncompiled, itWithAsserts} from '../support/spec.js';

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
