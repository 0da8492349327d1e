/**
 * @fileoverview The look of `css/filterobservingmenuitem.css`.
 * @provide goog.ui.FilterObservingMenuItemRenderer = FilterObservingMenuItemRenderer
 */

import {getCssName} from '../../base/base.js';
import {instanceOf} from '../singleton/_instances.js';
import {MenuItemRenderer} from './menuitemrenderer.js';

/**
 * Draws a menu item with a class of its own.
 * @final
 */
export class FilterObservingMenuItemRenderer extends MenuItemRenderer {
  static override CSS_CLASS: string = getCssName('goog-filterobsmenuitem');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): FilterObservingMenuItemRenderer {
    return instanceOf(FilterObservingMenuItemRenderer);
  }

  override getCssClass(): string {
    return FilterObservingMenuItemRenderer.CSS_CLASS;
  }
}
