/**
 * @fileoverview A menu button for a toolbar.
 * @provide goog.ui.ToolbarMenuButton = ToolbarMenuButton
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import type {ButtonRenderer} from './buttonrenderer.js';
import type {ControlContent} from './controlcontent.js';
import type {Menu} from './menu.js';
import {MenuButton} from './menubutton.js';
import {ToolbarMenuButtonRenderer} from './toolbarmenubuttonrenderer.js';

/** A `MenuButton` that is drawn by `ToolbarMenuButtonRenderer`, unless it is given a renderer. */
export class ToolbarMenuButton extends MenuButton {
  constructor(
    content: ControlContent,
    menu?: Menu | null,
    renderer?: ButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, menu, renderer || ToolbarMenuButtonRenderer.getInstance(), domHelper);
  }
}

setDecorator(ToolbarMenuButtonRenderer.CSS_CLASS, () => new ToolbarMenuButton(null));
