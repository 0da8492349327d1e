import {BUBBLES} from './bubbles.js';
import {DIAGRAM} from './diagram.js';
import {EDITING, EDITOR_SPRITES} from './editing.js';
import {HSV} from './hsv.js';
import {MARKS} from './marks.js';
import type {Pictures} from './shapes.js';
import {STATUS} from './status.js';
import {TREE} from './tree.js';

/** The files of closure/goog/images, by name. Their sizes and the places in a sprite are API. */
export const IMAGES: Pictures = {
  ...BUBBLES,
  ...DIAGRAM,
  ...EDITING,
  ...HSV,
  ...MARKS,
  ...STATUS,
  ...TREE,
};

/** What a stylesheet may name in `url('picture:…')`. */
export const PICTURES: Pictures = {...IMAGES, ...EDITOR_SPRITES};
