/**
 * @fileoverview A button that a stylesheet draws.
 * @provide goog.ui.CustomButton = CustomButton
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import {Button} from './button.js';
import type {ButtonRenderer} from './buttonrenderer.js';
import type {ControlContent} from './controlcontent.js';
import {CustomButtonRenderer} from './custombuttonrenderer.js';

/** A button whose default renderer is `CustomButtonRenderer`. */
export class CustomButton extends Button {
  constructor(
    content?: ControlContent,
    renderer?: ButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, renderer || CustomButtonRenderer.getInstance(), domHelper);
  }
}

setDecorator(CustomButtonRenderer.CSS_CLASS, () => new CustomButton(null));
