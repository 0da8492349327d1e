/**
 * @fileoverview The `data-…` attributes of any element, by keys in camel case.
 * @provide goog.dom.dataset
 */

import {setOwn} from '../object/_own.js';
import {toCamelCase} from '../string/string.js';

/** The attribute for `key`, or `''`: a hyphen before a small letter would read back as a capital. */
function attributeFor(key: string): string {
  return /-[a-z]/.test(key)
    ? ''
    : 'data-' + String(key).replace(/[A-Z]/g, (capital) => '-' + capital.toLowerCase());
}

/** Sets a value. Throws if `key` has a hyphen before a small letter. */
export function set(element: Element | null, key: string, value: string): void {
  const {dataset} = element as HTMLElement;
  if (dataset) dataset[key] = value;
  else if (attributeFor(key)) element!.setAttribute(attributeFor(key), value);
  else throw new Error(`"${key}" is not a valid dataset property name.`);
}

/** A value, or null. */
export function get(element: Element | null, key: string): string | null {
  return element!.getAttribute(attributeFor(key));
}

/** Tells whether there is a value, even an empty one. */
export function has(element: Element | null, key: string): boolean {
  return element!.hasAttribute(attributeFor(key));
}

/** Removes a value. */
export function remove(element: Element | null, key: string): void {
  element!.removeAttribute(attributeFor(key));
}

/**
 * All values: the live `dataset`, or a copy for an XML element, which has none.
 * @closure return {!Object}
 */
export function getAll(element: Element): {[key: string]: string | undefined} {
  const {dataset} = element as HTMLElement;
  if (dataset) return dataset;
  const copy: {[key: string]: string} = {};
  Array.prototype.forEach.call(element.attributes, (attribute: any) => {
    if (/^data-/.test(attribute.name))
      setOwn(copy, toCamelCase(attribute.name.slice(5)), attribute.value);
  });
  return copy;
}
