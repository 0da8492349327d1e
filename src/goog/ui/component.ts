/**
 * @fileoverview The base class of widgets.
 * @provide goog.ui.Component = Component
 * @provide goog.ui.Component.Error
 * @provide goog.ui.Component.EventType
 * @provide goog.ui.Component.State
 */

import {define} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {setOwn} from '../object/_own.js';
import * as style from '../style/style.js';
import {ComponentError} from './_component-enums.js';
import {IdGenerator} from './idgenerator.js';

export {
  ComponentError as Error,
  EventType,
  getStateTransitionEvent,
  State,
} from './_component-enums.js';

/** @define Whether `decorate` leaves out `enterDocument` for an element that is not in its document. */
export const ALLOW_DETACHED_DECORATION: boolean = define(
  'goog.ui.Component.ALLOW_DETACHED_DECORATION',
  false,
);

/** @define The direction of new components: 1 is left to right, -1 right to left, and 0 measures it. */
export const DEFAULT_BIDI_DIR: number = define('goog.ui.Component.DEFAULT_BIDI_DIR', 0);

let defaultRightToLeft: boolean | null = DEFAULT_BIDI_DIR ? DEFAULT_BIDI_DIR < 0 : null;

/** Held, so that ids stay unique in a test that resets the singletons. */
let ids: IdGenerator | undefined;

/**
 * A piece of interface with an element and children. It gets its element from `createDom` or
 * `decorateInternal`, listens between `enterDocument` and `exitDocument`, and ends with `dispose`.
 * Its events bubble up through its parents.
 */
export class Component extends GoogEventTarget {
  protected dom_: DomHelper;
  private element_: Element | null = null;
  private id_: string | null = null;
  private parent_: Component | null = null;
  private children_: Component[] | null = null;
  private childById: {[id: string]: Component} | null = null;
  private listening: EventHandler<any> | null = null;
  private model: unknown = null;
  private rightToLeft: boolean | null = defaultRightToLeft;
  private inDocument: boolean = false;
  private decorated: boolean = false;
  private usesPointerEvents: boolean = false;

  constructor(domHelper?: DomHelper | null) {
    super();
    this.dom_ = domHelper || dom.getDomHelper();
  }

  /** Sets the direction of components made from now on. With null, each measures its own. */
  static setDefaultRightToLeft(rightToLeft: boolean | null): void {
    defaultRightToLeft = rightToLeft;
  }

  /** The id, which is made on first use if none was set. */
  getId(): string {
    return (this.id_ ||= (ids ||= IdGenerator.getInstance()).getNextUniqueId());
  }

  /** Sets the id, which no sibling may have. The element's id stays as it is. */
  setId(id: string): void {
    const parent = this.parent_;
    if (parent && parent.childById) {
      delete parent.childById[this.id_!];
      parent.indexChild(id, this);
    }
    this.id_ = id;
  }

  /** An id for one of the component's inner elements. */
  makeId(fragment: string): string {
    return `${this.getId()}.${fragment}`;
  }

  /** Applies `makeId` to each value of an object. */
  makeIds(fragments: object | null): {[key: string]: string} {
    const made: {[key: string]: string} = {};
    const given = fragments as {[key: string]: string};
    for (const key in given) setOwn(made, key, this.makeId(given[key]));
    return made;
  }

  /** Undoes `makeId`. */
  getFragmentFromId(id: string): string {
    return id.slice(this.getId().length + 1);
  }

  /** What `setModel` stored, or null. */
  getModel(): unknown {
    return this.model;
  }

  /** Stores any data with the component. */
  setModel(model: unknown): void {
    this.model = model;
  }

  /** The helper for the component's document. */
  getDomHelper(): DomHelper {
    return this.dom_;
  }

  /** The root element, or null until there is one. */
  getElement(): Element | null {
    return this.element_;
  }

  /** The root element, asserting that there is one. */
  getElementStrict(): Element {
    return assert(this.element_, 'Can not call getElementStrict before rendering/decorating.')!;
  }

  /** Sets the root element. This is for subclasses and renderers. */
  setElementInternal(element: Element | null): void {
    this.element_ = element;
  }

  /** The element that the children's elements go into. */
  getContentElement(): Element | null {
    return this.element_;
  }

  /**
   * The elements with the class, below the root.
   * @closure return {!IArrayLike<!Element>}
   */
  getElementsByClass(className: string): ArrayLike<Element> {
    return this.element_ ? this.dom_.getElementsByClass(className, this.element_) : [];
  }

  /** The first element with the class below the root, or null. */
  getElementByClass(className: string): Element | null {
    return this.element_ && this.dom_.getElementByClass(className, this.element_);
  }

  /** The first element with the class below the root, asserting that there is one. */
  getRequiredElementByClass(className: string): Element {
    const found = this.getElementByClass(className);
    return assert(found, 'Expected element in component with class: %s', className)!;
  }

