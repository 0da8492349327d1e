/**
 * @fileoverview The look of a button in a toolbar.
 * @provide goog.ui.ToolbarButtonRenderer = ToolbarButtonRenderer
 */

import {getCssName} from '../../base/base.js';
import {instanceOf} from '../singleton/_instances.js';
import {CustomButtonRenderer} from './custombuttonrenderer.js';

/** A custom button with the classes of `css/toolbar.css`. */
export class ToolbarButtonRenderer extends CustomButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-toolbar-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ToolbarButtonRenderer {
    return instanceOf(ToolbarButtonRenderer);
  }

  override getCssClass(): string {
    return ToolbarButtonRenderer.CSS_CLASS;
  }
}
