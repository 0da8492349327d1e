/**
 * @fileoverview Values of `cursor` for dragging, from a folder of cursor files.
 * @provide goog.style.cursor
 */

import {GECKO, WEBKIT, WINDOWS} from '../useragent/useragent.js';

/** The file of the open hand. */
export const OPENHAND_FILE: string = 'openhand.cur';

/** The file of the closed hand. */
export const CLOSEDHAND_FILE: string = 'closedhand.cur';

function hand(url: string, builtIn: string, fallback: string): string {
  return GECKO && !WINDOWS ? builtIn : `url("${url}")${WEBKIT ? ' 7 5' : ''}, ${fallback}`;
}

/** The cursor over what can be dragged. `folder` is an absolute path that ends in a slash. */
export function getDraggableCursorStyle(folder: string, unused?: boolean): string {
  return hand(folder + OPENHAND_FILE, '-moz-grab', 'default');
}

/** The cursor during a drag. `folder` is an absolute path that ends in a slash. */
export function getDraggingCursorStyle(folder: string, unused?: boolean): string {
  return hand(folder + CLOSEDHAND_FILE, '-moz-grabbing', 'move');
}
