/**
 * @fileoverview A button for a toolbar.
 * @provide goog.ui.ToolbarButton = ToolbarButton
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import {Button} from './button.js';
import type {ButtonRenderer} from './buttonrenderer.js';
import type {ControlContent} from './controlcontent.js';
import {ToolbarButtonRenderer} from './toolbarbuttonrenderer.js';

/** A `Button` that is drawn by `ToolbarButtonRenderer`, unless it is given a renderer. */
export class ToolbarButton extends Button {
  constructor(
    content: ControlContent,
    renderer?: ButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, renderer || ToolbarButtonRenderer.getInstance(), domHelper);
  }
}

setDecorator(ToolbarButtonRenderer.CSS_CLASS, () => new ToolbarButton(null));
