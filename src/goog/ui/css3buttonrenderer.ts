/**
 * @fileoverview The look of `css/css3button.css`.
 * @provide goog.ui.Css3ButtonRenderer = Css3ButtonRenderer
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import {instanceOf} from '../singleton/_instances.js';
import {inlineBlock} from './_buttons.js';
import {setDecorator} from './_decorators.js';
import {newToggleButton} from './_looks.js';
import {Button} from './button.js';
import {ButtonRenderer} from './buttonrenderer.js';
import type {Control} from './control.js';
import {INLINE_BLOCK_CLASSNAME} from './cssnames.js';

/**
 * Draws a button as one inline block, which the stylesheet rounds and shades.
 * @final
 */
export class Css3ButtonRenderer extends ButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-css3-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): Css3ButtonRenderer {
    return instanceOf(Css3ButtonRenderer);
  }

  override getCssClass(): string {
    return Css3ButtonRenderer.CSS_CLASS;
  }

  override createDom(button: Control): Element {
    const classes = this.getClassNames(button).join(' ');
    const element = inlineBlock(button.getDomHelper(), classes, button.getContent());
    (element as HTMLElement).title = (button as Button).getTooltip() || '';
    return element;
  }

  override canDecorate(element: Element): boolean {
    return element.tagName == 'DIV';
  }

  override decorate(button: Control, element: Element): Element | null {
    classlist.addAll(element, [INLINE_BLOCK_CLASSNAME, this.getCssClass()]);
    return super.decorate(button, element);
  }
}

setDecorator(
  Css3ButtonRenderer.CSS_CLASS,
  () => new Button(null, Css3ButtonRenderer.getInstance()),
);
setDecorator(getCssName('goog-css3-toggle-button'), () =>
  newToggleButton(Css3ButtonRenderer.getInstance()),
);
