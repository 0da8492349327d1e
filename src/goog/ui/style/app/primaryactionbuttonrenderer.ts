/**
 * @fileoverview The look of the main button in the "app" style.
 * @provide goog.ui.style.app.PrimaryActionButtonRenderer = PrimaryActionButtonRenderer
 * @sideEffects
 */

import {instanceOf} from '../../../singleton/_instances.js';
import {setDecorator} from '../../_decorators.js';
import {Button} from '../../button.js';
import {ButtonRenderer} from './buttonrenderer.js';

/**
 * Its class is never renamed.
 * @final
 */
export class PrimaryActionButtonRenderer extends ButtonRenderer {
  static override CSS_CLASS: string = 'goog-primaryactionbutton';
  /** @deprecated Nothing reads it. */
  static override IE6_CLASS_COMBINATIONS: string[][] = [
    ['goog-button-base-disabled', 'goog-primaryactionbutton'],
    ['goog-button-base-focused', 'goog-primaryactionbutton'],
    ['goog-button-base-hover', 'goog-primaryactionbutton'],
  ];

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): PrimaryActionButtonRenderer {
    return instanceOf(PrimaryActionButtonRenderer);
  }

  override getCssClass(): string {
    return PrimaryActionButtonRenderer.CSS_CLASS;
  }

  /** @deprecated Nothing calls it. */
  override getIe6ClassCombinations(): string[][] {
    return PrimaryActionButtonRenderer.IE6_CLASS_COMBINATIONS;
  }
}

setDecorator(
  PrimaryActionButtonRenderer.CSS_CLASS,
  () => new Button(null, PrimaryActionButtonRenderer.getInstance()),
);
