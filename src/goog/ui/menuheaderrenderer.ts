/**
 * @fileoverview The look of a menu's heading.
 * @provide goog.ui.MenuHeaderRenderer = MenuHeaderRenderer
 */

import {getCssName} from '../../base/base.js';
import {Role} from '../a11y/aria/roles.js';
import {instanceOf} from '../singleton/_instances.js';
import {ControlRenderer} from './controlrenderer.js';

/** Draws a heading as one element. */
export class MenuHeaderRenderer extends ControlRenderer {
  static override CSS_CLASS: string = getCssName('goog-menuheader');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): MenuHeaderRenderer {
    return instanceOf(MenuHeaderRenderer);
  }

  override getCssClass(): string {
    return MenuHeaderRenderer.CSS_CLASS;
  }

  /** A menu may hold no heading, so assistive technology reads it as an item that is disabled. */
  override getAriaRole(): Role | undefined {
    return Role.MENU_ITEM;
  }
}
