/**
 * @fileoverview The look of `css/custombutton.css`.
 * @provide goog.ui.CustomButtonRenderer = CustomButtonRenderer
 */

import {getCssName} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import * as classlist from '../dom/classlist.js';
import type {DomHelper} from '../dom/dom.js';
import {instanceOf} from '../singleton/_instances.js';
import {inlineBlock, trimEdges} from './_buttons.js';
import type {Button} from './button.js';
import {ButtonRenderer} from './buttonrenderer.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {INLINE_BLOCK_CLASSNAME} from './cssnames.js';

/** Draws a button as three nested inline blocks: the root, an outer box and an inner box. */
export class CustomButtonRenderer extends ButtonRenderer {
  static override CSS_CLASS: string = getCssName('goog-custom-button');

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): CustomButtonRenderer {
    return instanceOf(CustomButtonRenderer);
  }

  override getCssClass(): string {
    return CustomButtonRenderer.CSS_CLASS;
  }

  override createDom(control: Control): Element {
    const classNames = this.getClassNames(control).join(' ');
    const helper = control.getDomHelper();
    const element = inlineBlock(
      helper,
      classNames,
      this.createButton(control.getContent(), helper),
    );
    this.setTooltip(element, (control as Button).getTooltip());
    return element;
  }

  /** Wraps content in the boxes that go inside the root. */
  createButton(content: ControlContent, helper: DomHelper): Element {
    const base = this.getCssClass();
    const inner = inlineBlock(helper, getCssName(base, 'inner-box'), content);
    return inlineBlock(helper, getCssName(base, 'outer-box'), inner);
  }

  override getContentElement(element: Element | null): Element | null {
    const outer = element && element.firstChild;
    return outer && (outer.firstChild as Element | null);
  }

  override canDecorate(element: Element): boolean {
    return element.tagName === 'DIV';
  }

  /** Adds the boxes, if the markup lacks them. */
  override decorate(control: Control, element: Element): Element | null {
    trimEdges(assert(element));
    if (!this.hasBoxStructure(control as Button, element))
      element.appendChild(this.createButton(element.childNodes, control.getDomHelper()));
    classlist.addAll(element, [INLINE_BLOCK_CLASSNAME, this.getCssClass()]);
    return super.decorate(control, element);
  }

  /** Tells whether an element has the boxes of `createButton` already. */
  protected hasBoxStructure(button: Button, element: Element): boolean {
    const helper = button.getDomHelper();
    const base = this.getCssClass();
    const outer = helper.getFirstElementChild(element);
    if (!outer || !classlist.contains(outer, getCssName(base, 'outer-box'))) return false;
    const inner = helper.getFirstElementChild(outer);
    return !!inner && classlist.contains(inner, getCssName(base, 'inner-box'));
  }
}
