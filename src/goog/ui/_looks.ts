/** @fileoverview The parts that the flat, CSS3, imageless and "app" looks of buttons are put together from. */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {inlineBlock} from './_buttons.js';
import {Button} from './button.js';
import type {ButtonRenderer} from './buttonrenderer.js';
import {State} from './component.js';
import type {ControlContent} from './controlcontent.js';
import {INLINE_BLOCK_CLASSNAME} from './cssnames.js';

/** Three nested boxes, of which the innermost holds a shadow and then `parts`. */
export function shadedBox(helper: DomHelper, base: string, parts: Element[]): Element {
  const shadow = helper.createDom('DIV', getCssName(base, 'top-shadow'), '\xa0');
  const holder = helper.createDom('DIV', getCssName(base, 'pos'), shadow, parts);
  const inner = inlineBlock(helper, getCssName(base, 'inner-box'), holder);
  return inlineBlock(helper, getCssName(base, 'outer-box'), inner);
}

/** Tells whether a button's markup starts with a `shadedBox` around its content. */
export function hasShadedBox(helper: DomHelper, base: string, root: Element): boolean {
  const is = (element: Element | null, className: string) =>
    !!element && classlist.contains(element, className);
  const downToShadow = [
    getCssName(base, 'outer-box'),
    getCssName(base, 'inner-box'),
    getCssName(base, 'pos'),
    getCssName(base, 'top-shadow'),
  ];
  let part: Element | null = root;
  return (
    downToShadow.every((className) => is((part = helper.getFirstElementChild(part)), className)) &&
    is(helper.getNextElementSibling(part), getCssName(base, 'content'))
  );
}

/** The last part in a button's `shadedBox`. */
export function contentOfShadedBox(root: Element | null): Element | null {
  return (root?.firstChild?.firstChild?.firstChild?.lastChild as Element | undefined) || null;
}

/** The two parts of a menu button. The caption may have a further class, which comes first. */
export function captionAndArrow(
  helper: DomHelper,
  base: string,
  content: ControlContent,
  firstClass?: string,
): Element[] {
  const classes = [getCssName(base, 'caption'), INLINE_BLOCK_CLASSNAME];
  return [
    helper.createDom('DIV', firstClass ? [firstClass].concat(classes) : classes, content),
    helper.createDom('DIV', [getCssName(base, 'dropdown'), INLINE_BLOCK_CLASSNAME]),
  ];
}

/** The caption in a menu button's markup, however deep it is. */
export function captionOf(root: Element | null, base: string): Element | null {
  return root && dom.getElementsByTagNameAndClass('*', getCssName(base, 'caption'), root)[0];
}

/** A button that stays pressed. */
export function newToggleButton(renderer: ButtonRenderer): Button {
  const button = new Button(null, renderer);
  button.setSupportedState(State.CHECKED, true);
  return button;
}
