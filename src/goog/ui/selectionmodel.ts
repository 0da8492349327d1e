/**
 * @fileoverview A list of which at most one item is selected.
 * @provide goog.ui.SelectionModel = SelectionModel
 */

import {remove} from '../array/array.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType} from '../events/eventtype.js';

/**
 * Tells items of their selection through their `setSelected`, or through the selection handler, and
 * sends `select` after each choice.
 */
export class SelectionModel extends GoogEventTarget {
  private items: object[] = [];
  private selected: object | null = null;
  private selectionHandler: Function | null = null;

  constructor(items?: object[] | null) {
    super();
    this.addItems(items);
  }

  /** What `setSelectionHandler` was given, or null. */
  getSelectionHandler(): Function | null {
    return this.selectionHandler;
  }

  /** Has `handler` called in place of the items' `setSelected`. */
  setSelectionHandler(handler: ((item: any, isSelected: boolean) => any) | null): void {
    this.selectionHandler = handler;
  }

  /** The number of items. */
  getItemCount(): number {
    return this.items.length;
  }

  /** A copy of the list. */
  getItems(): object[] {
    return this.items.slice();
  }

  /** The item at the index, or null. */
  getItemAt(index: number): object | null {
    return this.items[index] || null;
  }

  /** The first item, if any. */
  getFirst(): object | undefined {
    return this.items[0];
  }

  /** The last item, if any. */
  getLast(): object | undefined {
    return this.items[this.items.length - 1];
  }

  /** The index of an item, or -1. */
  indexOfItem(item: object | null | undefined): number {
    return item ? this.items.indexOf(item) : -1;
  }

  /** Appends an item, and deselects it. */
  addItem(item: object | null): void {
    this.addItemAt(item, this.getItemCount());
  }

  /** Inserts an item, and deselects it. */
  addItemAt(item: object | null, index: number): void {
    if (!item) return;
    this.tell(item, false);
    this.items.splice(index, 0, item);
  }

  /** Appends items, and deselects them. */
  addItems(items: object[] | null | undefined): void {
    items?.forEach((item) => this.tell(item, false));
    if (items) this.items = this.items.concat(items);
  }

  /** Removes an item. If it was the selected one, none is, though the item is not told. */
  removeItem(item: object | null): void {
    if (!item || !remove(this.items, item) || item !== this.selected) return;
    this.selected = null;
    this.dispatchEvent(EventType.SELECT);
  }

  /** Removes the item at the index: see `removeItem`. */
  removeItemAt(index: number): void {
    this.removeItem(this.getItemAt(index));
  }

  /** Removes all items, and tells no one. */
  clear(): void {
    this.items = [];
    this.selected = null;
  }

  /** The selected item, or null. */
  getSelectedItem(): object | null {
    return this.selected;
  }

  /** Selects an item, or none. The event is sent even if nothing changes. */
  setSelectedItem(item: object | null): void {
    if (item != this.selected) {
      this.tell(this.selected, false);
      this.selected = item;
      this.tell(item, true);
    }
    this.dispatchEvent(EventType.SELECT);
  }

  /** The index of the selected item, or -1. */
  getSelectedIndex(): number {
    return this.indexOfItem(this.selected);
  }

  /** Selects the item at the index, or none if there is none. */
  setSelectedIndex(index: number): void {
    this.setSelectedItem(this.getItemAt(index));
  }

  /** Lets go of the items, without disposing of them. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.items = [];
    this.selected = null;
  }

  private tell(item: any, isSelected: boolean): void {
    if (!item) return;
    if (this.selectionHandler) this.selectionHandler(item, isSelected);
    else if (typeof item.setSelected === 'function') item.setSelected(isSelected);
  }
}