  /** The element whose id is `makeId(fragment)`, or null. The component must be in the document. */
  getElementByFragment(fragment: string): Element | null {
    if (!this.inDocument) throw new Error(ComponentError.NOT_IN_DOCUMENT);
    return this.dom_.getElement(this.makeId(fragment));
  }

  /** Tells whether the component is between `enterDocument` and `exitDocument`. */
  isInDocument(): boolean {
    return this.inDocument;
  }

  /** Makes the root element. An override hands its own to `setElementInternal`. */
  createDom(): void {
    this.element_ = this.dom_.createElement('DIV');
  }

  /** Puts the component at the end of `parent`, or of the body. */
  render(parent?: Element | null): void {
    this.renderInto(parent, null);
  }

  /** Puts the component just before a node. */
  renderBefore(sibling: Node): void {
    this.renderInto(sibling.parentNode, sibling);
  }

  /** Takes an element that is there already for the root. It outlives the component. */
  decorate(element: Element | null): void {
    this.refuseIfInDocument();
    if (!element || !this.canDecorate(element)) throw new Error(ComponentError.DECORATE_INVALID);
    this.decorated = true;
    const doc = dom.getOwnerDocument(element);
    if (this.dom_?.getDocument() !== doc) this.dom_ = dom.getDomHelper(element);
    this.decorateInternal(element);
    // Read from the class, where uncompiled tests set it.
    // eslint-disable-next-line no-restricted-syntax
    const mayWait = (Component as any).ALLOW_DETACHED_DECORATION;
    if (!mayWait || dom.contains(doc, element)) this.enterDocument();
  }

  /** Tells whether `decorate` accepts the element. */
  canDecorate(element: Element): boolean {
    return true;
  }

  /** Tells whether the root came from `decorate`. */
  wasDecorated(): boolean {
    return this.decorated;
  }

  /** Called once the element is in the document. An override calls this, then starts listening. */
  enterDocument(): void {
    this.inDocument = true;
    this.forEachChild(enterIfReady);
  }

  /** Undoes `enterDocument`, the children first. The listeners of `getHandler` go by themselves. */
  exitDocument(): void {
    this.forEachChild(exitIfIn);
    this.listening?.removeAll();
    this.inDocument = false;
  }

  /** Tells whether text runs right to left. Unless that was set, it is measured, once. */
  isRightToLeft(): boolean {
    return (this.rightToLeft ??= style.isRightToLeft(
      this.inDocument ? this.element_ : this.dom_.getDocument().body,
    ));
  }

  /** Sets the direction, before the component is in the document. */
  setRightToLeft(rightToLeft: boolean): void {
    this.refuseIfInDocument();
    this.rightToLeft = rightToLeft;
  }

  /** Tells whether the component listens to pointer events in place of mouse events. */
  pointerEventsEnabled(): boolean {
    return this.usesPointerEvents;
  }

  /** Chooses pointer events or mouse events, before the component is in the document. */
  setPointerEventsEnabled(enable: boolean): void {
    this.refuseIfInDocument();
    this.usesPointerEvents = enable;
  }

  /** The parent, or null. */
  getParent(): Component | null {
    return this.parent_;
  }

  /** Sets the parent, without becoming its child. A child cannot be given another parent. */
  setParent(parent: Component | null): void {
    const old = this.parent_;
    const isTaken = parent && old && this.id_ && old.getChild(this.id_) && old !== parent;
    if (parent === this || isTaken) throw new Error(ComponentError.PARENT_UNABLE_TO_BE_SET);
    this.parent_ = parent;
    super.setParentEventTarget(parent);
  }

  /** Sets where events bubble to, which for a component with a parent can only be that. */
  override setParentEventTarget(parent: GoogEventTarget | null): void {
    if (this.parent_ && this.parent_ !== parent) throw new Error(ComponentError.NOT_SUPPORTED);
    super.setParentEventTarget(parent);
  }

  /** Adds a child after the others: see `addChildAt`. */
  addChild(child: Component, render?: boolean): void {
    this.addChildAt(child, this.getChildCount(), render);
  }

  /**
   * Adds a child, or moves one. With `render`, its element is made and put in the content element.
   * A child that is in the document can only join a parent that is too, and its element is moved.
   */
  addChildAt(child: Component, index: number, render?: boolean): void {
    assert(child, 'Provided element must not be null.');
    if (render || !this.inDocument) child.refuseIfInDocument();
    if (index < 0 || index > this.getChildCount())
      throw new Error(ComponentError.CHILD_INDEX_OUT_OF_BOUNDS);

    const isMove = child.getParent() === this;
    const id = child.getId();
    if (isMove) this.forgetChild(id, child);
    this.indexChild(id, child);
    const children = (this.children_ ||= []);
    child.setParent(this);
    if (index === children.length) children.push(child);
    else children.splice(index, 0, child);

    if (child.inDocument && this.inDocument && child.getParent() === this) {
      moveTo(this.getContentElement()!, child.getElement()!, index);
    } else if (render) {
      if (!this.element_) this.createDom();
      const next = this.getChildAt(index + 1);
      child.renderInto(this.getContentElement(), next && next.element_);
    } else if (this.inDocument && !child.inDocument) {
      // The caller has placed the element.
      if (child.element_?.parentNode?.nodeType === NodeType.ELEMENT) child.enterDocument();
    }
  }

