/** The edges of `goog.ui.Bubble`, which is 147 pixels wide. */
import {cross} from './marks.js';
import {
  box,
  fill,
  mirrored,
  outlined,
  picture,
  stroke,
  transformed,
  type Picture,
  type Pictures,
} from './shapes.js';

const WIDTH = 147;
const EDGE = '#b0b0b0';

/** An edge whose straight part is `depth` from its open side, which is below for a top edge. */
function edge(
  side: 'top' | 'bottom',
  height: number,
  depth: number,
  tail?: 'left' | 'right',
): Picture {
  const y = height - depth + 0.5;
  const spike = tail ? `H24L12 2.5 48 ${y}` : '';
  const path = `M1.5 ${height + 1}V${y + 3}q0-3 3-3${spike}H142.5q3 0 3 3V${height + 1}`;
  let shape = outlined(path, '#fff', EDGE);
  if (tail === 'right') shape = mirrored(WIDTH, shape);
  if (side === 'bottom') shape = transformed(`matrix(1 0 0 -1 0 ${height})`, shape);
  return picture(WIDTH, height, shape);
}

const leftSide = fill(box(2, 0, 2, 44), '#fff') + stroke('M1.5 0v44', EDGE);

export const BUBBLES: Pictures = {
  'bubble_close.jpg': picture(
    14,
    13,
    outlined(box(0.5, 0.5, 13, 12), '#fff', EDGE),
    transformed('translate(.5)', cross(3.5, 6, '#777')),
  ),
  'bubble_left.gif': picture(4, 44, leftSide),
  'bubble_right.gif': picture(4, 44, mirrored(4, leftSide)),
  'left_anchor_bubble_bot.gif': edge('bottom', 21, 8, 'left'),
  'left_anchor_bubble_top.gif': edge('top', 18, 5, 'left'),
  'no_anchor_bubble_bot.gif': edge('bottom', 9, 7),
  'no_anchor_bubble_top.gif': edge('top', 5, 5),
  'right_anchor_bubble_bot.gif': edge('bottom', 21, 8, 'right'),
  'right_anchor_bubble_top.gif': edge('top', 18, 5, 'right'),
};
