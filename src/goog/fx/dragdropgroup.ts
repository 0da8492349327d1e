/**
 * @fileoverview Drag and drop for many elements.
 * @provide goog.fx.DragDropGroup = DragDropGroup
 */

import {getElement} from '../dom/dom.js';
import {AbstractDragDrop, DragDropItem} from './abstractdragdrop.js';

/** A source or a target whose items may come and go, before or after `init`. */
export class DragDropGroup extends AbstractDragDrop {
  constructor() {
    super();
  }

  /** Adds an item, given its element or that one's id. */
  override addItem(element: Element | string | null, data?: object | null): void {
    this.addDragDropItem(new DragDropItem(element, data));
  }

  /** Adds an item, which may be of a subclass. */
  addDragDropItem(item: DragDropItem | null): void {
    item!.setParent(this);
    this.items_.push(item!);
    if (this.isInitialized()) this.initItem(item);
  }

  /** Removes the first item that has this element, or an element with this id, and disposes of it. */
  removeItem(element: Element | string | null): void {
    const wanted = getElement(element);
    const index = this.items_.findIndex((item) => item.element == wanted);
    if (index >= 0) this.disposeItem(this.items_.splice(index, 1)[0]);
  }

  /** Does nothing. */
  setSelection(items: DragDropItem[] | null): void {}
}
