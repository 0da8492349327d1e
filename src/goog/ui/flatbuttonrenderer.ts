/**
 * @fileoverview The look of `css/flatbutton.css`.
 * @provide goog.ui.FlatButtonRenderer = FlatButtonRenderer
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import {instanceOf} from '../singleton/_instances.js';
import {inlineBlock} from './_buttons.js';
import {setDecorator} from './_decorators.js';
import {Button} from './button.js';
import {ButtonRenderer} from './buttonrenderer.js';
import type {Control} from './control.js';
import {INLINE_BLOCK_CLASSNAME} from './cssnames.js';

/** Draws a button as one inline block. */
export class FlatButtonRenderer extends ButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-flat-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): FlatButtonRenderer {
    return instanceOf(FlatButtonRenderer);
  }

  override getCssClass(): string {
    return FlatButtonRenderer.CSS_CLASS;
  }

  override createDom(button: Control): Element {
    const classes = this.getClassNames(button).join(' ');
    const element = inlineBlock(button.getDomHelper(), classes, button.getContent());
    this.setTooltip(element, (button as Button).getTooltip());
    return element;
  }

  override canDecorate(element: Element): boolean {
    return element.tagName == 'DIV';
  }

  override decorate(button: Control, element: Element): Element | null {
    classlist.add(element, INLINE_BLOCK_CLASSNAME);
    return super.decorate(button, element);
  }

  /** The markup holds no value, so this is empty. */
  override getValue(element: Element): string {
    return '';
  }
}

setDecorator(
  FlatButtonRenderer.CSS_CLASS,
  () => new Button(null, FlatButtonRenderer.getInstance()),
);
