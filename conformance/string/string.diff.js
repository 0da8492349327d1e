import fc from 'fast-check';
import {agree} from '../support/spec.js';

const textOf = (units, maxLength = 8) => fc.string({unit: fc.constantFrom(...units), maxLength});
const text = fc.oneof(
  textOf('aB -\t\r\n\xa0\u2003'),
  textOf('<>&"\'\\\0\b\v\x7féİ€%+.x01'),
  textOf('abAB', 4),
  fc.string(),
);
const part = textOf('aB -.$&', 2);
const count = fc.integer({min: -2, max: 9});
const maybe = (arbitrary) => fc.option(arbitrary, {nil: undefined});
const numbered = textOf(
  ['0', '1', '9', '10', '.', '.', 'a', 'A', 'b', ' ', '12345678901234567890'],
  5,
);

const ARGUMENTS = [
  [
    `collapseWhitespace collapseBreakingSpaces stripNewlines canonicalizeNewlines normalizeWhitespace
    normalizeSpaces preserveSpaces trim trimLeft trimRight isEmptyOrWhitespace isBreakingWhitespace isAlpha
    isNumeric isAlphaNumeric isUnicodeChar isLowerCamelCase isUpperCamelCase hashCode urlEncode urlDecode
    quote escapeString regExpEscape toCamelCase toSelectorCase capitalize toNumber parseInt`,
    [text],
  ],
  ['htmlEscape newLineToBr whitespaceEscape', [text, fc.boolean()]],
  [
    `startsWith endsWith contains caseInsensitiveStartsWith caseInsensitiveEndsWith caseInsensitiveContains
    countOf remove removeAll stripQuotes lastComponent`,
    [text, part],
  ],
  ['editDistance caseInsensitiveCompare caseInsensitiveEquals', [text, text]],
  ['toTitleCase', [text, maybe(part)]],
  ['replaceAll', [text, part, part]],
  ['splitLimit', [text, part, maybe(count)]],
  ['removeAt', [text, count, count]],
  ['truncate truncateMiddle', [text, fc.nat(9), fc.constant(false), maybe(count)]],
  ['padNumber', [fc.oneof(fc.integer(), fc.double()), count, maybe(fc.nat(4))]],
  ['subs', [textOf(['%s', '%', 's']), part, count]],
  [
    'unescapeEntities',
    [textOf(['&amp;', '&lt;', '&#65;', '&#x3c;', '&#z;', '&yen;', '&no;', '<', ' '])],
  ],
];

describe('goog.string', () => {
  for (const [names, args] of ARGUMENTS) {
    for (const name of names.split(/\s+/))
      agree(`${name} gives the same result`, args, (lib, ...input) => lib.string[name](...input));
  }

  for (const name of ['intAwareCompare', 'floatAwareCompare', 'compareVersions']) {
    agree(
      `${name} orders all pairs alike`,
      [numbered, fc.array(numbered)],
      (lib, prefix, endings) =>
        endings.map((a) => endings.map((b) => lib.string[name](prefix + a, prefix + b))),
    );
  }
});
