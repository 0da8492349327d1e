/**
 * @fileoverview The look of a menu button in a toolbar.
 * @provide goog.ui.ToolbarMenuButtonRenderer = ToolbarMenuButtonRenderer
 */

import {getCssName} from '../../base/base.js';
import {instanceOf} from '../singleton/_instances.js';
import {MenuButtonRenderer} from './menubuttonrenderer.js';

/** A menu button with the classes of `css/toolbar.css`. */
export class ToolbarMenuButtonRenderer extends MenuButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-toolbar-menu-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ToolbarMenuButtonRenderer {
    return instanceOf(ToolbarMenuButtonRenderer);
  }

  override getCssClass(): string {
    return ToolbarMenuButtonRenderer.CSS_CLASS;
  }
}
