/**
 * @fileoverview A line between the items of a menu.
 * @provide goog.ui.MenuSeparator = MenuSeparator
 */

import type {DomHelper} from '../dom/dom.js';
import {MenuSeparatorRenderer} from './menuseparatorrenderer.js';
import {Separator} from './separator.js';

/** A separator that always has the look of a menu's. */
export class MenuSeparator extends Separator {
  constructor(domHelper?: DomHelper | null) {
    super(MenuSeparatorRenderer.getInstance(), domHelper);
  }
}
