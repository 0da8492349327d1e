/**
 * @fileoverview A list to choose from, for a toolbar.
 * @provide goog.ui.ToolbarSelect = ToolbarSelect
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import type {ControlContent} from './controlcontent.js';
import type {Menu} from './menu.js';
import type {MenuButtonRenderer} from './menubuttonrenderer.js';
import {Select} from './select.js';
import {ToolbarMenuButtonRenderer} from './toolbarmenubuttonrenderer.js';

/** A `Select` that is drawn by `ToolbarMenuButtonRenderer`, unless it is given a renderer. */
export class ToolbarSelect extends Select {
  constructor(
    content: ControlContent,
    menu?: Menu | null,
    renderer?: MenuButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, menu, renderer || ToolbarMenuButtonRenderer.getInstance(), domHelper);
  }
}

setDecorator(getCssName('goog-toolbar-select'), () => new ToolbarSelect(null));
