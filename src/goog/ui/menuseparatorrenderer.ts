/**
 * @fileoverview The look of `css/menuseparator.css`.
 * @provide goog.ui.MenuSeparatorRenderer = MenuSeparatorRenderer
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {ControlRenderer} from './controlrenderer.js';

/** Draws a separator as an empty element. */
export class MenuSeparatorRenderer extends ControlRenderer {
  static override CSS_CLASS: string = getCssName('goog-menuseparator');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): MenuSeparatorRenderer {
    return instanceOf(MenuSeparatorRenderer);
  }

  override getCssClass(): string {
    return MenuSeparatorRenderer.CSS_CLASS;
  }

  override createDom(separator: Control): Element {
    return separator.getDomHelper().createDom('DIV', this.getCssClass());
  }

  /** An `hr` is replaced by an element from `createDom`. */
  override decorate(separator: Control, element: Element): Element {
    if (element.id) separator.setId(element.id);
    if (element.tagName !== 'HR') {
      classlist.add(element, this.getCssClass());
      return element;
    }
    const line = this.createDom(separator);
    dom.insertSiblingBefore(line, element);
    dom.removeNode(element);
    return line;
  }

  /** A separator shows no content. */
  override setContent(element: Element | null, content: ControlContent): void {}
}
