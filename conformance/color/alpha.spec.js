import {cases} from '../math/cases.js';
import {converts} from './helpers.js';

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
