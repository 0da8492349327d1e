/**
 * @fileoverview Finding, making, moving and reading nodes. Functions that need a document use this
 * window's; a `DomHelper` does the same in another.
 * @provide goog.dom
 * @provide goog.dom.Appendable
 * @provide goog.dom.DomHelper
 */

import {global} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {assertIsHtmlElement} from '../asserts/dom.js';
import {SafeHtml} from '../html/safehtml.js';
import type {Coordinate} from '../math/coordinate.js';
import {Const} from '../string/const.js';
import {makeElement, makeTable, makeTree, parseSafeHtml, parseUncheckedHtml} from './_create.js';
import {
  getDocumentHeightForWindow,
  isInStandardsMode,
  scrollerOf,
  scrollOf,
  windowOf,
} from './_document.js';
import {getDomHelper} from './_helper.js';
import {byId, getElementByClass, requiredById, selectAll, selectFirst} from './_query.js';
import type {Appendable, Attributes, ElementOf, Scope, Tag} from './_types.js';

export {append, setProperties} from './_create.js';
export {
  ASSUME_QUIRKS_MODE,
  ASSUME_STANDARDS_MODE,
  getActiveElement,
  getCanvasContext2D,
  getDocumentHeightForWindow,
  getFrameContentDocument,
  getFrameContentWindow,
  getOwnerDocument,
  getViewportSize,
  isWindow,
  isInStandardsMode as isCss1CompatMode_,
} from './_document.js';
export * from './_edit.js';
export * from './_focus.js';
export * from './_helper.js';
export {getElementByClass, getElementsByClass, getRequiredElementByClass} from './_query.js';
export * from './_text.js';
export {
  compareNodeOrder,
  contains,
  findCommonAncestor,
  findElement,
  findElements,
  findNode,
  findNodes,
  getAncestor,
  getAncestorByClass,
  getAncestorByTagNameAndClass,
  getChildren,
  getFirstElementChild,
  getLastElementChild,
  getNextElementSibling,
  getNextNode,
  getParentElement,
  getPreviousElementSibling,
  getPreviousNode,
  isElement,
  isInDocument,
  isNodeLike,
  isNodeList,
} from './_traverse.js';
export type {Appendable} from './_types.js';

/** The document. */
export function getDocument(): Document {
  return document;
}

/** The element with this id, or null. An element is given back as it is. */
export function getElement(id: string | Element | null): Element | null {
  return byId(document, id);
}

/** The element with this id, asserting that there is one. */
export function getRequiredElement(id: string): Element {
  return requiredById(document, id);
}

/**
 * The elements with the tag, under `scope` or in the document, as a live list.
 * @closure param {!goog.dom.TagName<T>} tag
 * @closure return {!NodeList<ElementOf(T)>}
 */
export function getElementsByTagName<T extends Tag>(
  tag: T,
  scope?: Scope,
): HTMLCollectionOf<ElementOf<T> & Element> {
  return (scope || document).getElementsByTagName(String(tag)) as any;
}

/**
 * The elements with the tag and the class, either of which may be left out.
 * @closure param {(string|?goog.dom.TagName<T>)=} tag
 * @closure return {!IArrayLike<ElementOf(T)>}
 */
export function getElementsByTagNameAndClass<T extends Tag>(
  tag?: T | null,
  className?: string | null,
  scope?: Scope,
): ArrayLike<ElementOf<T>> {
  return selectAll(scope || document, tag, className);
}

/**
 * The first element with the tag and the class, or null.
 * @closure param {(string|?goog.dom.TagName<T>)=} tag
 * @closure return {?ElementOf(T)}
 */
export function getElementByTagNameAndClass<T extends Tag>(
  tag?: T | null,
  className?: string | null,
  scope?: Scope,
): ElementOf<T> | null {
  return selectFirst(scope || document, tag, className);
}

/**
 * Makes an element. `attributes` is a class name, a list of them, or an object for `setProperties`.
 * `children` are nodes, text and lists of those.
 * @closure param {string|!goog.dom.TagName<T>} tag
 * @closure return {ElementOf(T)}
 */
