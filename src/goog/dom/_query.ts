/** @fileoverview Looking elements up by id, tag and class. */

import {assert, assertString} from '../asserts/asserts.js';
import type {Scope, Tag} from './_types.js';

/** The element of `doc` with this id. Anything but a string is given back. */
export function byId(doc: Document, id: string | Element | null): Element | null {
  return typeof id === 'string' ? doc.getElementById(id) : id;
}

/** Like `byId`, asserting that there is one. */
export function requiredById(doc: Document, id: string): Element {
  assertString(id);
  return assert(byId(doc, id), 'No element found with id: ' + id);
}

function selectorFor(tag?: Tag | null, className?: string | null): string {
  return (tag && tag != '*' ? String(tag).toUpperCase() : '') + (className ? '.' + className : '');
}

/** The elements with the tag and the class. With neither, a live list of all. */
export function selectAll(
  scope: Document | Element,
  tag?: Tag | null,
  className?: string | null,
): any {
  const selector = selectorFor(tag, className);
  return selector ? scope.querySelectorAll(selector) : scope.getElementsByTagName('*');
}

/** The first of `selectAll`, or null. */
export function selectFirst(
  scope: Document | Element,
  tag?: Tag | null,
  className?: string | null,
): any {
  return scope.querySelector(selectorFor(tag, className) || '*');
}

/** The elements with the class, under `scope` or in the document. */
export function getElementsByClass(className: string, scope?: Scope): ArrayLike<Element> {
  return (scope || document).querySelectorAll('.' + className);
}

/** The first element with the class, under `scope` or in the document, or null. */
export function getElementByClass(className: string, scope?: Scope): Element | null {
  const root = scope || document;
  // Fragments and shadow roots lack the quicker method.
  return (root.getElementsByClassName?.(className) || selectAll(root, null, className))[0] || null;
}

/** Like `getElementByClass`, asserting that there is one. */
export function getRequiredElementByClass(className: string, scope?: Scope): Element {
  return assert(
    getElementByClass(className, scope),
    'No element found with className: ' + className,
  );
}
