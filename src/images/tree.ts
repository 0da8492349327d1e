/** The lines, switches and icons of `goog.ui.tree`. A row is 16 pixels high, and a level 19 wide. */
import {at, box, outlined, picture, strip, stroke, type Pictures} from './shapes.js';

const dotted = (path: string): string =>
  `<path d='${path}' stroke='#8a8a8a' stroke-dasharray='1'/>`;

const THROUGH = dotted('M9.5 0v16');
const BRANCH = THROUGH + dotted('M11 8.5h8');
const LAST_BRANCH = dotted('M9.5 0v9M11 8.5h8');

const MINUS = outlined(box(5.5, 4.5, 8, 8), '#fff', '#7f8fa6') + stroke('M7 8.5h5');
const PLUS = MINUS + stroke('M9.5 6v5');

const folder = (front: string): string =>
  outlined('M1.5 2.5h4.5l1.5 2h6v9h-12z', '#eebf4d', '#b3861b') +
  outlined(front, '#fde293', '#b3861b');

const FILE =
  outlined('M3.5 1.5h6l4 4v9h-10z', '#fff', '#7f8fa6') +
  stroke('M9.5 1.5v4h4M6 8.5h5m-5 3h5', '#7f8fa6');

const SWITCHES = ['', BRANCH, LAST_BRANCH].flatMap((line) => [line + PLUS, line + MINUS]);

const SPRITE = picture(
  192,
  192,
  strip(24, 0, [...SWITCHES, BRANCH, LAST_BRANCH]),
  at(0, 24, strip(24, 0, [folder(box(1.5, 6.5, 12, 7)), folder('M4 7.5h11.5l-2 6h-12z'), FILE])),
);

export const TREE: Pictures = {
  'minus.png': picture(19, 16, MINUS),
  'plus.png': picture(19, 16, PLUS),
  'tree/cleardot.gif': picture(1, 1),
  'tree/I.png': picture(19, 16, THROUGH),
  'tree/tree.gif': SPRITE,
  'tree/tree.png': SPRITE,
};