  /**
   * Removes a child, given it or its id, and returns it undisposed. With `unrender`, it also leaves
   * the document.
   */
  removeChild(child: string | Component | null, unrender?: boolean): Component | null {
    const id = typeof child === 'string' ? child : child ? child.getId() : '';
    const found = id ? this.getChild(id) : null;
    if (!found) throw new Error(ComponentError.NOT_OUR_CHILD);
    this.forgetChild(id, found);
    if (unrender) {
      found.exitDocument();
      if (found.element_) dom.removeNode(found.element_);
    }
    found.setParent(null);
    return found;
  }

  /** Removes the child at an index: see `removeChild`. */
  removeChildAt(index: number, unrender?: boolean): Component | null {
    return this.removeChild(this.getChildAt(index), unrender);
  }

  /** Removes all the children, and returns them: see `removeChild`. */
  removeChildren(unrender?: boolean): Component[] {
    const removed: Component[] = [];
    while (this.hasChildren()) removed.push(this.removeChildAt(0, unrender)!);
    return removed;
  }

  /** Tells whether there is any child. */
  hasChildren(): boolean {
    return !!this.children_?.length;
  }

  /** The number of children. */
  getChildCount(): number {
    return this.children_ ? this.children_.length : 0;
  }

  /** The children's ids, in order. */
  getChildIds(): string[] {
    const found: string[] = [];
    this.forEachChild((child: Component) => found.push(child.getId()));
    return found;
  }

  /** The child with the id, or null. */
  getChild(id: string): Component | null {
    return this.childById?.[id] || null;
  }

  /** The child at the index, or null. */
  getChildAt(index: number): Component | null {
    return this.children_?.[index] || null;
  }

  /** The index of a child, or -1. */
  indexOfChild(child: Component | null): number {
    return this.children_ && child ? this.children_.indexOf(child) : -1;
  }

  /** Calls `visit` with each child and its index. The caller knows the children's class. */
  forEachChild<T>(visit: (this: T, child: any, index: number) => any, self?: T): void {
    this.children_?.forEach(visit, self);
  }

  /**
   * Listens on the component's behalf, until it leaves the document.
   * @closure template T
   * @closure this {T}
   * @closure return {!goog.events.EventHandler<T>}
   * @suppress {checkTypes}
   */
  protected getHandler(): EventHandler<this> {
    return (this.listening ||= new EventHandler(this));
  }

  /** Takes the element for the root. An override also reads the component's state from it. */
  protected decorateInternal(element: Element): void {
    this.element_ = element;
  }

  /** Leaves the document, disposes of the children, and removes the root unless it was decorated. */
  protected override disposeInternal(): void {
    if (this.inDocument) this.exitDocument();
    this.listening?.dispose();
    this.listening = null;
    this.forEachChild((child: Component) => child.dispose());
    if (this.element_ && !this.decorated) dom.removeNode(this.element_);
    this.model = this.element_ = this.parent_ = this.children_ = this.childById = null;
    super.disposeInternal();
  }

  private refuseIfInDocument(): void {
    if (this.inDocument) throw new Error(ComponentError.ALREADY_RENDERED);
  }

  private renderInto(parent: Node | null | undefined, before: Node | null): void {
    this.refuseIfInDocument();
    if (!this.element_) this.createDom();
    if (parent) parent.insertBefore(this.element_!, before);
    else this.dom_.getDocument().body.appendChild(this.element_!);
    // Otherwise it enters along with its parent.
    if (!this.parent_ || this.parent_.isInDocument()) this.enterDocument();
  }

  private indexChild(id: string, child: Component): void {
    const byId: {[id: string]: Component} = (this.childById ||= Object.create(null));
    if (byId[id]) throw new Error(`The object already contains the key "${id}"`);
    byId[id] = child;
  }

  private forgetChild(id: string, child: Component): void {
    // After `setParent` alone, a component has a parent that does not list it.
    if (!this.children_) return;
    delete this.childById![id];
    const index = this.children_.indexOf(child);
    // `shift` takes constant time, which keeps `removeChildren` linear.
    if (index === 0) this.children_.shift();
    else if (index > 0) this.children_.splice(index, 1);
  }
}

function enterIfReady(child: Component): void {
  if (!child.isInDocument() && child.getElement()) child.enterDocument();
}

function exitIfIn(child: Component): void {
  if (child.isInDocument()) child.exitDocument();
}

/** Makes `element` the node at `index`. One that is there already is left alone, and keeps its focus. */
function moveTo(parent: Element, element: Element, index: number): void {
  if (parent.childNodes[index] === element) return;
  if (element.parentNode === parent) parent.removeChild(element);
  parent.insertBefore(element, parent.childNodes[index] || null);
}
