/** @fileoverview The functions of `goog.dom` as methods, for code that may run in another frame. */

import {global} from '../../base/base.js';
import type {SafeHtml} from '../html/safehtml.js';
import type {Coordinate} from '../math/coordinate.js';
import type {Size} from '../math/size.js';
import * as create from './_create.js';
import * as page from './_document.js';
import * as edit from './_edit.js';
import * as focus from './_focus.js';
import * as query from './_query.js';
import * as content from './_text.js';
import * as traverse from './_traverse.js';
import type {Appendable, Attributes, ElementOf, NodeTest, Scope, Tag} from './_types.js';

let shared: DomHelper | undefined;

/** A new helper for the document of a node or window. With none, the shared helper for this document. */
export function getDomHelper(node?: Node | Window | null): DomHelper {
  return node ? new DomHelper(page.getOwnerDocument(node)) : shared || (shared = new DomHelper());
}

/** Finds and makes nodes in one document. */
export class DomHelper {
  private document_: Document;

  constructor(doc?: Document | null) {
    this.document_ = doc || global.document || document;
  }

  /** See `goog.dom.getDomHelper`. */
  getDomHelper(node?: Node | Window | null): DomHelper {
    return getDomHelper(node);
  }

  /** Turns to another document. */
  setDocument(doc: Document): void {
    this.document_ = doc;
  }

  /** The document. */
  getDocument(): Document {
    return this.document_;
  }

  /** The element with this id, or null. An element is given back as it is. */
  getElement(id: string | Element | null): Element | null {
    return query.byId(this.document_, id);
  }

  /** @deprecated Use `getElement`. */
  $(id: string | Element | null): Element | null {
    return query.byId(this.document_, id);
  }

  /** The element with this id, asserting that there is one. */
  getRequiredElement(id: string): Element {
    return query.requiredById(this.document_, id);
  }

  /**
   * The elements with the tag, under `scope` or in the document, as a live list.
   * @closure param {!goog.dom.TagName<T>} tag
   * @closure return {!NodeList<ElementOf(T)>}
   */
  getElementsByTagName<T extends Tag>(
    tag: T,
    scope?: Scope,
  ): HTMLCollectionOf<ElementOf<T> & Element> {
    return (scope || this.document_).getElementsByTagName(String(tag)) as any;
  }

  /**
   * The elements with the tag and the class, either of which may be left out.
   * @closure param {(string|?goog.dom.TagName<T>)=} tag
   * @closure return {!IArrayLike<ElementOf(T)>}
   */
  getElementsByTagNameAndClass<T extends Tag>(
    tag?: T | null,
    className?: string | null,
    scope?: Scope,
  ): ArrayLike<ElementOf<T>> {
    return query.selectAll(scope || this.document_, tag, className);
  }

  /**
   * @deprecated Use `getElementsByTagNameAndClass`.
   * @closure param {(string|?goog.dom.TagName<T>)=} tag
   * @closure return {!IArrayLike<ElementOf(T)>}
   */
  $$<T extends Tag>(
    tag?: T | null,
    className?: string | null,
    scope?: Scope,
  ): ArrayLike<ElementOf<T>> {
    return query.selectAll(scope || this.document_, tag, className);
  }

  /**
   * The first element with the tag and the class, or null.
   * @closure param {(string|?goog.dom.TagName<T>)=} tag
   * @closure return {?ElementOf(T)}
   */
  getElementByTagNameAndClass<T extends Tag>(
    tag?: T | null,
    className?: string | null,
    scope?: Scope,
  ): ElementOf<T> | null {
    return query.selectFirst(scope || this.document_, tag, className);
  }

  /**
   * Makes an element. `attributes` is a class name, a list of them, or an object for `setProperties`.
   * `children` are nodes, text and lists of those.
   * @closure param {string|!goog.dom.TagName<T>} tag
   * @closure return {ElementOf(T)}
   */
  createDom<T extends Tag>(
    tag: T,
    attributes?: Attributes,
    ...children: Array<Appendable | undefined>
  ): ElementOf<T> {
    return create.makeTree(this.document_, tag, attributes, children);
  }

  /**
   * @deprecated Use `createDom`.
   * @closure param {string|!goog.dom.TagName<T>} tag
   * @closure return {ElementOf(T)}
   */
  $dom<T extends Tag>(
    tag: T,
    attributes?: Attributes,
    ...children: Array<Appendable | undefined>
  ): ElementOf<T> {
    return create.makeTree(this.document_, tag, attributes, children);
  }

  /**
   * Makes an empty element.
   * @closure param {string|!goog.dom.TagName<T>} tag
   * @closure return {ElementOf(T)}
   */
  createElement<T extends Tag>(tag: T): ElementOf<T> {
    return create.makeElement(this.document_, tag);
  }

  /** Makes a text node. */
  createTextNode(text: string | number): Text {
    return this.document_.createTextNode(String(text));
  }

  /** Makes a table whose cells are empty, or hold a no-break space. */
  createTable(rows: number, columns: number, fillWithNbsp?: boolean): HTMLTableElement {
    return create.makeTable(this.document_, rows, columns, fillWithNbsp);
  }

