/**
 * @fileoverview A button that stays pressed, for a toolbar.
 * @provide goog.ui.ToolbarToggleButton = ToolbarToggleButton
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import type {ControlContent} from './controlcontent.js';
import {ToggleButton} from './togglebutton.js';
import {ToolbarButtonRenderer} from './toolbarbuttonrenderer.js';

/** A `ToggleButton` that is drawn by `ToolbarButtonRenderer`, unless it is given a renderer. */
export class ToolbarToggleButton extends ToggleButton {
  constructor(
    content: ControlContent,
    renderer?: ToolbarButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, renderer || ToolbarButtonRenderer.getInstance(), domHelper);
  }
}

setDecorator(getCssName('goog-toolbar-toggle-button'), () => new ToolbarToggleButton(null));
