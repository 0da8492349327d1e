/**
 * @fileoverview Lists whose items the user reorders, and moves between them, by dragging.
 * @provide goog.fx.DragListGroup = DragListGroup
 * @provide goog.fx.DragListGroup.EventType
 * @provide goog.fx.DragListDirection
 * @provide goog.fx.DragListGroupEvent
 * @provide goog.fx.DragListPermission
 */

import {define} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {addAll, enable as enableClass, enableAll} from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {listen} from '../events/events.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType as Dom} from '../events/eventtype.js';
import {Coordinate} from '../math/coordinate.js';
import {getBounds, getPageOffset, getSize, setPageOffset} from '../style/style.js';
import {DragListGroupEvent, EventType} from './_drag-list-event.js';
import {followKeys, makeReachable, reveal, takePickUp} from './_keys.js';
import {
  DragListPermission,
  itemAfter,
  itemsOf,
  moveUnderPointer,
  slotTowards,
} from './_list-drag.js';
import type {Drag, List, Slot} from './_list-drag.js';
import {isWithin} from './_list-geometry.js';
import type {DragListDirection} from './_list-geometry.js';
import {DragEvent, Dragger, EventType as DraggerEventType} from './dragger.js';

export * from './_drag-list-event.js';
export {DragListPermission} from './_list-drag.js';
export {DragListDirection} from './_list-geometry.js';

/** @define Whether a copy that is smaller than its item is moved under the pointer. */
export const CORRECT_POSITION_DRAG_START: boolean = define(
  'goog.fx.DragListGroup.CORRECT_POSITION_DRAG_START',
  true,
);

/** A copy of the pressed item follows the pointer, while the item holds its place. Set it up, then call `init`. */
export class DragListGroup extends GoogEventTarget {
  private readonly handler: EventHandler = new EventHandler(this);
  private readonly itemByHandle = new Map<Node | null | undefined, Element>();
  private lists: List[] = [];
  private drag: Drag | null = null;
  private initialized = false;
  private takesKeys = false;
  private handleOf?: (item: Element) => Element | null;
  private itemHoverClasses?: string[];
  private handleHoverClasses?: string[];
  private itemClasses?: string[];
  private copyClasses: string[] = [];
  private hysteresis = 0;
  private alwaysShowsItem = false;
  private movesItemLive = true;
  private keepsCopyUnderPointer = CORRECT_POSITION_DRAG_START;

  constructor() {
    super();
  }

  /**
   * Adds a list, whose children are its items.
   * @param hoverClass What the list gets while a copy is over it.
   */
  addDragList(
    list: Element | null,
    direction: DragListDirection,
    unused?: boolean,
    hoverClass?: string,
    permission?: DragListPermission,
  ): void {
    this.assertNotInitialized();
    this.lists.push({element: list!, direction, hoverClass, permission});
  }

  /** Has only a part of each item start a drag. */
  setFunctionToGetHandleForDragItem(handleOf: (item: Element) => Element | null): void {
    this.assertNotInitialized();
    this.handleOf = handleOf;
  }

  /** Sets the classes of an item that the mouse is over. */
  setDragItemHoverClass(...classes: string[]): void {
    this.assertNotInitialized();
    this.itemHoverClasses = classes;
  }

  /** Sets the classes of a handle that the mouse is over. */
  setDragItemHandleHoverClass(...classes: string[]): void {
    this.assertNotInitialized();
    this.handleHoverClasses = classes;
  }

  /** Sets the classes of the item that holds its place. Without any, it is invisible. */
  setCurrDragItemClass(...classes: string[]): void {
    this.assertNotInitialized();
    this.itemClasses = classes;
  }

  /** Sets the classes of the copy, separated by spaces. */
  setDraggerElClass(classes: string): void {
    this.assertNotInitialized();
    this.copyClasses = classes.trim().split(' ');
  }

  /** Has the item keep its last place while the copy is outside the lists, and stay there if it is let go. */
  setIsCurrDragItemAlwaysDisplayed(): void {
    this.alwaysShowsItem = true;
  }

  /** Has the item move only when the drag ends, and only within its own list. */
  setNoUpdateWhileDragging(): void {
    this.movesItemLive = false;
  }

  /** Overrules `CORRECT_POSITION_DRAG_START` for this group. */
  overrideCorrectDraggedElementInitialPos(corrects: boolean): void {
    this.keepsCopyUnderPointer = corrects;
  }

  /** How many pixels the pointer must move before a press becomes a drag. */
  getHysteresis(): number {
    return this.hysteresis;
  }

  /** Sets how many pixels the pointer must move before a press becomes a drag. */
  setHysteresis(distance: number): void {
    this.hysteresis = distance;
  }

  /**
   * Puts the handles in the tab order. Space or Enter picks an item up and drops it, the arrows move it
   * within its list and to others, and Escape puts it back.
   */
  enableKeyboard(): void {
    this.assertNotInitialized();
    this.takesKeys = true;
  }

  /** Makes the items live. Later calls do nothing. */
  init(): void {
    if (this.initialized) return;
    this.lists.forEach(({element}) =>
      itemsOf(element).forEach((item) => this.listenForDragEvents(item)),
    );
    this.initialized = true;
  }

