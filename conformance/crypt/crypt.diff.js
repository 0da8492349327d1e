import fc from 'fast-check';
import {agree} from '../support/spec.js';

const bytes = fc.array(fc.nat(255), {maxLength: 80, size: 'max'});
const unit = fc.oneof(fc.nat(0xff), fc.nat(0xffff), fc.integer({min: 0xd800, max: 0xdfff}));
const text = fc
  .array(unit, {maxLength: 80, size: 'max'})
  .map((units) => String.fromCharCode(...units));
const numbers = fc.array(fc.integer({min: -300, max: 300}), {maxLength: 80, size: 'max'});
const optional = (arbitrary) => fc.option(arbitrary, {nil: undefined});

describe('goog.crypt', () => {
  for (const [name, input] of Object.entries({
    textToByteArray: text,
    stringToByteArray: text,
    byteArrayToText: bytes,
    byteArrayToHex: numbers,
    hexToByteArray: fc.stringMatching(/^[0-9a-gA-F]*$/),
  })) {
    agree(`${name} converts alike`, [input], (lib, value) => lib.crypt[name](value));
  }

  const classes = {
    Md5: (lib) => lib.crypt.Md5,
    Sha1: (lib) => lib.crypt.Sha1,
    Sha256: (lib) => lib.crypt.Sha256,
    Sha512: (lib) => lib.crypt.Sha512,
  };
  for (const [name, classIn] of Object.entries(classes)) {
    const steps = fc.array(
      fc.oneof(bytes, bytes, text, numbers, fc.constantFrom('reset', 'digest')),
    );
    agree(
      `${name} agrees on wide characters, and with no reset after a digest`,
      [steps],
      (lib, script) => {
        const hash = new (classIn(lib))();
        return [...script, 'digest'].map((step) =>
          step === 'reset' || step === 'digest' ? hash[step]() : hash.update(step),
        );
      },
    );
  }

  agree('Arc4 gives the same stream', [bytes, fc.nat(300), bytes], (lib, key, skipped, data) => {
    const arc4 = new lib.crypt.Arc4();
    arc4.setKey(key);
    arc4.discard(skipped);
    arc4.crypt(data);
    return data;
  });

  agree(
    'hash32 hashes bytes alike',
    [fc.oneof(bytes, numbers), optional(fc.nat(9)), optional(fc.nat(40)), optional(fc.integer())],
    (lib, list, offset, length, seed) => {
      const isInside = (offset ?? 0) + (length || list.length) <= list.length;
      return isInside && lib.crypt.hash32.encodeByteArray(list, offset, length, seed);
    },
  );

  agree('hash32 hashes integers alike', [fc.oneof(fc.integer(), fc.nat(2 ** 40))], (lib, value) =>
    lib.crypt.hash32.encodeInteger(value),
  );

  agree(
    'baseN recodes alike',
    [
      fc.stringMatching(/^[abc]{0,40}d?$/),
      fc.constantFrom('abc', 'cbad', 'aabc'),
      fc.constantFrom('01', 'xyz', '0123456789'),
    ],
    (lib, ...args) => lib.crypt.baseN.recodeString(...args),
  );
});

describe('goog.crypt.base64', () => {
  const alphabet = optional(fc.nat(4));
  for (const [name, input] of Object.entries({
    encodeByteArray: bytes,
    encodeString: text,
    encodeText: text,
  })) {
    agree(`${name} encodes alike`, [input, alphabet], (lib, ...args) =>
      lib.crypt.base64[name](...args),
    );
  }

  const encoded = fc.stringMatching(
    /^(([A-Za-z0-9+/_-] ?){4}|[a-z]{2}[=.]\n?=|[a-z]{3}=)*([a-z]{0,3}|[a-z]{2}=|!)$/,
  );
  for (const name of ['decodeStringToByteArray', 'decodeString', 'decodeToText']) {
    agree(`${name} decodes alike`, [encoded, fc.boolean()], (lib, ...args) =>
      lib.crypt.base64[name](...args),
    );
  }
});
