/**
 * @fileoverview Making, parsing, printing and searching XML documents.
 * @provide goog.dom.xml
 */

import {safeHtmlFromString} from '../html/legacyconversions.js';
import {getOwnerDocument} from './dom.js';
import {parseFromString} from './safe.js';

/** Has no effect. */
export const MAX_XML_SIZE_KB: number = 2048;

/** Has no effect. */
export const MAX_ELEMENT_DEPTH: number = 256;

/** Always false. */
export const ACTIVEX_SUPPORT: boolean = false;

/** A new document, which is empty unless `rootName` is given. */
export function createDocument(
  rootName?: string,
  namespace?: string,
  unused?: boolean,
): Document | null {
  if (namespace && !rootName)
    throw new Error("Can't create document with namespace and no root tag");
  return document.implementation.createDocument(namespace || '', rootName || '', null);
}

/** Parses `xml`. If it is not well formed, the document has a `parsererror` element. */
export function loadXml(xml: string, unused?: boolean): Document | null {
  if (typeof DOMParser === 'undefined')
    throw new Error('Your browser does not support loading xml documents');
  return parseFromString(new DOMParser(), safeHtmlFromString(xml), 'application/xml');
}

/** The XML text of a document or an element. */
export function serialize(node: Document | Element | null): string {
  if (typeof XMLSerializer === 'undefined')
    throw new Error('Your browser does not support serializing XML documents');
  return new XMLSerializer().serializeToString(node!);
}

function evaluate(context: Node | null, path: string, resultType: number): any {
  const doc: any = getOwnerDocument(context);
  return doc.evaluate(path, context, doc.documentElement, resultType, null);
}

/** The first node that an XPath selects, or null. Prefixes are those of the root element. */
export function selectSingleNode(context: Node | null, path: string): Node | null {
  return evaluate(context, path, XPathResult.FIRST_ORDERED_NODE_TYPE).singleNodeValue;
}

/**
 * The nodes that an XPath selects, in document order.
 * @closure return {!NodeList<!Node>|!Array<!Node>}
 */
export function selectNodes(context: Node | null, path: string): Node[] {
  const matches = evaluate(context, path, XPathResult.ORDERED_NODE_ITERATOR_TYPE);
  const nodes: Node[] = [];
  for (let node; (node = matches.iterateNext());) nodes.push(node);
  return nodes;
}

/** Sets an attribute for each own property of `attributes`. */
export function setAttributes(element: Element, attributes: {[name: string]: string}): void {
  Object.keys(attributes).forEach((name) => element.setAttribute(name, attributes[name]));
}
