/**
 * @fileoverview A button with a menu of colours, for a toolbar.
 * @provide goog.ui.ToolbarColorMenuButton = ToolbarColorMenuButton
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import {ColorMenuButton} from './colormenubutton.js';
import type {ColorMenuButtonRenderer} from './colormenubuttonrenderer.js';
import type {ControlContent} from './controlcontent.js';
import type {Menu} from './menu.js';
import {ToolbarColorMenuButtonRenderer} from './toolbarcolormenubuttonrenderer.js';

/** A `ColorMenuButton` that is drawn by `ToolbarColorMenuButtonRenderer`, unless it is given a renderer. */
export class ToolbarColorMenuButton extends ColorMenuButton {
  constructor(
    content: ControlContent,
    menu?: Menu | null,
    renderer?: ColorMenuButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, menu, renderer || ToolbarColorMenuButtonRenderer.getInstance(), domHelper);
  }
}

setDecorator(getCssName('goog-toolbar-color-menu-button'), () => new ToolbarColorMenuButton(null));
