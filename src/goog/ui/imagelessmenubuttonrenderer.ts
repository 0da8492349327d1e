/**
 * @fileoverview The look of `css/imagelessmenubutton.css`.
 * @provide goog.ui.ImagelessMenuButtonRenderer = ImagelessMenuButtonRenderer
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {setDecorator} from './_decorators.js';
import {captionAndArrow, captionOf, hasShadedBox, shadedBox} from './_looks.js';
import type {Button} from './button.js';
import type {ControlContent} from './controlcontent.js';
import {MenuButton} from './menubutton.js';
import {MenuButtonRenderer} from './menubuttonrenderer.js';

/**
 * A menu button that is shaded by an element, in place of a picture.
 * @deprecated Use `goog.ui.Css3MenuButtonRenderer`.
 * @final
 */
export class ImagelessMenuButtonRenderer extends MenuButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-imageless-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ImagelessMenuButtonRenderer {
    return instanceOf(ImagelessMenuButtonRenderer);
  }

  override getCssClass(): string {
    return ImagelessMenuButtonRenderer.CSS_CLASS;
  }

  /** The caption. */
  override getContentElement(element: Element | null): Element | null {
    return captionOf(element, this.getCssClass());
  }

  override createButton(content: ControlContent, helper: DomHelper): Element {
    const base = this.getCssClass();
    return shadedBox(
      helper,
      base,
      captionAndArrow(helper, base, content, getCssName(base, 'content')),
    );
  }

  protected override hasBoxStructure(button: Button, element: Element): boolean {
    return hasShadedBox(button.getDomHelper(), this.getCssClass(), element);
  }
}

setDecorator(
  getCssName('goog-imageless-menu-button'),
  () => new MenuButton(null, null, ImagelessMenuButtonRenderer.getInstance()),
);
