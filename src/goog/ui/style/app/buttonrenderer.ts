/**
 * @fileoverview The look of buttons in the "app" style.
 * @provide goog.ui.style.app.ButtonRenderer = ButtonRenderer
 * @sideEffects
 */

import {getCssName} from '../../../../base/base.js';
import type {DomHelper} from '../../../dom/dom.js';
import {instanceOf} from '../../../singleton/_instances.js';
import {IS_BUNDLED} from '../../_bundled.js';
import {setDecorator} from '../../_decorators.js';
import {contentOfShadedBox, hasShadedBox, shadedBox} from '../../_looks.js';
import {Button} from '../../button.js';
import type {ControlContent} from '../../controlcontent.js';
import {CustomButtonRenderer} from '../../custombuttonrenderer.js';

/** A shaded button. The classes of its states and boxes start with `goog-button-base`. */
export class ButtonRenderer extends CustomButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-button');
  /** @deprecated Nothing reads it. */
  static override IE6_CLASS_COMBINATIONS: string[][] = [];

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): ButtonRenderer {
    return instanceOf(ButtonRenderer);
  }

  override getCssClass(): string {
    return ButtonRenderer.CSS_CLASS;
  }

  override getStructuralCssClass(): string {
    return getCssName('goog-button-base');
  }

  /** @deprecated Nothing calls it. */
  override getIe6ClassCombinations(): string[][] {
    return ButtonRenderer.IE6_CLASS_COMBINATIONS;
  }

  override getContentElement(element: Element | null): Element | null {
    return contentOfShadedBox(element);
  }

  override createButton(content: ControlContent, helper: DomHelper): Element {
    const base = this.getStructuralCssClass();
    return shadedBox(helper, base, [helper.createDom('DIV', getCssName(base, 'content'), content)]);
  }

  protected override hasBoxStructure(button: Button, element: Element): boolean {
    return hasShadedBox(button.getDomHelper(), this.getStructuralCssClass(), element);
  }
}

// This takes the class from the native button.
if (!IS_BUNDLED)
  setDecorator(ButtonRenderer.CSS_CLASS, () => new Button(null, ButtonRenderer.getInstance()));
