/**
 * @fileoverview The look of a colour menu button in a toolbar.
 * @provide goog.ui.ToolbarColorMenuButtonRenderer = ToolbarColorMenuButtonRenderer
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import type {Button} from './button.js';
import {ColorMenuButtonRenderer, wrapCaption} from './colormenubuttonrenderer.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {MenuButtonRenderer} from './menubuttonrenderer.js';
import {ToolbarMenuButtonRenderer} from './toolbarmenubuttonrenderer.js';

/**
 * A toolbar's menu button, with its caption underlined in the colour.
 * @final
 */
export class ToolbarColorMenuButtonRenderer extends ToolbarMenuButtonRenderer {
  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ToolbarColorMenuButtonRenderer {
    return instanceOf(ToolbarColorMenuButtonRenderer);
  }

  override createCaption(content: ControlContent, helper: DomHelper): Element {
    const indicator = wrapCaption(content, helper);
    return MenuButtonRenderer.wrapCaption(indicator, this.getCssClass(), helper);
  }

  /** Shows a colour, given as CSS. */
  override setValue(element: Element | null, value: unknown): void {
    if (element) ColorMenuButtonRenderer.setCaptionValue(this.getContentElement(element), value);
  }

  override initializeDom(button: Control): void {
    const element = button.getElement()!;
    this.setValue(element, (button as Button).getValue());
    classlist.add(element, getCssName('goog-toolbar-color-menu-button'));
    super.initializeDom(button);
  }
}
