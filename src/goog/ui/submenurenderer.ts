/**
 * @fileoverview The look of `css/submenu.css`.
 * @provide goog.ui.SubMenuRenderer = SubMenuRenderer
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {extractMenu} from './_menus.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {MenuItemRenderer} from './menuitemrenderer.js';
import type {SubMenu} from './submenu.js';

const ARROW_CLASS = getCssName('goog-submenu-arrow');

/** Draws a menu item whose content ends in an arrow. */
export class SubMenuRenderer extends MenuItemRenderer {
  /** The root has this class as well as a menu item's. */
  static override CSS_CLASS: string = getCssName('goog-submenu');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): SubMenuRenderer {
    return instanceOf(SubMenuRenderer);
  }

  override createDom(control: Control): Element {
    return this.addArrow(control as SubMenu, super.createDom(control));
  }

  /** A `goog-menu` in the markup becomes the item's own menu. */
  override decorate(control: Control, element: Element): Element {
    const item = control as SubMenu;
    const root = this.addArrow(item, super.decorate(item, element)!);
    const menu = extractMenu(root, 'DIV', item.getDomHelper());
    if (menu) item.setMenu(menu, true);
    return root;
  }

  /** Keeps the arrow. */
  override setContent(element: Element | null, content: ControlContent): void {
    const holder = this.getContentElement(element);
    const last = holder && (holder.lastChild as Element | null);
    super.setContent(element, content);
    if (last && classlist.contains(last, ARROW_CLASS)) holder!.appendChild(last);
  }

  /** The direction is known only now. */
  override initializeDom(control: Control): void {
    super.initializeDom(control);
    const holder = control.getContentElement()!;
    const arrow = control
      .getDomHelper()
      .getElementsByTagNameAndClass('SPAN', ARROW_CLASS, holder)[0];
    holder.appendChild(turn(arrow, control as SubMenu));
    aria.setState(control.getElement()!, AriaState.HASPOPUP, 'true');
  }

  private addArrow(item: SubMenu, element: Element): Element {
    classlist.add(element, SubMenuRenderer.CSS_CLASS);
    const arrow = item.getDomHelper().createDom('SPAN', ARROW_CLASS);
    // It is no part of the item's name.
    aria.setState(arrow, AriaState.HIDDEN, true);
    turn(arrow, item);
    this.getContentElement(element)!.appendChild(arrow);
    return element;
  }
}

/** Points the arrow to the side on which the menu opens, and returns it. */
function turn(arrow: Element, item: SubMenu): Element {
  const isMirrored = !!item.isRightToLeft();
  classlist.enable(arrow, getCssName('goog-submenu-arrow-rtl'), isMirrored);
  dom.setTextContent(arrow, isMirrored === !!item.isAlignedToEnd() ? '\u25c4' : '\u25ba');
  return arrow;
}
