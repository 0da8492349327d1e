import fc from 'fast-check';
import {agree} from '../support/spec.js';

const byte = fc.nat(255);
const rgb = fc.tuple(byte, byte, byte);
const hue = fc.nat(360);
const share = fc.nat(100).map((n) => n / 100);
const hsl = fc.tuple(hue, share, share);
const loose = fc.oneof(byte, byte, share, fc.constantFrom(-1, 256, NaN, '7', undefined));
const text = fc.oneof(
  fc.stringMatching(/^#?[0-9a-fA-F]{2,9}$/),
  fc.stringMatching(/^(rgb|RGB)?\([0-3]?\d{1,2}, {0,2}\d{1,2}, ?\d\)$/),
  fc.stringMatching(/^ ?(rgba)?\([0-3]?\d{1,2}, {0,2}\d,\d,[01](\.[05]{0,11})?\)$/),
  fc.stringMatching(/^(hsla)?\([1-3]\d\d,1?\d\d%, \d\d%,[01](\.[05])?\) ?$/),
  fc.constantFrom('Teal', 'teal ', ''),
);

function agreeOn(namespaceIn, table) {
  for (const [names, args] of Object.entries(table)) {
    for (const name of names.split(' ')) {
      agree(`${name} agrees`, args, (lib, ...input) => {
        try {
          return namespaceIn(lib)[name](...input);
        } catch (error) {
          return error.message;
        }
      });
    }
  }
}

describe('goog.color', () => {
  agreeOn((lib) => lib.color, {
    'parse isValidColor parseRgb normalizeHex hexToRgbStyle hexToHsl hexToHsv': [text],
    rgbToHex: [loose, loose, loose],
    'rgbArrayToHsl rgbArrayToHsv': [rgb],
    'hslArrayToRgb hslDistance': [hsl, hsl],
    hsvToRgb: [hue, share, byte],
    blend: [rgb, rgb, share],
    highContrast: [rgb, fc.array(rgb, {minLength: 1})],
  });
});

describe('goog.color.alpha', () => {
  agreeOn((lib) => lib.color.alpha, {
    'parse extractHexColor extractAlpha hexToRgba hexToRgbaStyle': [text],
    'rgbaToHex rgbaToRgbaStyle': [loose, loose, loose, fc.oneof(share, loose)],
    'hslaToHex hslaToRgbaStyle': [hue, fc.nat(100), fc.nat(100), share],
    hsvaToHex: [hue, share, byte, share],
  });
});
