/** @fileoverview The measurements that modal popups and dialogs share. */

import {getViewportSize, getWindow} from '../dom/dom.js';
import {Coordinate} from '../math/coordinate.js';
import {Rect} from '../math/rect.js';
import type {Size} from '../math/size.js';
import {getComputedPosition, getSize} from '../style/style.js';
import type {Component} from './component.js';

/** The size of the viewport that the component is in. */
export function windowSizeOf(component: Component): Size {
  return getViewportSize(getWindow(component.getDomHelper().getDocument()));
}

/** Tells whether the component stays put when the page scrolls. */
function isFixed(component: Component): boolean {
  return getComputedPosition(component.getElement()) == 'fixed';
}

/** The `left` and `top` that would put the component in the window's corner. */
export function scrollBehind(component: Component): Coordinate {
  return isFixed(component) ? new Coordinate() : component.getDomHelper().getDocumentScroll();
}

/** Where its corner may be dragged: as far as keeps it in the page, or in the window if it is fixed. */
export function dragLimitsOf(component: Component): Rect {
  const view = windowSizeOf(component);
  const size = getSize(component.getElement());
  const {body} = component.getDomHelper().getDocument();
  const fixed = isFixed(component);
  const room = (inWindow: number, inPage: number, own: number): number =>
    Math.max(inWindow, fixed ? own : inPage) - own;
  return new Rect(
    0,
    0,
    room(view.width, body.scrollWidth, size.width),
    room(view.height, body.scrollHeight, size.height),
  );
}

/** The room between each side of the component and the window's edge. */
export function spaceAround(component: Component): {
  left: number;
  right: number;
  top: number;
  bottom: number;
} {
  const element = component.getElementStrict() as HTMLElement;
  const view = windowSizeOf(component);
  const size = getSize(element);
  const scroll = scrollBehind(component);
  const left = element.offsetLeft - scroll.x;
  const top = element.offsetTop - scroll.y;
  return {
    left,
    right: view.width - left - size.width,
    top,
    bottom: view.height - top - size.height,
  };
}
