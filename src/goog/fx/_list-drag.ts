/** @fileoverview The lists of a `DragListGroup`, and where among them a drag has got to. */

import {getChildren} from '../dom/dom.js';
import type {Coordinate} from '../math/coordinate.js';
import type {Rect} from '../math/rect.js';
import {getBounds} from '../style/style.js';
import {middleOf, nearestTowards} from './_keys.js';
import {indexAfter, stepAlong} from './_list-geometry.js';
import type {DragListDirection} from './_list-geometry.js';
import type {Dragger, DragEvent} from './dragger.js';

/** Which ways items may cross a list's edge. */
export enum DragListPermission {
  DRAG_OUT_AND_DROP = 0,
  ONLY_DRAG_OUT = 1,
  ONLY_DROP = 2,
}

export interface List {
  element: Element;
  direction: DragListDirection;
  hoverClass: string | undefined;
  permission: DragListPermission | undefined;
}

/** What is known from a press until the copy is removed. */
export interface Drag {
  item: HTMLElement;
  copy: HTMLElement;
  dragger: Dragger;
  isHeld: boolean;
  /** The item's parent and next sibling before the drag. */
  home: Element;
  homeNext: Element | null;
  /** The last list that the copy was over, and what the item goes before if it moves only at the end. */
  list: Element | null;
  next: Element | null;
  /** Where the lists and their items were when the copy entered that list. */
  bounds: Map<Element, Rect>;
}

/** A place for the dragged item: before `next`, or for null at the end. */
export interface Slot {
  list: List;
  next: Element | null;
}

export function itemsOf(list: Element): Element[] {
  return Array.prototype.slice.call(getChildren(list));
}

/** The item of `list` before which the dragged one belongs, or null at the end. */
export function itemAfter({item, bounds}: Drag, list: List, point: Coordinate): Element | null {
  const others = itemsOf(list.element).filter((other) => other != item);
  const rects = others.map((other) => bounds.get(other) || getBounds(other));
  return others[indexAfter(rects, point, list.direction)] || null;
}

/** A copy that is smaller than its item may not reach the pointer. This moves it there. */
export function moveUnderPointer({item, copy, dragger}: Drag, start: DragEvent): void {
  const {right, bottom, width} = copy.getBoundingClientRect();
  const x = dragger.limitX(start.clientX);
  if (x > right) {
    // The pointer holds the copy at the same share of its width as it held the item.
    const source = item.getBoundingClientRect();
    dragger.deltaX = x - width * ((x - source.left) / source.width);
  }
  dragger.deltaY += Math.max(0, dragger.limitY(start.clientY) - bottom);
}

/** Where an arrow key leads: along the list, or else to the nearest other one that lies that way. */
export function slotTowards(
  item: Element,
  from: Slot,
  way: Coordinate,
  lists: List[],
): Slot | null {
  const othersIn = (list: List) => itemsOf(list.element).filter((other) => other != item);
  const others = othersIn(from.list);
  const at = from.next ? others.indexOf(from.next) : others.length;
  const step = stepAlong(way, from.list.direction);
  if (step && at + step >= 0 && at + step <= others.length)
    return {list: from.list, next: others[at + step] || null};
  const elements = lists.map((list) => list.element);
  const list = lists[elements.indexOf(nearestTowards(middleOf(from.list.element), way, elements)!)];
  if (!list) return null;
  // A list is entered by its near end, or from the side at the same index.
  const entry = stepAlong(way, list.direction);
  return {list, next: entry < 0 ? null : othersIn(list)[entry ? 0 : at] || null};
}
