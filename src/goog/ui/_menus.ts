/** @fileoverview What the widgets that own a menu share. */

import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import * as style from '../style/style.js';
import {Menu} from './menu.js';
import {MenuRenderer} from './menurenderer.js';

/** Takes the markup of a menu out of its owner's, hides it at the end of the body, and decorates it. */
export function extractMenu(owner: Element, tag: string, helper?: DomHelper): Menu | null {
  const element: Element | undefined = dom.getElementsByTagNameAndClass(
    tag,
    MenuRenderer.CSS_CLASS,
    owner,
  )[0];
  if (!element) return null;
  style.setElementShown(element, false);
  dom.appendChild(dom.getOwnerDocument(element).body, element);
  const menu = new Menu(helper);
  menu.decorate(element);
  return menu;
}

/** Calls `place` with the menu's element. A hidden menu has no size, so it is laid out unseen meanwhile. */
export function whileLaidOut(menu: Menu, place: (element: Element) => void): void {
  const element = menu.getElement() as HTMLElement;
  const setUnseen = (isOn: boolean) => {
    if (menu.isVisible()) return;
    element.style.visibility = isOn ? 'hidden' : 'visible';
    style.setElementShown(element, isOn);
  };
  setUnseen(true);
  place(element);
  setUnseen(false);
}
