import {cases, rounded} from '../math/cases.js';
import {difference, throws} from '../support/spec.js';
import {converts} from './helpers.js';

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

  difference(
    'plain-fault',
    '`goog.color` and `goog.color.alpha` read red, green and blue as percentages',
    () => [
      color.parse('rgb(100%, 0%, 20%)').hex,
      color.parseRgb('rgb(50%,12.5%,.5%)'),
      goog.color.alpha.parse('rgba(100%, 0%, 20%, 1)').hex,
    ],
    {original: throws(Error), ours: ['#ff0033', [128, 32, 1], '#ff0033ff']},
  );

  it('refuses percentages that are mixed with numbers, or above 100', () => {
    expect(['rgb(100%, 0, 20%)', 'rgb(101%, 0%, 0%)'].filter(color.isValidColor)).toEqual([]);
  });
});
