/** @fileoverview The events of drag and drop. */

import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import type {AbstractDragDrop, DragDropItem} from './abstractdragdrop.js';

/** The types of `DragDropEvent`. */
export enum EventType {
  /** On the source and then the target, as the pointer enters an item or a subtarget. */
  DRAGOVER = 'dragover',
  /** On the source and then the target, as it leaves one. */
  DRAGOUT = 'dragout',
  /** On the source, for each move and once more before `DROP`. */
  DRAG = 'drag',
  /** On the target. */
  DROP = 'drop',
  /** On the source. A listener may veto the drag. */
  DRAGSTART = 'dragstart',
  /** On the source, whether or not there was a drop. */
  DRAGEND = 'dragend',
}

/** A step of drag and drop. Which fields are set depends on its type. */
export class DragDropEvent extends GoogEvent {
  /** Where the drag started. */
  dragSource: AbstractDragDrop;
  /** What is being dragged. */
  dragSourceItem: DragDropItem;
  /** The target under the pointer. */
  dropTarget: AbstractDragDrop | null | undefined;
  /** Its item. */
  dropTargetItem: DragDropItem | null | undefined;
  /** That item's element. */
  dropTargetElement: Element | null | undefined;
  /** The pointer's distance from the left of the window. */
  clientX: number | undefined;
  /** The pointer's distance from the top of the window. */
  clientY: number | undefined;
  /** The pointer's distance from the left of the page, despite the name. */
  viewportX: number | undefined;
  /** The pointer's distance from the top of the page. */
  viewportY: number | undefined;
  /** What the source's subtarget function gave. */
  subtarget: object | null | undefined;
  /** What the user did, for `DRAGSTART` and `DROP`. */
  browserEvent: BrowserEvent | null | undefined;

  constructor(
    type: string,
    source: AbstractDragDrop | null,
    sourceItem: DragDropItem | null,
    target?: AbstractDragDrop | null,
    targetItem?: DragDropItem | null,
    targetElement?: Element | null,
    clientX?: number,
    clientY?: number,
    pageX?: number,
    pageY?: number,
    subtarget?: object | null,
    browserEvent?: BrowserEvent | null,
  ) {
    super(type);
    this.dragSource = source!;
    this.dragSourceItem = sourceItem!;
    this.dropTarget = target;
    this.dropTargetItem = targetItem;
    this.dropTargetElement = targetElement;
    this.clientX = clientX;
    this.clientY = clientY;
    this.viewportX = pageX;
    this.viewportY = pageY;
    this.subtarget = subtarget;
    this.browserEvent = browserEvent;
  }
}
