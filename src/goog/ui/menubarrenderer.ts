/**
 * @fileoverview The look of `css/menubar.css`.
 * @provide goog.ui.MenuBarRenderer = MenuBarRenderer
 */

import {getCssName} from '../../base/base.js';
import {Role} from '../a11y/aria/roles.js';
import {instanceOf} from '../singleton/_instances.js';
import {Orientation} from './container.js';
import {ContainerRenderer} from './containerrenderer.js';

/**
 * Draws a container as a menu bar.
 * @final
 */
export class MenuBarRenderer extends ContainerRenderer {
  static override CSS_CLASS: string = getCssName('goog-menubar');

  constructor() {
    super(Role.MENUBAR);
  }

  /** The shared instance. */
  static override getInstance(): MenuBarRenderer {
    return instanceOf(MenuBarRenderer);
  }

  override getCssClass(): string {
    return MenuBarRenderer.CSS_CLASS;
  }

  override getDefaultOrientation(): Orientation {
    return Orientation.HORIZONTAL;
  }
}
