/**
 * @fileoverview The look of a separator in a toolbar.
 * @provide goog.ui.ToolbarSeparatorRenderer = ToolbarSeparatorRenderer
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import {instanceOf} from '../singleton/_instances.js';
import type {Control} from './control.js';
import {INLINE_BLOCK_CLASSNAME} from './cssnames.js';
import {MenuSeparatorRenderer} from './menuseparatorrenderer.js';

/** An inline block, with a space to give it height. */
export class ToolbarSeparatorRenderer extends MenuSeparatorRenderer {
  static override CSS_CLASS: string = getCssName('goog-toolbar-separator');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ToolbarSeparatorRenderer {
    return instanceOf(ToolbarSeparatorRenderer);
  }

  override getCssClass(): string {
    return ToolbarSeparatorRenderer.CSS_CLASS;
  }

  override createDom(separator: Control): Element {
    const classes = this.getClassNames(separator).concat(INLINE_BLOCK_CLASSNAME);
    return separator.getDomHelper().createDom('DIV', classes.join(' '), '\xa0');
  }

  override decorate(separator: Control, element: Element): Element {
    const root = super.decorate(separator, element);
    classlist.add(root, INLINE_BLOCK_CLASSNAME);
    return root;
  }
}
