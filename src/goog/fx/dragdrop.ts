/**
 * @fileoverview Drag and drop for one element.
 * @provide goog.fx.DragDrop = DragDrop
 */

import {AbstractDragDrop, DragDropItem} from './abstractdragdrop.js';

/** A source or a target that has one item. */
export class DragDrop extends AbstractDragDrop {
  /** @param element An element, or its id. */
  constructor(element: Element | string | null, data?: object | null) {
    super();
    const item = new DragDropItem(element, data);
    item.setParent(this);
    this.items_.push(item);
  }
}