  /** The one node that `html` describes, or a fragment if there are more or none. */
  safeHtmlToNode(html: SafeHtml): Node {
    return create.parseSafeHtml(this.document_, html);
  }

  /**
   * Like `safeHtmlToNode`, for a string, which can run scripts.
   * @deprecated Use `safeHtmlToNode`.
   */
  htmlToDocumentFragment(html: string): Node {
    return create.parseUncheckedHtml(this.document_, html);
  }

  /** Tells whether the document is in standards mode. */
  isCss1CompatMode(): boolean {
    return page.isInStandardsMode(this.document_);
  }

  /** How far the document is scrolled. */
  getDocumentScroll(): Coordinate {
    return page.scrollOf(this.document_);
  }

  /** The element whose scroll position is the document's. */
  getDocumentScrollElement(): Element {
    return page.scrollerOf(this.document_);
  }

  /** The elements with the class, under `scope` or in the document. */
  getElementsByClass(className: string, scope?: Scope): ArrayLike<Element> {
    return query.getElementsByClass(className, scope || this.document_);
  }

  /** The first element with the class, or null. */
  getElementByClass(className: string, scope?: Scope): Element | null {
    return query.getElementByClass(className, scope || this.document_);
  }

  /** The first element with the class, asserting that there is one. */
  getRequiredElementByClass(className: string, scope?: Scope): Element {
    return query.getRequiredElementByClass(className, scope || this.document_);
  }

  /** The document's window. */
  getWindow(): Window {
    return page.windowOf(this.document_);
  }

  /** The size of what `view`, or the document's window, shows. */
  getViewportSize(view?: Window | null): Size {
    return page.getViewportSize(view || this.getWindow());
  }

  /** The height of the document's content. */
  getDocumentHeight(): number {
    return page.getDocumentHeightForWindow(this.getWindow());
  }

  /** The element that has the focus, in `doc` or the document, or null. */
  getActiveElement(doc?: Document | null): Element | null {
    return page.getActiveElement(doc || this.document_);
  }

  /** See `goog.dom.setProperties`. */
  setProperties(element: Element | null, properties: object | null): void {
    create.setProperties(element, properties);
  }

  /** See `goog.dom.append`. */
  append(parent: Node, ...children: Array<Appendable | undefined>): void {
    create.appendAll(page.getOwnerDocument(parent), parent, children);
  }

  /** See `goog.dom.isWindow`. */
  isWindow(value: any): boolean {
    return page.isWindow(value);
  }

  /** See `goog.dom.getOwnerDocument`. */
  getOwnerDocument(node: Node | Window | null): Document {
    return page.getOwnerDocument(node);
  }

  /** See `goog.dom.getFrameContentDocument`. */
  getFrameContentDocument(frame: Element | null): Document {
    return page.getFrameContentDocument(frame);
  }

  /** See `goog.dom.getFrameContentWindow`. */
  getFrameContentWindow(frame: Element | null): Window | null {
    return page.getFrameContentWindow(frame);
  }

  /** See `goog.dom.getCanvasContext2D`. */
  getCanvasContext2D(canvas: HTMLCanvasElement | OffscreenCanvas): CanvasRenderingContext2D {
    return page.getCanvasContext2D(canvas);
  }

  /** See `goog.dom.canHaveChildren`. */
  canHaveChildren(node: Node | null): boolean {
    return edit.canHaveChildren(node);
  }

  /** See `goog.dom.appendChild`. */
  appendChild(parent: Node | null, child: Node | null): void {
    edit.appendChild(parent, child);
  }

  /** See `goog.dom.removeChildren`. */
  removeChildren(node: Node | null): void {
    edit.removeChildren(node);
  }

  /** See `goog.dom.insertSiblingBefore`. */
  insertSiblingBefore(node: Node | null, sibling: Node | null): void {
    edit.insertSiblingBefore(node, sibling);
  }

  /** See `goog.dom.insertSiblingAfter`. */
  insertSiblingAfter(node: Node | null, sibling: Node | null): void {
    edit.insertSiblingAfter(node, sibling);
  }

  /** See `goog.dom.insertChildAt`. */
  insertChildAt(parent: Element | null, child: Node | null, index: number): void {
    edit.insertChildAt(parent, child, index);
  }

  /** See `goog.dom.removeNode`. */
  removeNode(node: Node | null): Node | null {
    return edit.removeNode(node);
  }

  /** See `goog.dom.replaceNode`. */
  replaceNode(node: Node | null, old: Node | null): void {
    edit.replaceNode(node, old);
  }

  /** See `goog.dom.copyContents`. */
  copyContents(target: Node | null, source: Node | null): void {
    edit.copyContents(target, source);
  }

  /** See `goog.dom.flattenElement`. */
  flattenElement(element: Element | null): Element | null | undefined {
    return edit.flattenElement(element);
  }

  /** See `goog.dom.isNodeLike`. */
  isNodeLike(value: any): boolean {
    return traverse.isNodeLike(value);
  }

