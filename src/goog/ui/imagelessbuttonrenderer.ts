/**
 * @fileoverview The look of `css/imagelessbutton.css`.
 * @provide goog.ui.ImagelessButtonRenderer = ImagelessButtonRenderer
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {setDecorator} from './_decorators.js';
import {contentOfShadedBox, hasShadedBox, newToggleButton, shadedBox} from './_looks.js';
import {Button} from './button.js';
import type {ControlContent} from './controlcontent.js';
import {CustomButtonRenderer} from './custombuttonrenderer.js';

/**
 * A custom button that is shaded by an element, in place of a picture.
 * @deprecated Use `goog.ui.Css3ButtonRenderer`.
 */
export class ImagelessButtonRenderer extends CustomButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-imageless-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ImagelessButtonRenderer {
    return instanceOf(ImagelessButtonRenderer);
  }

  override getCssClass(): string {
    return ImagelessButtonRenderer.CSS_CLASS;
  }

  override getContentElement(element: Element | null): Element | null {
    return contentOfShadedBox(element);
  }

  override createButton(content: ControlContent, helper: DomHelper): Element {
    const base = this.getCssClass();
    return shadedBox(helper, base, [helper.createDom('DIV', getCssName(base, 'content'), content)]);
  }

  protected override hasBoxStructure(button: Button, element: Element): boolean {
    return hasShadedBox(button.getDomHelper(), this.getCssClass(), element);
  }
}

setDecorator(
  ImagelessButtonRenderer.CSS_CLASS,
  () => new Button(null, ImagelessButtonRenderer.getInstance()),
);
setDecorator(getCssName('goog-imageless-toggle-button'), () =>
  newToggleButton(ImagelessButtonRenderer.getInstance()),
);
