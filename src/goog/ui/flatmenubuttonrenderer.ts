/**
 * @fileoverview The look of `css/flatmenubutton.css`.
 * @provide goog.ui.FlatMenuButtonRenderer = FlatMenuButtonRenderer
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {inlineBlock} from './_buttons.js';
import {setDecorator} from './_decorators.js';
import {captionOf} from './_looks.js';
import {extractMenu} from './_menus.js';
import type {Button} from './button.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {FlatButtonRenderer} from './flatbuttonrenderer.js';
import {MenuButton} from './menubutton.js';

/** A flat button that holds a caption and an arrow. */
export class FlatMenuButtonRenderer extends FlatButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-flat-menu-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): FlatMenuButtonRenderer {
    return instanceOf(FlatMenuButtonRenderer);
  }

  override getCssClass(): string {
    return FlatMenuButtonRenderer.CSS_CLASS;
  }

  override createDom(button: Control): Element {
    const helper = button.getDomHelper();
    const classes = this.getClassNames(button).join(' ');
    const parts = [this.createCaption(button.getContent(), helper), this.createDropdown(helper)];
    const element = inlineBlock(helper, classes, parts);
    this.setTooltip(element, (button as Button).getTooltip());
    return element;
  }

  /** The caption. */
  override getContentElement(element: Element | null): Element | null {
    return element && (element.firstChild as Element | null);
  }

  /** Adds the caption and the arrow if the markup lacks them. A `goog-menu` in it becomes the button's menu. */
  override decorate(button: Control, element: Element): Element | null {
    const menu = extractMenu(element, '*');
    if (menu) (button as MenuButton).setMenu(menu);
    const helper = button.getDomHelper();
    const base = this.getCssClass();
    if (!captionOf(element, base))
      element.appendChild(this.createCaption(element.childNodes, helper));
    if (!dom.getElementsByTagNameAndClass('*', getCssName(base, 'dropdown'), element).length)
      element.appendChild(this.createDropdown(helper));
    return super.decorate(button, element);
  }

  /** Wraps content in the caption. */
  createCaption(content: ControlContent, helper: DomHelper): Element {
    return inlineBlock(helper, getCssName(this.getCssClass(), 'caption'), content);
  }

  /** Makes the element that shows the arrow. */
  createDropdown(helper: DomHelper): Element {
    const arrow = inlineBlock(helper, getCssName(this.getCssClass(), 'dropdown'), '\xa0');
    arrow.setAttribute('aria-hidden', 'true');
    return arrow;
  }
}

setDecorator(
  FlatMenuButtonRenderer.CSS_CLASS,
  () => new MenuButton(null, null, FlatMenuButtonRenderer.getInstance()),
);
