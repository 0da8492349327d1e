/**
 * @fileoverview The look of `css/tristatemenuitem.css`.
 * @provide goog.ui.TriStateMenuItemRenderer = TriStateMenuItemRenderer
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import {instanceOf} from '../singleton/_instances.js';
import {State} from './_tristate.js';
import type {Control} from './control.js';
import {MenuItemRenderer} from './menuitemrenderer.js';
import type {TriStateMenuItem} from './tristatemenuitem.js';

/**
 * Draws a menu item that has a class for being partly checked and one for being fully so.
 * @final
 */
export class TriStateMenuItemRenderer extends MenuItemRenderer {
  static override CSS_CLASS: string = getCssName('goog-tristatemenuitem');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): TriStateMenuItemRenderer {
    return instanceOf(TriStateMenuItemRenderer);
  }

  override getCssClass(): string {
    return TriStateMenuItemRenderer.CSS_CLASS;
  }

  /** Also reads how far the item is checked. */
  override decorate(item: Control, element: Element): Element | null {
    const root = super.decorate(item, element);
    this.setCheckable(item, root, true);
    const base = this.getCssClass();
    let state = State.NOT_CHECKED;
    if (classlist.contains(root, getCssName(base, 'partially-checked')))
      state = State.PARTIALLY_CHECKED;
    if (classlist.contains(root, getCssName(base, 'fully-checked'))) state = State.FULLY_CHECKED;
    (item as TriStateMenuItem).setCheckedState(state);
    return root;
  }
}
