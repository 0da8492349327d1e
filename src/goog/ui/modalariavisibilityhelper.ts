/**
 * @fileoverview Hides from screen readers what is behind a modal element.
 * @provide goog.ui.ModalAriaVisibilityHelper = ModalAriaVisibilityHelper
 */

import {getState, removeState, setState} from '../a11y/aria/aria.js';
import {State} from '../a11y/aria/attributes.js';
import type {DomHelper} from '../dom/dom.js';

/** Sets `aria-hidden` on everything around an element, and takes it off again. */
export class ModalAriaVisibilityHelper {
  private readonly element: Element;
  private readonly dom: DomHelper;
  private readonly hidden: Element[] = [];

  constructor(element: Element, domHelper: DomHelper) {
    this.element = element;
    this.dom = domHelper;
  }

  /** Hides the rest of the page, or undoes that. What has its own `aria-hidden` is left alone. */
  setBackgroundVisibility(hide: boolean): void {
    if (hide) this.hideChildrenOf(this.dom.getDocument().body!);
    else this.hidden.splice(0).forEach((element) => removeState(element, State.HIDDEN));
  }

  private hideChildrenOf(parent: Element): void {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (child.contains(this.element)) {
        if (child != this.element) this.hideChildrenOf(child);
      } else if (!getState(child, State.HIDDEN)) {
        setState(child, State.HIDDEN, true);
        this.hidden.push(child);
      }
    }
  }
}
