/** @fileoverview The `style` attribute of an element. */

import {assert} from '../asserts/asserts.js';
import {getVendorJsPrefix} from '../dom/vendor.js';
import {stripQuotes, toCamelCase} from '../string/string.js';
import {inlineStyleOf} from './_access.js';

/** The keys of `style` for the names that have been asked for. */
const keys: any = {'__proto__': null};

/** Safari has no unprefixed form, and every other browser takes this one too. */
const USER_SELECT = 'WebkitUserSelect';

const isCustom = (name: string): boolean => name[0] === '-' && name[1] === '-';

function findKey(style: any, name: string): string {
  const plain = toCamelCase(name);
  const prefixed = getVendorJsPrefix() + plain.charAt(0).toUpperCase() + plain.slice(1);
  return style[plain] === undefined && style[prefixed] !== undefined ? prefixed : plain;
}

function write(style: any, name: string, value: any): void {
  const known = keys[name];
  if (known) style[known] = value;
  else if (isCustom(name)) style.setProperty(name, value);
  else if (name) style[(keys[name] = findKey(style, name))] = value;
}

/** Sets one property, or each in an object. The browser's prefix is added where it is needed. */
export function setStyle(
  element: Element | null,
  style: string | object | null,
  value?: string | number | boolean,
): void {
  const values: any = style;
  if (typeof style === 'string') write(inlineStyleOf(element), style, value);
  else for (const name in values) write(inlineStyleOf(element), name, values[name]);
}

/** The inline value of a property, or `''`. */
export function getStyle(element: Element | null, name: string): string {
  const style = inlineStyleOf(element);
  if (isCustom(name)) return style.getPropertyValue(name);
  return style[name] ?? style[findKey(style, name)] ?? '';
}

/** The inline opacity, or `''` if none is set. */
export function getOpacity(element: Element | null): number | string {
  const opacity = inlineStyleOf(assert(element)).opacity;
  return opacity ? Number(opacity) : '';
}

/** Sets the opacity, from 0 to 1. `''` clears it. */
export function setOpacity(element: Element | null, opacity: number | string): void {
  inlineStyleOf(assert(element)).opacity = opacity;
}

/** Shows an image once, at the top left of the background. */
export function setTransparentBackgroundImage(element: Element | null, url: string): void {
  const style = inlineStyleOf(element);
  const escaped = stripQuotes(url, '"\'').replace(
    /["\\\n\r\f]/g,
    (unsafe) => `\\${unsafe.charCodeAt(0).toString(16)} `,
  );
  style.backgroundImage = `url("${escaped}")`;
  style.backgroundPosition = 'top left';
  style.backgroundRepeat = 'no-repeat';
}

/** Removes the background image. */
export function clearTransparentBackgroundImage(element: Element | null): void {
  inlineStyleOf(element).backgroundImage = 'none';
}

/** Hides the element, or leaves its `display` to the style sheets. */
export function setElementShown(element: Element | null, isShown: unknown): void {
  inlineStyleOf(element).display = isShown ? '' : 'none';
}

/** @deprecated Use `setElementShown`. */
export function showElement(element: Element | null, isShown: unknown): void {
  setElementShown(element, isShown);
}

/** False only if the element's own inline `display` hides it. */
export function isElementShown(element: Element | null): boolean {
  return inlineStyleOf(element).display !== 'none';
}

/** Makes the element keep its white space, and wrap. */
export function setPreWrap(element: Element | null): void {
  inlineStyleOf(element).whiteSpace = 'pre-wrap';
}

/** Makes the element a relatively positioned inline block. */
export function setInlineBlock(element: Element | null): void {
  const style = inlineStyleOf(element);
  style.position = 'relative';
  style.display = 'inline-block';
}

/** Tells whether the inline style forbids selecting the element's text. */
export function isUnselectable(element: Element | null): boolean {
  return inlineStyleOf(element)[USER_SELECT] === 'none';
}

/** Forbids or allows selecting text, in the element and, unless `skipDescendants`, in all under it. */
export function setUnselectable(
  element: Element | null,
  isOn: boolean,
  skipDescendants?: boolean,
): void {
  const mark = (target: Element | null): void => {
    const style = inlineStyleOf(target);
    if (style) style[USER_SELECT] = isOn ? 'none' : '';
  };
  mark(element);
  if (skipDescendants) return;
  const all = element!.getElementsByTagName('*');
  for (let i = 0, one; (one = all[i]); i++) mark(one);
}

/** Sets `float`. */
export function setFloat(element: Element | null, side: string): void {
  inlineStyleOf(element).cssFloat = side;
}

/** The inline `float`, or `''`. */
export function getFloat(element: Element | null): string {
  return inlineStyleOf(element).cssFloat || '';
}
