/**
 * @fileoverview The look of `css/colormenubutton.css`.
 * @provide goog.ui.ColorMenuButtonRenderer = ColorMenuButtonRenderer
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {hexOrNull} from './_colors.js';
import type {Button} from './button.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {MenuButtonRenderer} from './menubuttonrenderer.js';

/** A menu button with its caption underlined in the colour. Its class comes on top of a menu button's. */
export class ColorMenuButtonRenderer extends MenuButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-color-menu-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ColorMenuButtonRenderer {
    return instanceOf(ColorMenuButtonRenderer);
  }

  /** Underlines the first child of a caption. What is not a colour leaves no line. */
  static setCaptionValue(caption: Element | null, value: unknown): void {
    const indicator = caption?.firstChild as HTMLElement | null | undefined;
    if (indicator) indicator.style.borderBottomColor = hexOrNull(value as string) || 'transparent';
  }

  override createCaption(content: ControlContent, helper: DomHelper): Element {
    return super.createCaption(wrapCaption(content, helper), helper);
  }

  /** Shows a colour, given as CSS. */
  override setValue(element: Element | null, value: unknown): void {
    if (element) ColorMenuButtonRenderer.setCaptionValue(this.getContentElement(element), value);
  }

  override initializeDom(button: Control): void {
    const element = button.getElement()!;
    this.setValue(element, (button as Button).getValue());
    classlist.add(element, ColorMenuButtonRenderer.CSS_CLASS);
    super.initializeDom(button);
  }
}

/** Wraps content in the element that is underlined. It is no static, since the base class has one of another type. */
export function wrapCaption(content: ControlContent, helper: DomHelper | null): Element {
  return helper!.createDom(
    'DIV',
    getCssName(ColorMenuButtonRenderer.CSS_CLASS, 'indicator'),
    content,
  );
}
