import {cases, rounded} from '../math/cases.js';
import {difference} from '../support/spec.js';

/** One spec for each function, from `[arguments, result]`. A function of channels is also called with an array. */
function converts(namespace, table) {
  for (const [name, [args, expected]] of Object.entries(table)) {
    it(`${name} converts ${args.join(', ')}`, () => {
      expect(namespace[name](...args)).toEqual(expected);
      const withArray = namespace[name.replace('To', 'ArrayTo')];
      if (args.length > 1 && withArray) expect(withArray(args)).toEqual(expected);
    });
  }
}

describe('goog.color', () => {
  const color = goog.color;
  converts(color, {
    normalizeHex: [['#F80'], '#ff8800'],
    hexToRgb: [['#0080Ff'], [0, 128, 255]],
    hexToRgbStyle: [['#f80'], 'rgb(255,136,0)'],
    hexToHsl: [['#00f'], [240, 1, 0.5]],
    hexToHsv: [['#f0f'], [300, 1, 255]],
    parseRgb: [['(1, 2,3)'], [1, 2, 3]],
    rgbToHex: [[0, 128, 255], '#0080ff'],
    rgbToHsl: [
      [255, 255, 0],
      [60, 1, 0.5],
    ],
    rgbToHsv: [
      [50, 100, 50],
      [120, 0.5, 100],
    ],
    hslToRgb: [
      [180, 1, 0.2],
      [0, 102, 102],
    ],
    hslToHex: [[0, 0, 0.5], '#808080'],
    hsvToRgb: [
      [30, 1, 200],
      [200, 100, 0],
    ],
    hsvToHex: [[360, 1, 255], '#ff0000'],
    prependZeroIfNecessaryHelper: [['a'], '0a'],
    prependHashIfNecessaryHelper: [['abc'], '#abc'],
  });

  cases([
    [
      'parses three notations',
      () => ['F00', 'RGB(255, 0, 0)', 'Red'].map(color.parse),
      ['hex', 'rgb', 'named'].map((type) => ({hex: '#ff0000', type})),
    ],
    [
      'knows what it cannot parse',
      () => ['teal', '#ff00', 'rgb(256,0,0)', 'rgb(01,0,0)', ''].map(color.isValidColor),
      [true, false, false, false, false],
    ],
    [
      'has the 147 names of CSS 3',
      () => [Object.keys(goog.color.names).length, goog.color.names.teal],
      [147, '#008080'],
    ],
    [
      'blends',
      () => [0.25, 7].map((share) => color.blend([100, 0, 0], [0, 0, 100], share)),
      [
        [25, 0, 75],
        [100, 0, 0],
      ],
    ],
    [
      'darkens and lightens',
      () => [color.darken([100, 0, 255], 0.5), color.lighten([100, 0, 255], 0.5)],
      [
        [50, 0, 128],
        [178, 128, 255],
      ],
    ],
    [
      'puts opposites at distance 1',
      () =>
        rounded([
          color.hslDistance([0, 1, 0.5], [180, 1, 0.5]),
          color.hslDistance([0, 1, 0], [90, 0, 1]),
        ]),
      [1, 1],
    ],
    [
      'picks the highest contrast',
      () =>
        color.highContrast(
          [0, 0, 80],
          [
            [0, 0, 0],
            [255, 255, 0],
            [255, 0, 0],
          ],
        ),
      [255, 255, 0],
    ],
  ]);

  it('names what is not a colour', () => {
    expect(() => color.parse('bluish')).toThrowError('bluish is not a valid color string');
    expect(() => color.parseRgb('red')).toThrowError('red is not a valid RGB color');
    expect(() => color.hexToRgb('fff')).toThrowError("'fff' is not a valid hex color");
    expect(() => color.rgbToHex(0, 0.5, 0)).toThrowError('"(0,0.5,0") is not a valid RGB color');
  });

  difference(
    'user-keys',
    '`constructor` and `__proto__` are not colours to `goog.color`',
    () => ['constructor', '__proto__'].map(color.isValidColor),
    {
      original: [true, true],
      ours: [false, false],
    },
  );

  difference(
    'numbers',
    'A hue outside 0 to 360 goes round the wheel in `goog.color`',
    () => [color.hsvToHex(-120, 1, 255), color.hslToHex(840, 1, 0.5)],
    {
      original: ['#000000', '#000000'],
      ours: ['#0000ff', '#00ff00'],
    },
  );
});

describe('goog.color.alpha', () => {
  const alpha = goog.color.alpha;
  converts(alpha, {
    extractHexColor: [['#F803'], '#ff8800'],
    extractAlpha: [['#ff8800A0'], 'a0'],
    hexToRgba: [['#f803'], [255, 136, 0, 0.2]],
    hexToRgbaStyle: [['#ff880080'], 'rgba(255,136,0,0.502)'],
    rgbaToHex: [[255, 136, 0, 0.5], '#ff88007f'],
    rgbaToHsla: [
      [0, 0, 255, 0.5],
      [240, 1, 0.5, 0.5],
    ],
    rgbaToRgbaStyle: [[1, 2, 3, 1 / 3], 'rgba(1,2,3,0.333)'],
    hslaToHex: [[120, 100, 50, 0], '#00ff0000'],
    hslaToRgba: [
      [120, 100, 50, 0.5],
      [0, 255, 0, 0.5],
    ],
    hslaToRgbaStyle: [[120, 100, 50, 1], 'rgba(0,255,0,1)'],
    hsvaToHex: [[240, 1, 255, 1], '#0000ffff'],
  });

  cases([
    [
      'parses three notations',
      () => ['F003', ' rgba(255, 0, 0, 0.2) ', 'hsla(0,100%,50%,0.2)'].map(alpha.parse),
      ['hex', 'rgba', 'hsla'].map((type) => ({hex: '#ff000033', type})),
    ],
  ]);

  it('names what is not a colour', () => {
    expect(() => alpha.parse('rgba(0,0,0,1.1)')).toThrowError(/not a valid color string/);
    expect(() => alpha.extractAlpha('#fff')).toThrowError('#fff is not a valid 8-hex color string');
    expect(() => alpha.hexToRgba('#fff')).toThrowError("'#fff' is not a valid alpha hex color");
    expect(() => alpha.hslaToHex(0, 0, 0, 2)).toThrowError('"(0,0,0,2") is not a valid HSLA color');
    expect(() => alpha.rgbaToRgbaStyle(256, 0, 0, 1)).toThrowError(
      '"(256,0,0,1)" is not a valid RGBA color',
    );
  });
});
