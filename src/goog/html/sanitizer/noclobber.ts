/**
 * @fileoverview Reads and changes untrusted nodes. A form's controls hide the form's own members
 * (`<input name="parentNode">`), so these functions take each member from its prototype.
 * @provide goog.html.sanitizer.noclobber
 */

import {assert, ENABLE_ASSERTS} from '../../asserts/asserts.js';
import {NodeType} from '../../dom/nodetype.js';
import {pure} from '../../reflect/_pure.js';
import {getterOf} from './_walk.js';

const attributesGetter = pure(() => getterOf('Element', 'attributes'));
const innerHtmlGetter = pure(() => getterOf('Element', 'innerHTML'));
const namespaceGetter = pure(() => getterOf('Element', 'namespaceURI'));
const styleGetter = pure(() => getterOf('HTMLElement', 'style'));
const sheetGetter = pure(() => getterOf('HTMLStyleElement', 'sheet'));
const nameGetter = pure(() => getterOf('Node', 'nodeName'));
const typeGetter = pure(() => getterOf('Node', 'nodeType'));
const parentGetter = pure(() => getterOf('Node', 'parentNode'));
const childrenGetter = pure(() => getterOf('Node', 'childNodes'));

function requireHtml(element: Element): void {
  if (ENABLE_ASSERTS && !(element instanceof HTMLElement)) throw new Error('Not an HTMLElement');
}

/** `element.attributes`. */
export function getElementAttributes(element: Element): NamedNodeMap {
  return attributesGetter.call(element);
}

/** `element.hasAttribute(name)`. */
export function hasElementAttribute(element: Element, name: string): boolean {
  return Element.prototype.hasAttribute.call(element, name);
}

/** The value of an attribute, or null if it is missing or empty. */
export function getElementAttribute(element: Element, name: string): string | null {
  return Element.prototype.getAttribute.call(element, name) || null;
}

/** `element.setAttribute(name, value)`. */
export function setElementAttribute(element: Element, name: string, value: string): void {
  Element.prototype.setAttribute.call(element, name, value);
}

/** `element.removeAttribute(name)`. */
export function removeElementAttribute(element: Element, name: string): void {
  Element.prototype.removeAttribute.call(element, name);
}

/** `element.innerHTML`. */
export function getElementInnerHTML(element: Element): string {
  return innerHtmlGetter.call(element);
}

/** The inline style of an HTML element. */
export function getElementStyle(element: Element): CSSStyleDeclaration {
  requireHtml(element);
  return styleGetter.call(element);
}

/** The descendants that have this name, as they are now. */
export function getElementsByTagName(element: Element, name: string): Element[] {
  return Array.prototype.slice.call(Element.prototype.getElementsByTagName.call(element, name));
}

/** The sheet of a `<style>`, or null if the browser made none of it. */
export function getElementStyleSheet(element: Element): CSSStyleSheet | null {
  requireHtml(element);
  return sheetGetter.call(element);
}

/** `element.matches(selector)`. */
export function elementMatches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector);
}

/** `element.namespaceURI`. */
export function getElementNamespaceURI(element: Element): string {
  return namespaceGetter.call(element);
}

/** Gives `node`, and asserts that it is an element. */
export function assertNodeIsElement(node: Node): Element {
  if (ENABLE_ASSERTS)
    assert(
      isNodeElement(node),
      'Expected an element, but got a node of type %s',
      getNodeType(node),
    );
  return node as Element;
}

/** Tells whether `node` is an element. */
export function isNodeElement(node: Node): boolean {
  return getNodeType(node) === NodeType.ELEMENT;
}

/** `node.nodeName`. */
export function getNodeName(node: Node): string {
  return nameGetter.call(node);
}

/** `node.nodeType`. */
export function getNodeType(node: Node): number {
  return typeGetter.call(node);
}

/** `node.parentNode`. */
export function getParentNode(node: Node): Node | null {
  return parentGetter.call(node);
}

/**
 * `node.childNodes`.
 * @closure return {!NodeList<!Node>}
 */
export function getChildNodes(node: Node): NodeList {
  return childrenGetter.call(node);
}

/** `parent.appendChild(child)`. */
export function appendNodeChild(parent: Node, child: Node): Node {
  return Node.prototype.appendChild.call(parent, child);
}

/** The value of a property, or `''`. */
export function getCssPropertyValue(style: CSSStyleDeclaration, name: string): string {
  return CSSStyleDeclaration.prototype.getPropertyValue.call(style, name);
}

/** `style.setProperty(name, value)`. */
export function setCssProperty(style: CSSStyleDeclaration, name: string, value: string): void {
  CSSStyleDeclaration.prototype.setProperty.call(style, name, value);
}
