/**
 * @fileoverview The markup of a toolbar.
 * @provide goog.ui.ToolbarRenderer = ToolbarRenderer
 */

import {getCssName} from '../../base/base.js';
import {Role} from '../a11y/aria/roles.js';
import {instanceOf} from '../singleton/_instances.js';
import {Orientation} from './_orientation.js';
import {ContainerRenderer} from './containerrenderer.js';
import type {Control} from './control.js';
import {Separator} from './separator.js';
import {ToolbarSeparatorRenderer} from './toolbarseparatorrenderer.js';

/** The look of `css/toolbar.css`. It is a row by default. */
export class ToolbarRenderer extends ContainerRenderer {
  static override CSS_CLASS: string = getCssName('goog-toolbar');

  constructor() {
    super(Role.TOOLBAR);
  }

  /** The shared instance. */
  static override getInstance(): ToolbarRenderer {
    return instanceOf(ToolbarRenderer);
  }

  override getCssClass(): string {
    return ToolbarRenderer.CSS_CLASS;
  }

  override getDefaultOrientation(): Orientation {
    return Orientation.HORIZONTAL;
  }

  /** An `hr` is a separator. */
  override getDecoratorForChild(element: Element): Control | null {
    if (element.tagName != 'HR') return super.getDecoratorForChild(element);
    return new Separator(ToolbarSeparatorRenderer.getInstance());
  }
}
