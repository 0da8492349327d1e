/**
 * @fileoverview The look of `css/menubutton.css`.
 * @provide goog.ui.MenuButtonRenderer = MenuButtonRenderer
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {inlineBlock} from './_buttons.js';
import {extractMenu} from './_menus.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {CustomButtonRenderer} from './custombuttonrenderer.js';
import type {MenuButton} from './menubutton.js';

/** Draws a custom button whose inner box holds a caption and an arrow. */
export class MenuButtonRenderer extends CustomButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-menu-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): MenuButtonRenderer {
    return instanceOf(MenuButtonRenderer);
  }

  /** Wraps content in the caption of a button whose class is `cssClass`. */
  static wrapCaption(content: ControlContent, cssClass: string, helper: DomHelper): Element {
    return inlineBlock(helper, getCssName(cssClass, 'caption'), content);
  }

  override getCssClass(): string {
    return MenuButtonRenderer.CSS_CLASS;
  }

  /** The caption. */
  override getContentElement(element: Element | null): Element | null {
    return super.getContentElement(element && (element.firstChild as Element | null));
  }

  /** A `goog-menu` in the markup becomes the button's menu. */
  override decorate(control: Control, element: Element): Element | null {
    const menu = extractMenu(element, '*');
    if (menu) (control as MenuButton).setMenu(menu);
    return super.decorate(control, element);
  }

  override createButton(content: ControlContent, helper: DomHelper): Element {
    return super.createButton(
      [this.createCaption(content, helper), this.createDropdown(helper)],
      helper,
    );
  }

  /** Wraps content in the caption. */
  createCaption(content: ControlContent, helper: DomHelper): Element {
    return MenuButtonRenderer.wrapCaption(content, this.getCssClass(), helper);
  }

  /** Makes the element that shows the arrow. */
  createDropdown(helper: DomHelper): Element {
    return inlineBlock(helper, getCssName(this.getCssClass(), 'dropdown'), '\xa0');
  }
}
