/**
 * @fileoverview A grid of things to pick from.
 * @provide goog.ui.Palette = Palette
 */

import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {getUniqueId} from '../events/events.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {Size} from '../math/size.js';
import * as style from '../style/style.js';
import {Error as ComponentError, State} from './component.js';
import {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {PaletteRenderer} from './paletterenderer.js';
import {SelectionModel} from './selectionmodel.js';

/**
 * What a palette sends besides the events of any control.
 * @closure const
 * @closure enum {string}
 */
export const EventType = {AFTER_HIGHLIGHT: getUniqueId('afterhighlight')};

/**
 * The index that an arrow key leads to from `index`, which is -1 for none. Left and right wrap round.
 * Up and down stop at the edge, with a result that is out of range, as other keys have.
 */
function indexAfterArrow(key: number, index: number, count: number, columns: number): number {
  switch (key) {
    case KeyCodes.LEFT:
      return (index > 0 ? index : count) - 1;
    case KeyCodes.RIGHT:
      return (index + 1) % count;
    case KeyCodes.UP:
      return index < 0 ? count - 1 : index - columns;
    case KeyCodes.DOWN:
      return index < 0 ? 0 : index + columns;
    default:
      return -1;
  }
}

/**
 * A control whose content is a list of nodes, of which one may be highlighted and one selected. The
 * user's choice sends `action`.
 */
export class Palette extends Control {
  // The base constructor sets the content, and with it these two, before any initializer runs.
  private gridSize!: Size | null;
  private selection!: SelectionModel | null;
  private cursor: number = -1;
  private lastCursor: number = -1;
  /** Stands in for the highlighted cell, as the target of `highlight` and `unhighlight`. */
  private readonly cell: Control = new Control(null);

  constructor(
    items: Node[] | null,
    renderer?: PaletteRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(items, renderer || PaletteRenderer.getInstance(), domHelper);
    this.setAutoStates(State.CHECKED | State.SELECTED | State.OPENED, false);
    this.cell.setDispatchTransitionEvents(State.HOVER, true);
    this.cell.setParentEventTarget(this);
  }

  /** Notes the items, of which none is then highlighted or selected. */
  override setContentInternal(content: ControlContent): void {
    super.setContentInternal(content);
    this.fitGrid();
    const items = content as Node[] | null;
    if (this.selection) {
      this.selection.clear();
      this.selection.addItems(items);
    } else {
      this.selection = new SelectionModel(items);
      this.selection.setSelectionHandler((item: Node, isSelected: boolean) => {
        if (this.getElement()) this.grid().selectCell(this, item, isSelected);
      });
      this.selection.listen(DomEvent.SELECT, this.handleSelectionChange, false, this);
    }
    this.cursor = -1;
  }

  /** A palette has no caption. */
  override getCaption(): string {
    return '';
  }

  /** Does nothing. */
  override setCaption(caption: string): void {}

  /** The columns and rows. Unless it was set, it is the smallest square that holds the items. */
  getSize(): Size | null {
    return this.gridSize;
  }

  /** Sets the columns and the least number of rows, before there is an element. */
  setSize(size: Size | number | null, rows?: number): void {
    if (this.getElement()) throw new Error(ComponentError.ALREADY_RENDERED);
    this.gridSize = typeof size === 'number' ? new Size(size, rows!) : size;
    this.fitGrid();
  }

  /** The index of the highlighted item, or -1. */
  getHighlightedIndex(): number {
    return this.cursor;
  }

  /** Highlights the item at the index, or with -1 none. */
  setHighlightedIndex(index: number): void {
    this.moveCursor(index, false);
  }

  /** The highlighted item, if there is one. */
  getHighlightedItem(): Node | null {
    const items = this.items();
    return items && items[this.cursor];
  }

  /** Highlights an item, or none. */
  setHighlightedItem(item: Node | null | undefined): void {
    const items = this.items();
    this.setHighlightedIndex(items && item ? items.indexOf(item) : -1);
  }

  /** As the whole palette gains the highlight, so does the item that last had it, or else the first. */
  override setHighlighted(highlight: boolean): void {
    if (!highlight) this.setHighlightedIndex(-1);
    else if (this.cursor == -1) this.setHighlightedIndex(Math.max(this.lastCursor, 0));
    super.setHighlighted(highlight);
  }

  /** The index of the selected item, or -1. */
  getSelectedIndex(): number {
    return this.selection ? this.selection.getSelectedIndex() : -1;
  }

  /** Selects the item at the index, or none if there is none. */
  setSelectedIndex(index: number): void {
    this.selection?.setSelectedIndex(index);
  }

  /** The selected item, or null. */
  getSelectedItem(): Node | null {
    return this.selection && (this.selection.getSelectedItem() as Node | null);
  }

  /** Selects an item, or none. */
  setSelectedItem(item: Node | null): void {
    this.selection?.setSelectedItem(item);
  }

  /** Does nothing. An override is called after each selection. */
  handleSelectionChange(event: GoogEvent): void {}

  /** Highlights the item that the mouse has come to. */
  override handleMouseOver(event: BrowserEvent): void {
    super.handleMouseOver(event);
    const item = this.itemUnder(event);
    const from = event.relatedTarget;
    if (!(item && from && dom.contains(item, from))) this.highlightIfOther(item);
  }

  /** Highlights the item that is pressed, since a touch has not hovered over it. */
  override handleMouseDown(event: GoogEvent): void {
    super.handleMouseDown(event);
    if (this.isActive()) this.highlightIfOther(this.itemUnder(event));
  }

  /** Enter and Space pick the highlighted item. Home, End and the arrows move the highlight. */
  override handleKeyEvent(event: KeyEvent): boolean {
    const count = this.items()?.length;
    if (!count || !this.isEnabled()) return false;
    let key: number = event.keyCode;
    if (key == KeyCodes.ENTER || key == KeyCodes.SPACE) return this.performActionInternal(event);
    if (key == KeyCodes.HOME || key == KeyCodes.END) {
      this.moveCursor(key == KeyCodes.HOME ? 0 : count - 1, true);
      return true;
    }
    if ((key == KeyCodes.LEFT || key == KeyCodes.RIGHT) && this.isRightToLeft())
      key = key == KeyCodes.LEFT ? KeyCodes.RIGHT : KeyCodes.LEFT;
    const from = this.cursor < 0 ? this.getSelectedIndex() : this.cursor;
    const to = indexAfterArrow(key, from, count, this.gridSize!.width || count);
    if (to < 0 || to >= count) return false;
    this.moveCursor(to, true);
    event.preventDefault();
    return true;
  }

  /** Selects the highlighted item and sends `action`. A release between the cells keeps an earlier choice. */
  protected override performActionInternal(cause: GoogEvent | null): boolean {
    const item = this.getHighlightedItem();
    if (!item) return false;
    if (
      cause &&
      (!this.getSelectedItem() || cause.type != DomEvent.MOUSEUP || this.itemUnder(cause))
    )
      this.setSelectedItem(item);
    return super.performActionInternal(cause);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.selection?.dispose();
    this.selection = this.gridSize = null;
    this.cell.dispose();
  }

  private items(): Node[] | null {
    return this.getContent() as Node[] | null;
  }

  private grid(): PaletteRenderer {
    return this.getRenderer() as PaletteRenderer;
  }

  private itemUnder(event: GoogEvent): Node | null {
    return this.grid().getContainingItem(this, event.target as Node);
  }

  private highlightIfOther(item: Node | null): void {
    if (item != this.getHighlightedItem()) this.setHighlightedItem(item);
  }

  private fitGrid(): void {
    const items = this.items();
    const size = this.gridSize;
    if (items && size?.width) {
      size.height = Math.max(size.height || 0, Math.ceil(items.length / size.width));
    } else {
      const side = items ? Math.ceil(Math.sqrt(items.length)) : 0;
      this.gridSize = new Size(side, side);
    }
  }

  private moveCursor(index: number, scroll: boolean): void {
    if (index == this.cursor) return;
    this.showCursor(false);
    this.lastCursor = this.cursor;
    this.cursor = index;
    this.showCursor(true);
    const parent = scroll ? this.getParent() : null;
    if (parent) {
      const cell = this.grid().getCellForItem(this.getHighlightedItem());
      style.scrollIntoContainerView(cell, parent.getElementStrict());
    }
    this.dispatchEvent(EventType.AFTER_HIGHLIGHT);
  }

  /** A listener to the cell's event may veto the change of markup. */
  private showCursor(isOn: boolean): void {
    const item = this.getElement() && this.items()?.[this.cursor];
    if (!item) return;
    this.cell.setElementInternal(this.grid().getCellForItem(this.getHighlightedItem()));
    this.cell.setHighlighted(isOn);
    if (this.cell.isHighlighted() == isOn) this.grid().highlightCell(this, item, isOn);
  }
}
