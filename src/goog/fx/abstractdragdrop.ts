/**
 * @fileoverview Dragging a copy of an element onto another, with a mouse, a finger or a pen.
 * @provide goog.fx.AbstractDragDrop = AbstractDragDrop
 * @provide goog.fx.AbstractDragDrop.EventType
 * @provide goog.fx.DragDropEvent
 * @provide goog.fx.DragDropItem
 */

import {abstractMethod} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {add as addClass, enable as enableClass} from '../dom/classlist.js';
import {getDomHelper, getElement, getOwnerDocument, removeNode} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {listen, unlisten} from '../events/events.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType as Dom} from '../events/eventtype.js';
import type {Box} from '../math/box.js';
import {Coordinate} from '../math/coordinate.js';
import {getBounds, getMarginBox, getPageOffset} from '../style/style.js';
import {DragDropEvent, EventType} from './_drag-drop-event.js';
import {DropZone, followScrolling, isAt} from './_drop-zones.js';
import {
  carryTo,
  followKeys,
  makeReachable,
  middleOf,
  nearestTowards,
  reveal,
  takePickUp,
} from './_keys.js';
import {followTouch, touchIdOf} from './_touch.js';
import {Dragger, EventType as DraggerEventType} from './dragger.js';
import type {DragEvent} from './dragger.js';

export * from './_drag-drop-event.js';

/** A set of items that is a source of drags, a target for them, or both. Set it up, then call `init`. */
export class AbstractDragDrop extends GoogEventTarget {
  /** A press becomes a drag when its moves across and down add up to more pixels than this. */
  static initDragDistanceThreshold: number = 5;
  /** Not for use. */
  static readonly TEST_ONLY: {ActiveDropTarget: Function} = {ActiveDropTarget: DropZone};

  /** The items. */
  protected items_: DragDropItem[] = [];

  private targets: AbstractDragDrop[] = [];
  private isSource = false;
  private isTarget = false;
  private initialized = false;
  private takesKeys = false;
  private dragClass?: string;
  private sourceClass?: string;
  private targetClass?: string;
  private scrollTarget: EventTarget | null = null;
  private containers: Element[] = [];
  private findSubtarget?: Function | null;

  // The rest describes the drag that is under way.
  private readonly handler: EventHandler = new EventHandler(this);
  private dragged?: DragDropItem;
  private copy?: Element | null;
  private dragger?: Dragger;
  private zones: DropZone[] = [];
  /** For each of `containers`, what keeps its zones in step with it. */
  private scrollFollowers: Array<() => void> = [];
  private over?: DropZone;
  private subtarget?: object | null;

  constructor() {
    super();
  }

  /** Adds an item. A subclass with more than one supplies this. */
  addItem(element: Element | string | null): void {
    return abstractMethod();
  }

  /** Removes the items, and disposes of them. */
  removeItems(): void {
    this.items_.forEach((item) => this.disposeItem(item));
    this.items_.length = 0;
  }

  /** Lets this one's items be dropped on those of `target`, which may be this too. */
  addTarget(target: AbstractDragDrop | null): void {
    this.targets.push(target!);
    this.isSource = target!.isTarget = true;
  }

  /** Undoes `addTarget`, even during a drag. */
  removeTarget(target: AbstractDragDrop): void {
    const index = this.targets.indexOf(target);
    if (index >= 0) this.targets.splice(index, 1);
    if (this.over?.target == target) this.over = undefined;
    this.recalculateDragTargets();
  }

  /** Sets the class of the copy that is dragged. */
  setDragClass(className: string): void {
    this.dragClass = className;
  }

  /** Sets the class that `init` gives to the items, if they can be dragged. */
  setSourceClass(className: string): void {
    this.sourceClass = className;
  }

  /** Sets the class that `init` gives to the items, if they can be dropped on. */
  setTargetClass(className: string): void {
    this.targetClass = className;
  }

  /** Has a `scroll` event on `scrollTarget` count as a step of the drag. */
  setScrollTarget(scrollTarget: EventTarget | null): void {
    this.scrollTarget = scrollTarget;
  }

  /** Names an element that scrolls some of the targets, and hides those that are outside it. */
  addScrollableContainer(container: Element | null): void {
    this.containers.push(container!);
  }

  /** Undoes every `addScrollableContainer`. */
  removeAllScrollableContainers(): void {
    this.containers = [];
    this.scrollFollowers = [];
  }