  /** See `goog.dom.isElement`. */
  isElement(value: any): boolean {
    return traverse.isElement(value);
  }

  /** See `goog.dom.isNodeList`. */
  isNodeList(value: object | null): boolean {
    return traverse.isNodeList(value);
  }

  /**
   * See `goog.dom.getChildren`.
   * @closure return {!Array<!Element>|!NodeList<!Element>}
   */
  getChildren(element: Element | null): HTMLCollectionOf<Element> {
    return traverse.getChildren(element);
  }

  /** See `goog.dom.getFirstElementChild`. */
  getFirstElementChild(node: Node | null): Element | null {
    return traverse.getFirstElementChild(node);
  }

  /** See `goog.dom.getLastElementChild`. */
  getLastElementChild(node: Node | null): Element | null {
    return traverse.getLastElementChild(node);
  }

  /** See `goog.dom.getNextElementSibling`. */
  getNextElementSibling(node: Node | null): Element | null {
    return traverse.getNextElementSibling(node);
  }

  /** See `goog.dom.getPreviousElementSibling`. */
  getPreviousElementSibling(node: Node | null): Element | null {
    return traverse.getPreviousElementSibling(node);
  }

  /** See `goog.dom.getParentElement`. */
  getParentElement(element: Element | null): Element | null {
    return traverse.getParentElement(element);
  }

  /** See `goog.dom.getNextNode`. */
  getNextNode(node: Node | null): Node | null {
    return traverse.getNextNode(node);
  }

  /** See `goog.dom.getPreviousNode`. */
  getPreviousNode(node: Node | null): Node | null {
    return traverse.getPreviousNode(node);
  }

  /** See `goog.dom.contains`. */
  contains(parent: Node | null | undefined, node: Node | null | undefined): boolean {
    return traverse.contains(parent, node);
  }

  /** See `goog.dom.compareNodeOrder`. */
  compareNodeOrder(a: Node | null, b: Node | null): number {
    return traverse.compareNodeOrder(a, b);
  }

  /** See `goog.dom.findCommonAncestor`. */
  findCommonAncestor(...nodes: Array<Node | null>): Node | null {
    return traverse.commonAncestorOf(nodes);
  }

  /** See `goog.dom.getAncestor`. */
  getAncestor(
    node: Node | null,
    test: NodeTest,
    includeNode?: boolean,
    maxSteps?: number,
  ): Node | null {
    return traverse.getAncestor(node, test, includeNode, maxSteps);
  }

  /**
   * See `goog.dom.getAncestorByTagNameAndClass`.
   * @closure param {?(goog.dom.TagName<T>|string)=} tag
   * @closure return {?ElementOf(T)}
   */
  getAncestorByTagNameAndClass<T extends Tag>(
    node: Node | null,
    tag?: T | null,
    className?: string | null,
    maxSteps?: number,
  ): ElementOf<T> | null {
    return traverse.getAncestorByTagNameAndClass(node, tag, className, maxSteps);
  }

  /** See `goog.dom.getAncestorByClass`. */
  getAncestorByClass(node: Node | null, className: string, maxSteps?: number): Element | null {
    return traverse.getAncestorByClass(node, className, maxSteps);
  }

  /** See `goog.dom.findNode`. */
  findNode(root: Node | null, test: NodeTest): Node | null | undefined {
    return traverse.findNode(root, test);
  }

  /** See `goog.dom.findNodes`. */
  findNodes(root: Node | null, test: NodeTest): Node[] {
    return traverse.findNodes(root, test);
  }

  /** See `goog.dom.isFocusableTabIndex`. */
  isFocusableTabIndex(element: Element): boolean {
    return focus.isFocusableTabIndex(element);
  }

  /** See `goog.dom.setFocusableTabIndex`. */
  setFocusableTabIndex(element: Element | null, isOn: boolean): void {
    focus.setFocusableTabIndex(element, isOn);
  }

  /** See `goog.dom.isFocusable`. */
  isFocusable(element: Element): boolean {
    return focus.isFocusable(element);
  }

  /** See `goog.dom.setTextContent`. */
  setTextContent(node: Node | null, text: string | number): void {
    content.setTextContent(node, text);
  }

  /** See `goog.dom.getOuterHtml`. */
  getOuterHtml(element: Element | null): string {
    return content.getOuterHtml(element);
  }

  /** See `goog.dom.getTextContent`. */
  getTextContent(node: Node | null): string {
    return content.getTextContent(node);
  }

  /** See `goog.dom.getNodeTextLength`. */
  getNodeTextLength(node: Node | null): number {
    return content.getNodeTextLength(node);
  }

  /** See `goog.dom.getNodeTextOffset`. */
  getNodeTextOffset(node: Node | null, container?: Node | null): number {
    return content.getNodeTextOffset(node, container);
  }

  /** See `goog.dom.getNodeAtOffset`. */
  getNodeAtOffset(parent: Node | null, offset: number, result?: object | null): Node | null {
    return content.getNodeAtOffset(parent, offset, result);
  }
}
