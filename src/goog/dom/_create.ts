/** @fileoverview Making nodes, in a given document. */

import {isArrayLike} from '../../base/base.js';
import type {SafeHtml} from '../html/safehtml.js';
import {getOwnerDocument} from './_document.js';
import type {Appendable, Attributes, Tag} from './_types.js';
import {setInnerHtml} from './safe.js';

/** The names that have no property of the same spelling, or one that means something else. */
const ATTRIBUTE =
  /^(?:aria-|data-|(?:cellpadding|cellspacing|colspan|frameborder|height|maxlength|nonce|role|rowspan|type|usemap|valign|width)$)/;

/** An empty element. `TagName` is in upper case, which XHTML does not fold. */
export function makeElement(doc: Document, tag: Tag): any {
  const name = String(tag);
  return doc.createElement(doc.contentType === 'application/xhtml+xml' ? name.toLowerCase() : name);
}

/**
 * Assigns each property to the element. `class`, `for` and `style` take what their attributes
 * would. `aria-…`, `data-…`, `role`, `type`, `width` and a few more become attributes.
 */
export function setProperties(element: Element | null, properties: object | null): void {
  const target: any = element;
  const values: any = properties;
  for (const key in values) {
    let value = values[key];
    if (value?.implementsGoogStringTypedString) value = value.getTypedStringValue();
    if (key === 'class') target.className = value;
    else if (key === 'style') target.style.cssText = value;
    else if (key === 'for') target.htmlFor = value;
    else if (ATTRIBUTE.test(key)) target.setAttribute(key, value);
    else target[key] = value;
  }
}

/** Appends nodes, text and lists of them. */
export function appendAll(doc: Document, parent: Node, children: any[]): void {
  const appendOne = (child: any) =>
    child && parent.appendChild(typeof child === 'string' ? doc.createTextNode(child) : child);
  children.forEach((child) =>
    // A form, a select and a text node have a length too. A live list shrinks as its nodes move.
    isArrayLike(child) && !(child.nodeType > 0)
      ? Array.prototype.slice.call(child).forEach(appendOne)
      : appendOne(child),
  );
}

/** Appends nodes, text and lists of them. A string is never read as HTML. */
export function append(parent: Node, ...children: Array<Appendable | undefined>): void {
  appendAll(getOwnerDocument(parent), parent, children);
}

/** An element with attributes and children. */
export function makeTree(
  doc: Document,
  tag: Tag,
  attributes: Attributes | undefined,
  children: any[],
): any {
  const element = makeElement(doc, tag);
  if (attributes) {
    if (typeof attributes === 'string') element.className = attributes;
    else if (Array.isArray(attributes)) element.className = attributes.join(' ');
    else setProperties(element, attributes);
  }
  appendAll(doc, element, children);
  return element;
}

/** A table with a body of blank cells. */
export function makeTable(
  doc: Document,
  rows: number,
  columns: number,
  fillWithNbsp?: boolean,
): HTMLTableElement {
  const row = makeElement(doc, 'TR');
  for (let count = 0; count < columns; count++)
    row.appendChild(makeTree(doc, 'TD', null, [fillWithNbsp && '\xa0']));
  const body = makeElement(doc, 'TBODY');
  for (let count = 0; count < rows; count++) body.appendChild(row.cloneNode(true));
  return makeTree(doc, 'TABLE', null, [body]);
}

function takeContent(doc: Document, holder: Element): Node {
  if (holder.childNodes.length === 1) return holder.removeChild(holder.childNodes[0]);
  const fragment = doc.createDocumentFragment();
  appendAll(doc, fragment, [holder.childNodes]);
  return fragment;
}

/** The one node that `html` describes, or a fragment if there are more or none. */
export function parseSafeHtml(doc: Document, html: SafeHtml): Node {
  const holder = makeElement(doc, 'DIV');
  setInnerHtml(holder, html);
  return takeContent(doc, holder);
}

/** Like `parseSafeHtml`, for markup that nobody has checked. */
export function parseUncheckedHtml(doc: Document, html: string): Node {
  const holder = makeElement(doc, 'DIV');
  holder.innerHTML = html;
  return takeContent(doc, holder);
}
