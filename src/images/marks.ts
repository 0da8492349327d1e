/** The small marks of controls: ticks, crosses, arrows, stars and backgrounds. */
import {
  at,
  box,
  circle,
  fill,
  gradient,
  INK,
  mirrored,
  outlined,
  picture,
  strip,
  stroke,
  type Picture,
  type Pictures,
} from './shapes.js';

/** 7 by 7. */
export const tick = (color = INK, width = 1.7): string =>
  stroke('M.7 3.6 2.6 5.7 6.4 1', color, width);

/** 7 by 7, and a pixel more all round. It shows on any colour. */
export const hollowTick = stroke('M.1 2.9 2.6 5.7 7 .3', INK, 3.2) + tick('#fff', 1.4);

/** 7 by 4. */
export const arrowDown = (color = INK): string => fill('M0 0h7L3.5 4z', color);

export const cross = (from: number, size: number, color: string): string =>
  stroke(`M${from} ${from}l${size} ${size}m0 ${-size}l${-size} ${size}`, color, 1.6);

export const closeBox = outlined(box(0.5, 0.5, 14, 14), '#fff', '#8fa9cc') + cross(4, 7, '#44669a');

const wideArrow = (color: string): string => fill('M0 0h9L4.5 5z', color);

const sideArrows = [INK, '#fff'].map((color) => fill('M4 1v9l5-4.5z', color));

const dimensionCell = (inside: string, edge: string): Picture =>
  picture(18, 18, fill(box(0, 0, 18, 18), '#fff'), outlined(box(1.5, 1.5, 15, 15), inside, edge));

/** From the star's centre. */
const STAR = 'm0-6 1.7 3.9 4.1.4-3.1 2.8.9 4.2-3.6-2.2-3.6 2.2.9-4.2-3.1-2.8 4.1-.4z';

/** A star's stretch of the band behind a row of them, with the star off and then on. */
const starCells = (band: string, x: number): string[] =>
  [
    ['#fff', '#8c8cb8'],
    ['#ffd21f', '#8a6d00'],
  ].map(([inside, edge]) => fill(band, '#dcdcf6') + outlined(`M${x} 10${STAR}`, inside, edge));

export const MARKS: Pictures = {
  'blank.gif': picture(1, 1),
  'button-bg.gif': picture(
    7,
    500,
    gradient('a', 'down', '#fff', '#ddd'),
    fill(box(0, 0, 7, 500), '#ddd'),
    fill(box(0, 0, 7, 20), 'url(#a)'),
    gradient('b', 'down', '#bbb', '#eee'),
    fill(box(0, 480, 7, 20), 'url(#b)'),
  ),
  'check.gif': picture(7, 7, tick()),
  'check-outline.gif': picture(10, 10, at(1.5, 1.5, hollowTick)),
  'check-sprite.gif': picture(16, 7, tick(), at(9, 0, tick('#999'))),
  'close_box.gif': picture(11, 11, cross(2, 7, '#bbb')),
  'color-swatch-tick.gif': picture(10, 10, at(1.5, 1.5, hollowTick)),
  'dialog_close_box.gif': picture(15, 15, closeBox),
  'dimension-highlighted.png': dimensionCell('#dbe7fa', '#b4c8ec'),
  'dimension-unhighlighted.png': dimensionCell('#f7f7f7', '#e0e0e0'),
  'dropdn.gif': picture(9, 5, wideArrow(INK)),
  'dropdn_disabled.gif': picture(9, 5, wideArrow('#888')),
  'dropdown.gif': picture(18, 5, strip(9, 0, [wideArrow(INK), wideArrow('#888')])),
  'gears_bluedot.gif': picture(24, 24, fill(circle(12, 12, 12), '#64a5e6')),
  'menu-arrows.gif': picture(
    11,
    44,
    strip(0, 11, [...sideArrows, ...sideArrows.map((arrow) => mirrored(13, arrow))]),
  ),
  'ratingstars.gif': picture(
    20,
    120,
    strip(0, 20, [
      ...starCells('M20 1H9a8.5 8.5 0 0 0 0 17h11z', 13.5),
      ...starCells(box(0, 1, 13, 17), 6.5),
      ...starCells('M0 1h9a8.5 8.5 0 0 1 0 17H0z', 6.5),
    ]),
  ),
  'toolbar-bg.png': picture(
    1,
    24,
    gradient('a', 'down', '#fafafa', '#e8e8e8'),
    fill(box(0, 0, 1, 24), 'url(#a)'),
  ),
  'toolbar-separator.gif': picture(
    2,
    16,
    stroke('M.5 0v16', '#d0d0d0'),
    stroke('M1.5 0v16', '#fff'),
  ),
};
