/** The icons of text editing, each 16 by 16, and the sprites that hold them. */
import {arrowDown, closeBox, cross, hollowTick, tick} from './marks.js';
import {
  at,
  box,
  circle,
  fill,
  INK,
  mirrored,
  outlined,
  picture,
  strip,
  stroke,
  transformed,
  type Picture,
  type Pictures,
} from './shapes.js';

const BLUE = '#2f5597';
const RED = '#c5221f';

const pen = (path: string, color = INK): string => stroke(path, color, 1.5);

/** Four lines of text, the second and the last from `x` and of `length`. */
const lines = (x: number, length: number): string =>
  stroke(`M2 3.5h12M${x} 6.5h${length}M2 9.5h12M${x} 12.5h${length}`);

const INDENTED = stroke('M2 3.5h12M8 6.5h6M8 9.5h6M2 12.5h12');
const ITEMS = stroke('M7 3.5h8M7 8.5h8M7 13.5h8');
const DIGITS = stroke('M2 1.5h1.5V6M2 7.5h2.5v1L2.5 10v.5H5M2 12.5h2.5v3H2M3 14h1.5', BLUE);
const PILCROW = stroke('M12 2.5H7m.5 0V10m3-7.5V10') + fill('M7.5 2H6.5a2.5 2.5 0 0 0 0 5h1z');
const ONWARD = stroke('M3 12.5h8', BLUE) + fill('M10.5 10v5l3.5-2.5z', BLUE);
const TWO = stroke('M11 .5h2.5v1.5l-2 1.5v1H14', BLUE);

const undo = pen('M5 6.5h5a3.2 3.2 0 0 1 0 6.5H6', BLUE) + fill('M6 3v7L1.5 6.5z', BLUE);
const bold = stroke('M5 3h3.5a2.4 2.4 0 0 1 0 4.8H5h4a2.6 2.6 0 0 1 0 5.2H5z', INK, 2);
const italic = pen('M7 3h6M3 13h6m1-10L6 13');
const underline = pen('M4.7 2v5.5a3.3 3.3 0 0 0 6.6 0V2') + stroke('M3 13.5h10');
const textColor = pen('M3.5 13 8 2.5 12.5 13M5.2 9.5h5.6', BLUE);
const marker =
  outlined('M11 2.5l3 3-5.5 5.5-3-3z', '#fff', INK) + fill('M5 9l2.5 2.5L6 13H1.5z', '#e0a800');
const photo =
  outlined(box(1.5, 2.5, 13, 11), '#d6e8fb', BLUE) +
  fill('M2 13l4-6 3 4 2-2 3 4z', '#3c8a4a') +
  fill(circle(11, 5.5, 1.5), '#e0a800');
const indent = INDENTED + fill('M2 5.5v5L6 8z', BLUE);
const outdent = INDENTED + fill('M6 5.5v5L2 8z', BLUE);
const bullets = ITEMS + fill([2, 7, 12].map((y) => box(2, y, 3, 3)).join(''), BLUE);
const [left, center, right, justified] = [lines(2, 8), lines(4, 8), lines(6, 8), lines(2, 12)];
const quote = strip(6, 0, Array<string>(2).fill(fill('M3 4h4v4.5L5 12H3.5L5 8H3z', BLUE)));

/** The icons of editortoolbar.css, in the order of its offsets. */
const EDITOR = [
  undo,
  mirrored(16, undo),
  bold,
  italic,
  underline,
  textColor,
  marker,
  photo,
  indent,
  outdent,
  bullets,
  ITEMS + DIGITS,
  left,
  center,
  right,
  quote,
  pen('M2 3h9M6.5 3v9') + cross(9.5, 4.5, RED),
  stroke('M2 10l3-8 3 8M3 7.5h4') + at(7, 7, tick('#1e7e34')),
  PILCROW + ONWARD,
  PILCROW + mirrored(16, ONWARD),
  '',
  '',
  '',
  at(4.5, 4.5, hollowTick),
  at(4, 6, arrowDown('#444')),
  mirrored(16, indent),
  mirrored(16, outdent),
  mirrored(16, bullets),
  mirrored(16, ITEMS) + at(9, 0, DIGITS),
  mirrored(16, quote),
  justified,
  stroke(box(2.5, 2.5, 11, 11)) + pen('M5 8h6M8 5v6', BLUE),
  transformed('translate(3 3) scale(1.3)', tick(INK, 1.4)),
  closeBox,
  pen('M11.5 4.5C10 1.5 4.5 2.5 5 5.5s6.5 2 6.3 5.3S5 14 4.3 11.3') + stroke('M2 8.5h12', RED),
  cross(2.5, 7, INK) + at(0, 9, TWO),
  at(0, 3, cross(2.5, 7, INK)) + at(0, 1, TWO),
  outlined(box(1.5, 6.5, 8, 7), '#d6e8fb', BLUE) + outlined(circle(10, 6, 4), '#fde293', '#b3861b'),
  pen('M12.5 3H4.5l4.5 5-4.5 5h8'),
];

/**
 * The editor's sprite, blank but for the cell at `offset`. A project that gives a widget its own
 * copy of the sprite sets only the image, so the stylesheets keep the offsets.
 */
const only = (offset: number): Picture =>
  picture(offset + 16, 16, at(offset, 0, EDITOR[offset / 16]));

/** These have no file, and are only put in stylesheets. */
export const EDITOR_SPRITES: Pictures = {
  'editor-icons': picture(EDITOR.length * 16, 16, strip(16, 0, EDITOR)),
  'swatch-tick': only(368),
  'dropdown': only(384),
  'menu-tick': only(512),
  'dialog-close': only(528),
  'bubble-close': picture(10, 10, cross(1.5, 7, BLUE)),
};

export const EDITING: Pictures = {
  'toolbar_icons.gif': picture(
    185,
    16,
    strip(16, 0, [
      bold,
      italic,
      underline,
      textColor,
      marker,
      photo,
      bullets,
      ITEMS + DIGITS,
      left,
      center,
      right,
      at(1, 6, arrowDown(BLUE)),
    ]),
  ),
};
