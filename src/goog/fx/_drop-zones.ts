/** @fileoverview Where in the page something can be dropped. */

import {contains} from '../dom/dom.js';
import type {Box} from '../math/box.js';
import type {Coordinate} from '../math/coordinate.js';
import {getBounds} from '../style/style.js';
import type {AbstractDragDrop, DragDropItem} from './abstractdragdrop.js';

/** One element of a target, and where it is. */
export class DropZone {
  readonly box: Box;
  readonly target: AbstractDragDrop;
  readonly item: DragDropItem;
  readonly element: Element;
  /** The boxes of the scrolling containers that may hide part of it. */
  clips: Box[] = [];

  constructor(box: Box, target: AbstractDragDrop, item: DragDropItem, element: Element) {
    this.box = box;
    this.target = target;
    this.item = item;
    this.element = element;
  }
}

/** Tells whether a part of the zone that shows is at `point`. */
export function isAt(zone: DropZone, point: Coordinate): boolean {
  return zone.box.contains(point) && zone.clips.every((clip) => clip.contains(point));
}

/** Clips the zones in `container` to it. Gives a function that moves them by what it has scrolled since. */
export function followScrolling(container: Element, zones: DropZone[]): () => void {
  const inside = zones.filter((zone) => contains(container, zone.element));
  const clip = getBounds(container).toBox();
  inside.forEach((zone) => zone.clips.push(clip));
  let {scrollLeft: left, scrollTop: top} = container;
  return () => {
    const {scrollLeft, scrollTop} = container;
    inside.forEach((zone) => zone.box.translate(left - scrollLeft, top - scrollTop));
    left = scrollLeft;
    top = scrollTop;
  };
}
