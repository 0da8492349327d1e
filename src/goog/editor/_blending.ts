/** @fileoverview Sizes a frame so that it passes for the content of the element around it. */

import {getContentBoxSize, getPaddingBox, getScrollbarWidth, setSize} from '../style/style.js';
import {NBSP} from './_nodes.js';
import {isStandardsMode} from './node.js';

/** Puts `frame` in place of the content of `wrapper`, with the size that this had. */
export function replaceContent(wrapper: HTMLElement, frame: HTMLElement, isFixed: boolean): void {
  // A block at each end makes the floats and the outer margins count.
  const edge = wrapper.ownerDocument.createElement('div');
  edge.style.cssText = 'height:0;clear:both';
  edge.textContent = NBSP;
  wrapper.prepend(edge);
  wrapper.append(edge.cloneNode(true));
  setSize(frame, getContentBoxSize(wrapper));

  if (isFixed) {
    wrapper.style.position = 'relative';
    wrapper.style.overflow = 'visible';
    frame.style.position = 'absolute';
    frame.style.top = frame.style.left = '0';
  }
  // The frame is inline, and would have room for descenders below it.
  if (isStandardsMode(wrapper)) wrapper.style.lineHeight = '0';
  wrapper.textContent = isFixed ? NBSP : '';
  wrapper.append(frame);
}

/** Gives `frame` the width of its wrapper, and if `isFixed` the height. Tells whether it changed. */
export function fitToWrapper(frame: HTMLElement, body: HTMLElement, isFixed: boolean): boolean {
  const wrapper = frame.parentElement!;
  const padding = getPaddingBox(body);
  const width = wrapper.offsetWidth;
  const needsWidth = parseInt(frame.style.width, 10) !== width;
  if (needsWidth) {
    frame.style.width = `${width}px`;
    body.style.width = `${width - padding.left - padding.right}px`;
  }
  const height = wrapper.offsetHeight;
  const needsHeight = isFixed && parseInt(frame.style.height, 10) !== height;
  if (needsHeight) {
    frame.style.height = `${height}px`;
    body.style.height = `${height - padding.top - padding.bottom}px`;
  }
  return needsWidth || needsHeight;
}

/** The root is measured, since the body leaves out floats, and in quirks mode fills the frame. */
function heightOf(root: HTMLElement): number {
  if (isStandardsMode(root)) return root.offsetHeight;
  return root.scrollHeight + (root.clientHeight === root.offsetHeight ? 0 : getScrollbarWidth());
}

/** Gives `frame` the height of its document, and at least `minimum`. Tells whether it changed. */
export function fitToContent(frame: HTMLIFrameElement, minimum: number): boolean {
  // A frame with no height is not laid out.
  if (parseInt(frame.style.height, 10) === 0) frame.style.height = '1px';
  const height = Math.max(heightOf(frame.contentDocument!.documentElement), minimum || 0);
  if (parseInt(frame.style.height, 10) === height) return false;
  frame.style.height = `${height}px`;
  return true;
}