  /** Divides each target: `find` gets the item, its box and the pointer, in the page, and names the part. */
  setSubtargetFunction(
    find: ((item: DragDropItem, box: Box, x: number, y: number) => unknown) | null,
  ): void {
    this.findSubtarget = find;
  }

  /**
   * Puts the items in the tab order, if they can be dragged. Space or Enter picks one up and drops it,
   * the arrows go from target to target, and Escape gives up. Call it before `init`.
   */
  enableKeyboard(): void {
    this.takesKeys = true;
  }

  /** Makes the items live. Later calls do nothing. */
  init(): void {
    if (this.initialized) return;
    this.items_.forEach((item) => this.initItem(item));
    this.initialized = true;
  }

  /** Tells whether `init` has been called. */
  isInitialized(): boolean {
    return this.initialized;
  }

  /** What moves the copy, during a drag. */
  getDragger(): Dragger | null {
    return this.dragger!;
  }

  /** Treats `event` as a press on `item`. */
  maybeStartDrag(event: BrowserEvent | null, item: DragDropItem | null): void {
    item!.awaitDrag_(event!, item!.element!);
  }

  /** Starts to drag a copy of the item's current element, unless a listener vetoes that. */
  startDrag(event: BrowserEvent | null, item: DragDropItem | null): void {
    if (this.dragged) return;
    this.dragged = item!;
    const start = this.eventAt(EventType.DRAGSTART);
    start.browserEvent = event;
    if (!this.dispatchEvent(start) || this.isDisposed()) {
      this.dragged = undefined;
      return;
    }
    const source = item!.getCurrentDragElement();
    const {body} = getOwnerDocument(source);
    this.copy = body.appendChild(this.createDragElement(source)!) as Element;
    const dragger = (this.dragger = this.createDraggerFor(source, this.copy, event));
    dragger.setScrollTarget(this.scrollTarget);
    this.recalculateDragTargets();
    this.recalculateScrollableContainers();
    this.handler
      .listen(dragger, DraggerEventType.DRAG, this.onDrag)
      .listen(dragger, DraggerEventType.END, this.endDrag)
      .listen(body, Dom.SELECTSTART, GoogEvent.preventDefault);
    this.containers.forEach((one) => this.handler.listen(one, Dom.SCROLL, this.onContainerScroll));
    dragger.startDrag(event);
    event!.preventDefault();
  }

  /** Drops the item on the target under the pointer, unless the drag was cancelled. */
  endDrag(end: DragEvent | null): void {
    const event = end!;
    const zone = event.dragCanceled ? undefined : this.over;
    const last = this.eventAt(EventType.DRAGEND, zone);
    if (zone) {
      const scroll = this.getScrollPos();
      const point = new Coordinate(event.clientX + scroll.x, event.clientY + scroll.y);
      const drop = this.eventAt(EventType.DROP, zone, event, point);
      drop.subtarget = this.subtargetAt(zone, point);
      drop.browserEvent = event.browserEvent;
      this.dispatchEvent(this.eventAt(EventType.DRAG, zone, event, point));
      zone.target.dispatchEvent(drop);
    }
    this.dispatchEvent(last);
    this.handler.removeAll();
    this.afterEndDrag(this.over ? this.over.item : null);
  }

  /** Measures the targets again. Call it if they change during a drag. */
  recalculateDragTargets(): void {
    this.zones = [];
    this.targets.forEach((target) =>
      target.items_.forEach((item) => {
        const elements = item.getDraggableElements();
        // Overrides return lists of nodes too.
        for (let i = 0; i < elements.length; i++) {
          this.zones.push(
            new DropZone(this.getElementBox(item, elements[i]), target, item, elements[i]!),
          );
        }
      }),
    );
  }

  /** Measures the scrollable containers again. Call it after `recalculateDragTargets`. */
  recalculateScrollableContainers(): void {
    this.zones.forEach((zone) => (zone.clips = []));
    this.scrollFollowers = this.containers.map((container) =>
      followScrolling(container, this.zones),
    );
  }

  /** Makes the copy that is dragged, with its class. */
  createDragElement(source: Element | null): Element | null {
    const copy = assert(this.createDragElementInternal(source));
    if (this.dragClass) addClass(copy, this.dragClass);
    return copy;
  }

  /** Where in the page the copy starts, less twice its margin. By default it lies on the source. */
  getDragElementPosition(
    source: Element | null,
    copy: Element | null,
    event: BrowserEvent | null,
  ): Coordinate {
    const {x, y} = getPageOffset(source);
    const {left, top} = getMarginBox(source);
    return new Coordinate(x - 2 * (left || 0), y - 2 * (top || 0));
  }

