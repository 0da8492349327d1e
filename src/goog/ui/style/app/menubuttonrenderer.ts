/**
 * @fileoverview The look of menu buttons in the "app" style.
 * @provide goog.ui.style.app.MenuButtonRenderer = MenuButtonRenderer
 */

import {getCssName} from '../../../../base/base.js';
import {Role} from '../../../a11y/aria/roles.js';
import {toArray} from '../../../array/array.js';
import * as dom from '../../../dom/dom.js';
import type {DomHelper} from '../../../dom/dom.js';
import {instanceOf} from '../../../singleton/_instances.js';
import {extractMenu} from '../../_menus.js';
import type {Control} from '../../control.js';
import type {ControlContent} from '../../controlcontent.js';
import type {MenuButton} from '../../menubutton.js';
import {ButtonRenderer} from './buttonrenderer.js';

/**
 * A shaded button with an arrow after its content. Its role is `menu`, so for assistive technology
 * give the button `setPreferredAriaRole(Role.BUTTON)`.
 * @final
 */
export class MenuButtonRenderer extends ButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-menu-button');
  /** @deprecated Nothing reads it. */
  static override IE6_CLASS_COMBINATIONS: string[][] = [
    [getCssName('goog-button-base-rtl'), MenuButtonRenderer.CSS_CLASS],
    [getCssName('goog-button-base-hover'), MenuButtonRenderer.CSS_CLASS],
    [getCssName('goog-button-base-focused'), MenuButtonRenderer.CSS_CLASS],
    [getCssName('goog-button-base-disabled'), MenuButtonRenderer.CSS_CLASS],
    [getCssName('goog-button-base-active'), MenuButtonRenderer.CSS_CLASS],
    [getCssName('goog-button-base-open'), MenuButtonRenderer.CSS_CLASS],
    [
      getCssName('goog-button-base-active'),
      getCssName('goog-button-base-open'),
      MenuButtonRenderer.CSS_CLASS,
    ],
  ];

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): MenuButtonRenderer {
    return instanceOf(MenuButtonRenderer);
  }

  override getCssClass(): string {
    return MenuButtonRenderer.CSS_CLASS;
  }

  /** @deprecated Nothing calls it. */
  override getIe6ClassCombinations(): string[][] {
    return MenuButtonRenderer.IE6_CLASS_COMBINATIONS;
  }

  override getAriaRole(): Role {
    return Role.MENU;
  }

  /** A `goog-menu` in the markup becomes the button's menu. */
  override decorate(button: Control, element: Element): Element | null {
    const menu = extractMenu(element, '*');
    if (menu) (button as MenuButton).setMenu(menu);
    return super.decorate(button, element);
  }

  override createButton(content: ControlContent, helper: DomHelper): Element {
    return super.createButton(this.createContentWithDropdown(content, helper), helper);
  }

  override setContent(element: Element | null, content: ControlContent): void {
    const helper = dom.getDomHelper(this.getContentElement(element));
    super.setContent(element, this.createContentWithDropdown(content, helper));
  }

  /** The content as nodes, and then the arrow. */
  createContentWithDropdown(content: ControlContent, helper: DomHelper): Node[] {
    return toArray(helper.createDom('DIV', null, content, this.createDropdown(helper)).childNodes);
  }

  /** Makes the element that shows the arrow. */
  createDropdown(helper: DomHelper): Element {
    return helper.createDom('DIV', getCssName(this.getCssClass(), 'dropdown'));
  }
}