  /** Adds a live item to a list, at the end or among its child nodes. */
  addItemToDragList(list: Element, item: Element, index?: number): void {
    if (index === undefined) dom.appendChild(list, item);
    else dom.insertChildAt(list, item, index);
    this.listenForDragEvents(item);
  }

  /** Tells whether an item is pressed or being dragged. */
  isDragging(): boolean {
    return !!this.drag;
  }

  /** Measures the lists again. Call it if they move or scroll during a drag. */
  recacheListAndItemBounds(): void {
    if (this.drag) this.measure(this.drag);
  }

  /** Makes one item live. */
  protected listenForDragEvents(item: Element): void {
    const handle = this.handleOf ? this.handleOf(item) : item;
    this.markWhileHovered(item, this.itemHoverClasses);
    this.markWhileHovered(handle, this.handleHoverClasses);
    this.itemByHandle.set(handle, item);
    this.handler.listen(handle, [Dom.MOUSEDOWN, Dom.TOUCHSTART], this.onPress);
    if (!this.takesKeys || !handle) return;
    makeReachable(handle);
    this.handler.listen(handle, Dom.KEYDOWN, this.onKey);
  }

  /** Makes the copy that follows the pointer. */
  protected createDragElementInternal(item: Element | null): Element {
    return Dragger.cloneNode(item);
  }

  /** After `setNoUpdateWhileDragging`: notes the item before which the dragged one would go. */
  protected updateCurrHoverItem(next: Element | null, center?: Coordinate | null): void {
    if (next && this.drag) this.drag.next = next;
  }

  /** After `setNoUpdateWhileDragging`: moves the item, as the drag ends. */
  protected insertCurrHoverItem(): void {
    const {home, item, next} = this.drag!;
    if (!next || next.parentNode == home) home.insertBefore(item, next);
  }

  /** Stops listening, and breaks off any drag. */
  protected override disposeInternal(): void {
    this.handler.dispose();
    this.forgetDrag();
    this.lists = [];
    this.itemByHandle.clear();
    super.disposeInternal();
  }

  private assertNotInitialized(): void {
    assert(!this.initialized, 'A DragListGroup must be set up before init().');
  }

  private markWhileHovered(element: Element | null, classes: string[] | undefined): void {
    if (!classes) return;
    this.handler.listen(element, [Dom.MOUSEOVER, Dom.MOUSEOUT], (event: BrowserEvent) =>
      enableAll(element, classes!, event.type == Dom.MOUSEOVER),
    );
  }

  private listOf(element: Node | null): List | undefined {
    return this.lists.filter((list) => list.element == element)[0];
  }

  private send(
    type: EventType,
    {item, copy, dragger}: Drag,
    cause: BrowserEvent | DragEvent | null,
  ): boolean {
    return this.dispatchEvent(new DragListGroupEvent(type, this, cause, item, copy, dragger));
  }

  private measure(drag: Drag): void {
    drag.bounds.clear();
    this.lists.forEach(({element}) =>
      itemsOf(element)
        .concat(element)
        .forEach((one) => drag.bounds.set(one, getBounds(one))),
    );
  }

  private onPress(event: BrowserEvent): void {
    const item = this.itemByHandle.get(event.currentTarget) as HTMLElement;
    const home = item.parentElement!;
    const isSecondFinger = event.type == Dom.TOUCHSTART && this.drag?.isHeld;
    if (isSecondFinger || this.listOf(home)?.permission == DragListPermission.ONLY_DROP) return;

    const copy = this.createDragElementInternal(item) as HTMLElement;
    addAll(copy, this.copyClasses);
    copy.style.margin = '0';
    copy.style.position = 'absolute';
    copy.style.visibility = 'hidden';
    dom.getOwnerDocument(item).body.appendChild(copy);
    setPageOffset(copy, getPageOffset(item));

    const dragger = new Dragger(copy);
    const next = item.nextElementSibling;
    const drag: Drag = {
      item,
      copy,
      dragger,
      isHeld: true,
      home,
      homeNext: next,
      list: home,
      next,
      bounds: new Map(),
    };
    this.drag = drag;
    dragger.setHysteresis(event.type == Dom.KEYDOWN ? 0 : this.hysteresis);
    listen(dragger, DraggerEventType.START, (start: DragEvent) => this.onStart(drag, start));
    listen(dragger, DraggerEventType.END, (end: DragEvent) => this.onEnd(drag, end));
    listen(dragger, DraggerEventType.EARLY_CANCEL, () => this.forgetDrag());
    this.send(EventType.DRAGGERCREATED, drag, event);
    dragger.startDrag(event);
  }

