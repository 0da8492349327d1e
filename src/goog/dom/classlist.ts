/**
 * @fileoverview The classes of an HTML or SVG element. A name that is empty or has a space is an error.
 * Other nodes have no classes, and are left alone.
 * @provide goog.dom.classlist
 */

import {define} from '../../base/base.js';

/** @define Has no effect: `classList` is always used. */
export const ALWAYS_USE_DOM_TOKEN_LIST: boolean = define(
  'goog.dom.classlist.ALWAYS_USE_DOM_TOKEN_LIST',
  false,
);

/**
 * The classes, as a live list.
 * @closure return {!IArrayLike<?>}
 */
export function get(element: Element | null): ArrayLike<string> {
  return element!.classList || [];
}

/** Replaces all classes with those in a space-separated string. */
export function set(element: Element | null, classNames: string): void {
  // The `className` of an SVG element is a read-only object.
  if (typeof element!.className === 'string') element!.className = classNames;
  else element!.setAttribute?.('class', classNames);
}

/** Tells whether the element has the class. */
export function contains(element: Element | null, className: string): boolean {
  return !!element!.classList?.contains(className);
}

/** Adds a class, unless it is there. */
export function add(element: Element | null, className: string): void {
  element!.classList?.add(className);
}

/** Removes a class, if it is there. */
export function remove(element: Element | null, className: string): void {
  element!.classList?.remove(className);
}

/** Adds or removes a class. */
export function enable(element: Element | null, className: string, isOn: boolean): void {
  if (isOn) add(element, className);
  else remove(element, className);
}

/** Adds or removes several classes. */
export function enableAll(
  element: Element | null,
  classNames: ArrayLike<string> | null,
  isOn: boolean,
): void {
  // A copy, since the names may be the element's own live list.
  Array.prototype.slice.call(classNames).forEach((name) => enable(element, name, isOn));
}

/** Adds several classes. */
export function addAll(element: Element | null, classNames: ArrayLike<string> | null): void {
  enableAll(element, classNames, true);
}

/** Removes several classes. */
export function removeAll(element: Element | null, classNames: ArrayLike<string> | null): void {
  enableAll(element, classNames, false);
}

/** Removes one class and adds another, whether or not the first was there. */
export function addRemove(element: Element | null, removed: string, added: string): void {
  remove(element, removed);
  add(element, added);
}

/** Replaces one class with another only if the first is there, and tells whether it was. */
export function swap(element: Element | null, from: string, to: string): boolean {
  const isPresent = contains(element, from);
  if (isPresent) addRemove(element, from, to);
  return isPresent;
}

/** Flips a class, and tells whether the element now has it. */
export function toggle(element: Element | null, className: string): boolean {
  return element!.classList?.toggle(className) ?? true;
}
