/** @fileoverview The sizes of an element, and of its padding, border and margin. */

import {Box} from '../math/box.js';
import {Size} from '../math/size.js';
import {
  boundingSizeOf,
  computedStyleOf,
  getUsedStyle,
  hasBounds,
  inlineStyleOf,
  laidOutSizeOf,
  readComputed,
  toLength,
} from './_access.js';

const toWholeLength = (value: string | number) =>
  toLength(typeof value === 'number' ? Math.round(value) : value);

/** Sets the width. A number is rounded to whole pixels. */
export function setWidth(element: Element | null, width: string | number): void {
  inlineStyleOf(element).width = toWholeLength(width);
}

/** Sets the height. A number is rounded to whole pixels. */
export function setHeight(element: Element | null, height: string | number): void {
  inlineStyleOf(element).height = toWholeLength(height);
}

/** Sets the width and the height, from a `Size` or from two lengths. */
export function setSize(
  element: Element | null,
  width: string | number | Size | null,
  height?: string | number,
): void {
  const isSize = width instanceof Size;
  if (!isSize && height == null) throw new Error('missing height argument');
  const first: any = width;
  setWidth(element, isSize ? first.width : first);
  setHeight(element, isSize ? first.height : height);
}

/** Sets an inline property, and gives what puts it back. */
function setForNow(style: any, name: string, value: string): () => void {
  const before = style[name];
  const priority = style.getPropertyPriority?.(name);
  style[name] = value;
  return () => (priority ? style.setProperty(name, before, priority) : (style[name] = before));
}

/** Measures an element. One that `display` hides is laid out unseen meanwhile. */
function measureShown(element: Element | null, measure: (element: Element | null) => Size): Size {
  if (getUsedStyle(element, 'display') !== 'none') return measure(element);
  const style = inlineStyleOf(element);
  const restorers = [
    setForNow(style, 'visibility', 'hidden'),
    setForNow(style, 'position', 'absolute'),
    setForNow(style, 'display', 'inline'),
  ];
  const size = measure(element);
  restorers.forEach((restore) => restore());
  return size;
}

/** The size with the border, before any transform. It works on a hidden element, but not inside one. */
export function getSize(element: Element | null): Size {
  return measureShown(element, laidOutSizeOf);
}

/** Like `getSize`, after transforms. Null for something that cannot be measured. */
export function getTransformedSize(element: Element): Size | null {
  return hasBounds(element) ? measureShown(element, boundingSizeOf) : null;
}

/** The size with the border. A hidden element has none. */
export function getBorderBoxSize(element: Element | null): Size {
  return new Size((element as HTMLElement).offsetWidth, (element as HTMLElement).offsetHeight);
}

/** The size inside the padding. */
export function getContentBoxSize(element: Element | null): Size {
  const outer = getBorderBoxSize(element);
  const border = getBorderBox(element);
  const padding = getPaddingBox(element);
  return new Size(
    outer.width - border.left - padding.left - padding.right - border.right,
    outer.height - border.top - padding.top - padding.bottom - border.bottom,
  );
}

function setBoxSize(element: Element | null, size: Size | null, box: string): void {
  const style = inlineStyleOf(element);
  style.boxSizing = box;
  style.width = toLength(Math.max(0, size!.width));
  style.height = toLength(Math.max(0, size!.height));
}

/** Sets the size with the border, and `box-sizing` to match. */
export function setBorderBoxSize(element: Element | null, size: Size | null): void {
  setBoxSize(element, size, 'border-box');
}

/** Sets the size inside the padding, and `box-sizing` to match. */
export function setContentBoxSize(element: Element | null, size: Size | null): void {
  setBoxSize(element, size, 'content-box');
}

function measureSides(element: Element | null, prefix: string, suffix: string): Box {
  const computed = computedStyleOf(element);
  const side = (name: string): number => parseFloat(readComputed(computed, prefix + name + suffix));
  return new Box(side('Top'), side('Right'), side('Bottom'), side('Left'));
}

/** The padding on each side, in pixels. */
export function getPaddingBox(element: Element | null): Box {
  return measureSides(element, 'padding', '');
}

/** The margin on each side, in pixels. */
export function getMarginBox(element: Element | null): Box {
  return measureSides(element, 'margin', '');
}

/** The border's width on each side, in pixels. */
export function getBorderBox(element: Element | null): Box {
  return measureSides(element, 'border', 'Width');
}
