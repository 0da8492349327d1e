/** @fileoverview Making nodes, in a given document. */

import {isArrayLike} from '../../base/base.js';
import type {SafeHtml} from '../html/safehtml.js';
import {getOwnerDocument} from './_document.js';
import type {Appendable, Attributes, Tag} from './_types.js';
import {setInnerHtml} from './safe.js';

/** The names that have no property of the same spelling, or one that means something else. */
const ATTRIBUTE =
  /^(?:aria-|data-|(?:cellpadding|cellspacing|colspan|frameborder|height|maxlength|nonce|role|rowspan|type|usemap|valign|width)$)/;

const lowerCaseTags: any = {'__proto__': null};

/** An empty element. */
export function makeElement(doc: Document, tag: Tag): any {
  let name = String(tag);
  const type = doc.contentType;
  // `TagName` is in upper case. XHTML does not fold that, and HTML takes twice as long if it must.
  if (type === 'text/html' || type === 'application/xhtml+xml') {
    name = lowerCaseTags[name] ||= name.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
  }
  return doc.createElement(name);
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

function appendOne(doc: Document, parent: Node, child: any): void {
  if (child) parent.appendChild(typeof child === 'string' ? doc.createTextNode(child) : child);
}

/** Appends nodes, text and lists of them. */
export function appendAll(doc: Document, parent: Node, children: any[]): void {
  for (let at = 0; at < children.length; at++) {
    const child = children[at];
    // A form, a select and a text node have a length too.
    if (isArrayLike(child) && !(child.nodeType > 0)) {
      // A live list shrinks as its nodes move.
      const list = Array.isArray(child) ? child : Array.prototype.slice.call(child);
      for (let item = 0; item < list.length; item++) appendOne(doc, parent, list[item]);
    } else {
      appendOne(doc, parent, child);
    }
  }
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
  // The quickest way to add a lone text. Under Trusted Types a script refuses it.
  const isText = children.length === 1 && typeof children[0] === 'string';
  if (isText && !element.firstChild && element.localName !== 'script')
    element.textContent = children[0];
  else appendAll(doc, element, children);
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