export function createDom<T extends Tag>(
  tag: T,
  attributes?: Attributes,
  ...children: Array<Appendable | undefined>
): ElementOf<T> {
  return makeTree(document, tag, attributes, children);
}

/**
 * Makes an empty element.
 * @closure param {string|!goog.dom.TagName<T>} tag
 * @closure return {ElementOf(T)}
 */
export function createElement<T extends Tag>(tag: T): ElementOf<T> {
  return makeElement(document, tag);
}

/** Makes a text node. */
export function createTextNode(text: string | number): Text {
  return document.createTextNode(String(text));
}

/** Makes a table whose cells are empty, or hold a no-break space. */
export function createTable(
  rows: number,
  columns: number,
  fillWithNbsp?: boolean,
): HTMLTableElement {
  return makeTable(document, rows, columns, fillWithNbsp);
}

/** The one node that `html` describes, or a fragment if there are more or none. */
export function safeHtmlToNode(html: SafeHtml): Node {
  return parseSafeHtml(document, html);
}

/**
 * Like `safeHtmlToNode`, for a string, which can run scripts.
 * @deprecated Use `safeHtmlToNode`.
 */
export function htmlToDocumentFragment(html: string): Node {
  return parseUncheckedHtml(document, html);
}

/** Tells whether the document is in standards mode. */
export function isCss1CompatMode(): boolean {
  return isInStandardsMode(document);
}

/** How far the document is scrolled. */
export function getDocumentScroll(): Coordinate {
  return scrollOf(document);
}

/** The element whose scroll position is the document's. */
export function getDocumentScrollElement(): Element {
  return scrollerOf(document);
}

export {getElement as $, getElementsByTagNameAndClass as $$, createDom as $dom};

/** Like `getElement`, asserting that what is found is an HTML element. */
export function getHTMLElement(id: string): HTMLElement | null {
  const element = getElement(id);
  return element ? assertIsHtmlElement(element) : null;
}

/** Like `getRequiredElement`, asserting that it is an HTML element. */
export function getRequiredHTMLElement(id: string): HTMLElement {
  return assertIsHtmlElement(getRequiredElement(id));
}

/** Like `getElementByClass`, asserting that what is found is an HTML element. */
export function getHTMLElementByClass(className: string, scope?: Scope): HTMLElement | null {
  const element = getElementByClass(className, scope);
  return element ? assertIsHtmlElement(element) : null;
}

/** Like `getHTMLElementByClass`, asserting that there is one. */
export function getRequiredHTMLElementByClass(className: string, scope?: Scope): HTMLElement {
  return assert(
    getHTMLElementByClass(className, scope),
    'No HTMLElement found with className: ' + className,
  );
}

/** Like `safeHtmlToNode`, for pieces of markup that are written out in the program. */
export function constHtmlToNode(...pieces: Const[]): Node {
  const html = pieces.map((piece) => Const.unwrap(piece)).join('');
  return safeHtmlToNode(SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(html));
}

/** The window of `doc`, or this window. */
// As a constant it is called through the namespace, so that a stub also reaches `getPixelRatio`.
export const getWindow = (doc?: Document | null): Window => (doc ? windowOf(doc) : window);

/** How many of the screen's pixels make one CSS pixel. */
export function getPixelRatio(): number {
  const view = getWindow();
  const isReached = (ratio: number) => view.matchMedia(`(min-resolution: ${ratio}dppx)`).matches;
  return (
    view.devicePixelRatio ?? (!view.matchMedia ? 1 : [3, 2, 1.5, 1].filter(isReached)[0] || 0.75)
  );
}

/** The height of the document's content, which may be less than the viewport's. */
export function getDocumentHeight(): number {
  return getDocumentHeightForWindow(window);
}

/**
 * How far `view`, or this window, is scrolled.
 * @deprecated Use `getDocumentScroll`.
 */
export function getPageScroll(view?: Window | null): Coordinate {
  return getDomHelper((view || global).document).getDocumentScroll();
}
