/**
 * @fileoverview A button that stays down.
 * @provide goog.ui.ToggleButton = ToggleButton
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {setDecorator} from './_decorators.js';
import {Button} from './button.js';
import type {ButtonRenderer} from './buttonrenderer.js';
import {State} from './component.js';
import type {ControlContent} from './controlcontent.js';
import {CustomButtonRenderer} from './custombuttonrenderer.js';

/** A custom button that each action checks or unchecks. */
export class ToggleButton extends Button {
  constructor(
    content?: ControlContent,
    renderer?: ButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, renderer || CustomButtonRenderer.getInstance(), domHelper);
    this.setSupportedState(State.CHECKED, true);
  }
}

setDecorator(getCssName('goog-toggle-button'), () => new ToggleButton(null));
