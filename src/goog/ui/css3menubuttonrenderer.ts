/**
 * @fileoverview The look of `css/css3menubutton.css`.
 * @provide goog.ui.Css3MenuButtonRenderer = Css3MenuButtonRenderer
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {inlineBlock} from './_buttons.js';
import {setDecorator} from './_decorators.js';
import {captionAndArrow, captionOf} from './_looks.js';
import type {ControlContent} from './controlcontent.js';
import {MenuButton} from './menubutton.js';
import {MenuButtonRenderer} from './menubuttonrenderer.js';

/**
 * A menu button with a single box around its caption and its arrow.
 * @final
 */
export class Css3MenuButtonRenderer extends MenuButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-css3-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): Css3MenuButtonRenderer {
    return instanceOf(Css3MenuButtonRenderer);
  }

  override getCssClass(): string {
    return Css3MenuButtonRenderer.CSS_CLASS;
  }

  /** The caption. */
  override getContentElement(element: Element | null): Element | null {
    return captionOf(element, this.getCssClass());
  }

  override createButton(content: ControlContent, helper: DomHelper): Element {
    return inlineBlock(helper, '', captionAndArrow(helper, this.getCssClass(), content));
  }
}

setDecorator(
  getCssName('goog-css3-menu-button'),
  () => new MenuButton(null, null, Css3MenuButtonRenderer.getInstance()),
);