  /** Adds an item's listeners and classes. */
  protected initItem(item: DragDropItem | null): void {
    this.equip(item!, true);
  }

  /** Undoes `initItem`, and disposes of the item. */
  protected disposeItem(item: DragDropItem | null): void {
    this.equip(item!, false);
    item!.dispose();
  }

  /** Makes the copy that is dragged. */
  protected createDragElementInternal(source: Element | null): Element {
    return Dragger.cloneNode(source);
  }

  /** Places the copy, and makes what will move it. */
  protected createDraggerFor(
    source: Element | null,
    copy: Element | null,
    event: BrowserEvent | null,
  ): Dragger {
    const {x, y} = this.getDragElementPosition(source, copy, event);
    const {style} = copy as HTMLElement;
    style.position = 'absolute';
    const {left, top} = getMarginBox(copy);
    style.left = x + (left || 0) + 'px';
    style.top = y + (top || 0) + 'px';
    return new Dragger(copy);
  }

  /** The part of the page in which a drop is on this element of a target. */
  protected getElementBox(item: DragDropItem | null, element: Element | null): Box {
    return getBounds(element).toBox();
  }

  /** How far the page of the drag is scrolled. */
  protected getScrollPos(): Coordinate {
    return getDomHelper(this.copy).getDocumentScroll();
  }

  /** Where in the page the pointer is. */
  protected getEventPosition(event: DragEvent | null): Coordinate {
    const {x, y} = this.getScrollPos();
    return new Coordinate(event!.clientX + x, event!.clientY + y);
  }

  /** @deprecated Use `goog.math.Box.contains`, for which the right and bottom edges are inside too. */
  protected isInside(x: number, y: number, box: Box | null): boolean {
    return box!.left <= x && x < box!.right && box!.top <= y && y < box!.bottom;
  }

  /** Calls `disposeDrag`. An override may put that off, to animate the copy. */
  protected afterEndDrag(target?: DragDropItem | null): void {
    this.disposeDrag();
  }

  /** Removes the copy, and makes way for another drag. */
  protected disposeDrag(): void {
    this.handler.removeAll();
    this.dragger?.dispose();
    if (this.copy) removeNode(this.copy);
    this.dragged = this.copy = this.dragger = this.over = undefined;
    this.zones = [];
    this.scrollFollowers = [];
  }

  /** Removes the items, and breaks off any drag. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.removeItems();
    if (this.dragger?.isDragging()) this.disposeDrag();
    this.handler.dispose();
  }

  private equip(item: DragDropItem, isOn: boolean): void {
    if (this.isSource) {
      const wire: Function = isOn ? listen : unlisten;
      wire(item.element, [Dom.MOUSEDOWN, Dom.TOUCHSTART], item.onPress_, false, item);
      if (this.takesKeys) {
        wire(item.element, Dom.KEYDOWN, this.onKey, false, this);
        if (isOn) makeReachable(item.element!);
      }
      if (this.sourceClass) enableClass(item.element, this.sourceClass, isOn);
    }
    if (this.isTarget && this.targetClass) enableClass(item.element, this.targetClass, isOn);
  }

  private onKey(press: BrowserEvent): void {
    const handle = press.currentTarget as Element;
    if (this.dragged || !takePickUp(press, handle)) return;
    const item = this.items_.filter((one) => one.element == handle)[0];
    if (item.pickUp_()) this.startDrag(press, item);
    const dragger = this.dragger;
    if (!dragger?.isDragging()) return;
    followKeys(dragger, handle, (way, event) => {
      const from = new Coordinate(dragger.clientX, dragger.clientY);
      const next = nearestTowards(
        from,
        way,
        this.zones.map((zone) => zone.element),
      );
      if (!next) return;
      reveal(next);
      this.scrollFollowers.forEach((follow) => follow());
      carryTo(dragger, middleOf(next), event);
    });
  }

  private eventAt(
    type: string,
    zone?: DropZone,
    step?: DragEvent,
    point?: Coordinate,
  ): DragDropEvent {
    return new DragDropEvent(
      type,
      this,
      this.dragged!,
      zone?.target,
      zone?.item,
      zone?.element,
      step?.clientX,
      step?.clientY,
      point?.x,
      point?.y,
    );
  }

  private subtargetAt(zone: DropZone, {x, y}: Coordinate): object | null | undefined {
    return this.findSubtarget ? this.findSubtarget(zone.item, zone.box, x, y) : undefined;
  }

  private onDrag(step: DragEvent): void {
    const point = this.getEventPosition(step);
    const left = this.over;
    this.dispatchEvent(this.eventAt(EventType.DRAG, left, step, point));
    const subtarget = left && this.subtargetAt(left, point);
    if (left) {
      if (isAt(left, point) && subtarget == this.subtarget) return;
      this.dispatchEvent(this.eventAt(EventType.DRAGOUT, left));
      const out = this.eventAt(EventType.DRAGOUT, left);
      out.subtarget = this.subtarget;
      left.target.dispatchEvent(out);
    }
    this.subtarget = subtarget;

    const entered = (this.over = this.zones.filter((zone) => isAt(zone, point))[0]);
    if (!entered) return;
    const forSource = this.eventAt(EventType.DRAGOVER, entered);
    const forTarget = this.eventAt(EventType.DRAGOVER, entered, step);
    forSource.subtarget = forTarget.subtarget = this.subtargetAt(entered, point);
    this.dispatchEvent(forSource);
    entered.target.dispatchEvent(forTarget);
  }

  private onContainerScroll(event: BrowserEvent): void {
    if (!this.containers.length) return;
    this.scrollFollowers.forEach((follow) => follow());
    this.dragger!.onScroll_(event);
  }
}

/** An element that can be dragged or dropped on, with any data. */
export class DragDropItem extends GoogEventTarget {
  /** The element. */
  element: Element | null;
  /** The data. */
  data: object | null | undefined;
  private parent: AbstractDragDrop | null = null;
  private pressed: Element | null = null;
  /** Holds the listeners that last until a press turns out to be a drag or a click. */
  private readonly handler: EventHandler = new EventHandler(this);