  private onKey(press: BrowserEvent): void {
    const handle = press.currentTarget as Element;
    const home = this.listOf(this.itemByHandle.get(handle)!.parentNode);
    if (!home || this.drag?.isHeld || !takePickUp(press, handle)) return;
    this.onPress(press);
    if (!this.drag?.isHeld) return;
    const drag = this.drag!;
    const {item, copy, dragger} = drag;
    const open = this.lists.filter(
      (list) => this.movesItemLive && list.permission != DragListPermission.ONLY_DRAG_OUT,
    );
    let slot: Slot = {list: home, next: drag.homeNext};
    const move = (way: Coordinate, event: BrowserEvent): void => {
      slot = slotTowards(item, slot, way, open) || slot;
      const step = new DragEvent(
        DraggerEventType.DRAG,
        dragger,
        event.clientX,
        event.clientY,
        event,
      );
      const beside = slot.next || slot.list.element.lastElementChild || slot.list.element;
      if (this.moveItem(drag, step, getBounds(beside).getCenter(), slot.list, slot.next))
        drag.next = slot.next;
      const shown = this.movesItemLive && item.offsetParent ? item : beside;
      reveal(shown);
      setPageOffset(copy, getPageOffset(shown));
    };
    followKeys(dragger, handle, move, () => {
      drag.home.insertBefore(item, (drag.next = drag.homeNext));
    });
  }

  private onStart(drag: Drag, start: DragEvent): void {
    const {item, copy, dragger} = drag;
    const cause = start.browserEvent;
    if (
      !this.dispatchEvent(
        new DragListGroupEvent(EventType.BEFOREDRAGSTART, this, cause, item, null, null),
      )
    ) {
      start.preventDefault();
      this.forgetDrag();
      return;
    }
    this.markAsPlaceholder(item, true);
    const {width, height} = getSize(copy);
    if (this.keepsCopyUnderPointer) moveUnderPointer(drag, start);
    copy.style.visibility = '';
    // The other items are measured as they would lie without this one.
    if (this.movesItemLive) item.style.display = 'none';
    this.measure(drag);
    item.style.display = '';
    listen(dragger, DraggerEventType.DRAG, (step: DragEvent) => {
      const {x, y} = getPageOffset(copy);
      const center = new Coordinate(x + width / 2, y + height / 2);
      const list = this.listAt(drag, center);
      this.moveItem(drag, step, center, list, list ? itemAfter(drag, list, center) : null);
    });
    this.send(EventType.DRAGSTART, drag, cause);
  }

  /** Carries out one step. False if it is vetoed, or no list takes the item there. */
  private moveItem(
    drag: Drag,
    step: DragEvent,
    center: Coordinate,
    list: List | undefined,
    next: Element | null,
  ): boolean {
    const {item, copy, dragger} = drag;
    const element = list ? list.element : null;
    const send = (type: EventType): boolean =>
      this.dispatchEvent(
        new DragListGroupEvent(type, this, step, item, copy, dragger, center, element, next),
      );
    if (!send(EventType.BEFOREDRAGMOVE)) return false;

    const accepts = !!list && list.permission != DragListPermission.ONLY_DRAG_OUT;
    if (accepts) {
      const isThere = item.parentNode == element && item.nextElementSibling == next;
      if (!this.movesItemLive) this.updateCurrHoverItem(next, center);
      else if (!isThere) element!.insertBefore(item, next);
      item.style.display = '';
    } else if (!this.alwaysShowsItem) {
      item.style.display = 'none';
    }
    this.markHovered(accepts ? element : null);
    if (element != drag.list) {
      drag.list = element;
      this.measure(drag);
    }
    send(EventType.DRAGMOVE);
    return accepts;
  }

  private onEnd(drag: Drag, end: DragEvent): void {
    drag.isHeld = false;
    if (!this.send(EventType.BEFOREDRAGEND, drag, end) || !this.drag) return;
    if (!this.movesItemLive) this.insertCurrHoverItem();
    this.tidy(drag);
    this.send(EventType.DRAGEND, drag, end);
    this.forgetDrag();
  }

  /** The list that holds the item comes first, and is measured anew, since the item has made it grow. */
  private listAt({item, bounds}: Drag, point: Coordinate): List | undefined {
    const own = item.style.display == 'none' ? undefined : this.listOf(item.parentNode);
    if (own && isWithin(point, getBounds(own.element))) return own;
    return this.lists.filter(
      (list) => list != own && isWithin(point, bounds.get(list.element)!),
    )[0];
  }

  private markAsPlaceholder(item: HTMLElement, isOn: boolean): void {
    if (this.itemClasses) enableAll(item, this.itemClasses, isOn);
    else item.style.visibility = isOn ? 'hidden' : '';
  }

  private markHovered(hovered: Element | null): void {
    this.lists.forEach(({element, hoverClass}) => {
      if (hoverClass) enableClass(element, hoverClass, element == hovered);
    });
  }

  /** Takes every trace of the drag out of the page. An item that was let go outside the lists goes home. */
  private tidy(drag: Drag): void {
    const {item, copy} = drag;
    const hadCopy = copy.parentElement;
    drag.dragger.dispose();
    dom.removeNode(copy);
    if (item.style.display == 'none') {
      drag.home.insertBefore(item, drag.homeNext);
      item.style.display = '';
    }
    this.markAsPlaceholder(item, false);
    this.markHovered(null);
    if (hadCopy) this.send(EventType.DRAGGERREMOVED, drag, null);
  }

  private forgetDrag(): void {
    if (this.drag) this.tidy(this.drag);
    this.drag = null;
  }
}
