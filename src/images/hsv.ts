/** The sprites of `goog.ui.HsvPalette` and `HsvaPalette`. */
import {
  at,
  box,
  circle,
  fill,
  gradient,
  outlined,
  picture,
  stroke,
  type Picture,
  type Pictures,
} from './shapes.js';

interface Layout {
  /** The side of the square of hues and saturations. */
  side: number;
  /** The width of the bars to its right. */
  bar: number;
  /** The chequered square behind the swatch. */
  swatch: [x: number, y: number, width: number, height: number];
}

const LARGE: Layout = {side: 256, bar: 19, swatch: [294, 0, 65, 65]};
const SMALL: Layout = {side: 128, bar: 9, swatch: [36, 128, 30, 22]};
const HANDLE = 11;

const CHEQUERS = `<pattern id='c' width='8' height='8' patternUnits='userSpaceOnUse'>${fill(box(0, 0, 8, 8), '#fff')}${fill(box(0, 0, 4, 4) + box(4, 4, 4, 4), '#ccc')}</pattern>`;

/** The bars let the element's colour through. A GIF cannot, so there they are `isOpaque`. */
function hsv({side, bar}: Layout, isOpaque: boolean): Picture {
  const square = box(0, 0, side, side);
  const values = box(side, 0, bar, side);
  const pointers = `M.5 1v9l6-4.5zM${bar + 15.5} 1v9l-6-4.5z`;
  return picture(
    side + bar,
    side + HANDLE,
    gradient('h', 'across', '#f00', '#ff0', '#0f0', '#0ff', '#00f', '#f0f', '#f00'),
    gradient('s', 'down', '#fff 0', '#fff'),
    gradient('v', 'down', isOpaque ? '#fff' : '#000 0', '#000'),
    fill(square, 'url(#h)'),
    fill(square, 'url(#s)'),
    fill(values, 'url(#v)'),
    at(0, side, stroke(circle(5.5, 5.5, 4), '#000', 3), stroke(circle(5.5, 5.5, 4), '#fff')),
    at(HANDLE, side, outlined(pointers, '#fff', '#000')),
  );
}

function hsva(layout: Layout, isOpaque: boolean): Picture {
  const {side, bar, swatch} = layout;
  const [x, y, width, height] = swatch;
  const alphas = box(side + bar, 0, bar, side);
  return picture(
    Math.max(side + 2 * bar, x + width),
    Math.max(side + HANDLE, y + height),
    ...hsv(layout, isOpaque).frames,
    CHEQUERS,
    isOpaque ? fill(alphas) : '',
    `<mask id='m'>${fill(alphas, 'url(#s)')}</mask><g mask='url(#m)'>${fill(alphas, 'url(#c)')}</g>`,
    fill(box(...swatch), 'url(#c)'),
  );
}

export const HSV: Pictures = {
  'hsv-sprite.gif': hsv(LARGE, true),
  'hsv-sprite.png': hsv(LARGE, false),
  'hsv-sprite-sm.gif': hsv(SMALL, true),
  'hsv-sprite-sm.png': hsv(SMALL, false),
  'hsva-sprite.gif': hsva(LARGE, true),
  'hsva-sprite.png': hsva(LARGE, false),
  'hsva-sprite-sm.gif': hsva(SMALL, true),
  'hsva-sprite-sm.png': hsva(SMALL, false),
};