  /** @param element An element, or its id. */
  constructor(element: Element | string | null, data?: object | null) {
    super();
    this.element = getElement(element);
    if (!this.element) throw new Error('Invalid argument');
    this.data = data;
    this.registerDisposable(this.handler);
  }

  /** The data. */
  getData(): object | null | undefined {
    return this.data;
  }

  /** Sets the source that this belongs to. */
  setParent(parent: AbstractDragDrop | null): void {
    this.parent = parent;
  }

  /** What to drag when `pressed` is pressed, or null for nothing. By default it is `pressed` itself. */
  getDraggableElement(pressed: Element | null): Element | null {
    return pressed;
  }

  /** The elements that can be dropped on. */
  getDraggableElements(): Array<Element | null> {
    return [this.element];
  }

  /** What is being dragged, or about to be. */
  getCurrentDragElement(): Element | null {
    return this.pressed;
  }

  /** For `AbstractDragDrop` alone. */
  onPress_(event: BrowserEvent): void {
    if (event.type != Dom.TOUCHSTART && !event.isMouseActionButton()) return;
    const element = this.getDraggableElement(event.target as Element);
    if (element) this.awaitDrag_(event, element);
  }

  /** For `AbstractDragDrop` alone. Takes the whole element for pressed, and tells whether it can be dragged. */
  pickUp_(): boolean {
    return !!(this.pressed = this.getDraggableElement(this.element));
  }

  /** For `AbstractDragDrop` alone. Starts a drag if the pointer moves far enough, or off `element`. */
  awaitDrag_(press: BrowserEvent, element: Element): void {
    const {clientX, clientY} = press;
    const touchId = touchIdOf(press);
    const onMove = (event: BrowserEvent): void => {
      if (!followTouch(event, touchId)) return;
      const distance = Math.abs(event.clientX - clientX) + Math.abs(event.clientY - clientY);
      const hasLeft = event.type == Dom.MOUSEOUT && event.target == element;
      if (hasLeft || distance > AbstractDragDrop.initDragDistanceThreshold) {
        this.handler.removeAll();
        this.parent!.startDrag(event, this);
      }
      event.preventDefault();
    };
    const onRelease = (event: BrowserEvent): void => {
      if (!followTouch(event, touchId)) return;
      this.handler.removeAll();
      this.pressed = null;
    };
    this.pressed = element;
    this.handler.removeAll();
    this.handler
      .listen(element, [Dom.MOUSEMOVE, Dom.MOUSEOUT, Dom.TOUCHMOVE], onMove)
      .listen(
        getOwnerDocument(element),
        [Dom.MOUSEUP, Dom.TOUCHEND, Dom.TOUCHCANCEL],
        onRelease,
        true,
      );
  }
}
