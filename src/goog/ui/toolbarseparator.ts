/**
 * @fileoverview A separator for a toolbar.
 * @provide goog.ui.ToolbarSeparator = ToolbarSeparator
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import {Separator} from './separator.js';
import {ToolbarSeparatorRenderer} from './toolbarseparatorrenderer.js';

/** @final */
export class ToolbarSeparator extends Separator {
  constructor(renderer?: ToolbarSeparatorRenderer | null, domHelper?: DomHelper | null) {
    super(renderer || ToolbarSeparatorRenderer.getInstance(), domHelper);
  }
}

setDecorator(ToolbarSeparatorRenderer.CSS_CLASS, () => new ToolbarSeparator());
