/**
 * @fileoverview A grid for choosing the size of a table.
 * @provide goog.ui.DimensionPicker = DimensionPicker
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {clamp} from '../math/math.js';
import {Size} from '../math/size.js';
import {setDecorator} from './_decorators.js';
import {EventType} from './component.js';
import * as ComponentUtil from './componentutil.js';
import {Control} from './control.js';
import {DimensionPickerRenderer} from './dimensionpickerrenderer.js';

const isTouchOrPen = ({pointerType}: BrowserEvent): boolean =>
  !!pointerType && pointerType != 'mouse';

/** Highlights columns and rows up to the pointer, grows as that nears its edge, and sends `action`. It is meant for a menu. */
export class DimensionPicker extends Control {
  /** How many columns show at the least. By default 5. */
  minColumns!: number;
  /** How many rows show at the least. By default 5. */
  minRows!: number;
  /** By default 20. */
  maxColumns!: number;
  /** By default 20. */
  maxRows!: number;

  private shown: Size;
  private columns: number = 1;
  private rows: number = 1;

  constructor(renderer?: DimensionPickerRenderer | null, domHelper?: DomHelper | null) {
    super(null, renderer || DimensionPickerRenderer.getInstance(), domHelper);
    this.shown = new Size(this.minColumns, this.minRows);
  }

  /** It starts again from one cell whenever its parent is shown. */
  override enterDocument(): void {
    super.enterDocument();
    const move = ComponentUtil.getMouseEventType(this).MOUSEMOVE;
    const handler = this.getHandler()
      .listen(this.grid().getMouseMoveElement(this), move, this.handleMouseMove)
      .listen(this.getDomHelper().getWindow(), DomEvent.RESIZE, this.handleWindowResize);
    const parent = this.getParent();
    if (parent) handler.listen(parent, EventType.SHOW, this.startAgain);
  }

  /** The columns and rows that show. */
  getSize(): Size | null {
    return this.shown;
  }

  /** The columns and rows that are highlighted. */
  getValue(): Size {
    return new Size(this.columns, this.rows);
  }

  /** Highlights columns and rows, from one up to the most that are allowed. */
  setValue(size: number | Size, rowCount?: number): void {
    const wanted = rowCount === undefined ? (size as Size) : new Size(size as number, rowCount);
    const columns = clamp(wanted.width, 1, this.maxColumns);
    const rows = clamp(wanted.height, 1, this.maxRows);
    if (columns == this.columns && rows == this.rows) return;
    // One more of each shows, for the mouse to move on to.
    this.shown.width = Math.max(this.minColumns, Math.min(columns + 1, this.maxColumns));
    this.shown.height = Math.max(this.minRows, Math.min(rows + 1, this.maxRows));
    this.grid().updateSize(this, this.getElement());
    this.columns = columns;
    this.rows = rows;
    this.grid().setHighlightedSize(this, columns, rows);
  }

  /** A touch has not hovered, so its press also sets the value. */
  override handleMouseDown(event: GoogEvent): void {
    const press = event as BrowserEvent;
    if (this.missesGrid(press)) return;
    super.handleMouseDown(press);
    if (isTouchOrPen(press)) this.handleMouseMove(press);
  }

  override handleMouseUp(event: GoogEvent): void {
    if (!this.missesGrid(event as BrowserEvent)) super.handleMouseUp(event);
  }

  /** The arrows change the value. Going back from the first column is left to the menu, which closes. */
  override handleKeyEvent(event: KeyEvent): boolean {
    const key = event.keyCode;
    if (key == KeyCodes.UP || key == KeyCodes.DOWN) {
      this.setValue(this.columns, this.rows + (key == KeyCodes.UP ? -1 : 1));
      return true;
    }
    if (key != KeyCodes.LEFT && key != KeyCodes.RIGHT) return super.handleKeyEvent(event);
    const columns = this.columns + ((key == KeyCodes.LEFT) == this.isRightToLeft() ? 1 : -1);
    if (columns) this.setValue(columns, this.rows);
    return !!columns;
  }

  /** Highlights up to the pointer. */
  protected handleMouseMove(event: BrowserEvent): void {
    const {offsetWidth} = event.target as HTMLElement;
    const x = this.isRightToLeft() ? offsetWidth - event.offsetX : event.offsetX;
    this.setValue(
      this.grid().getGridOffsetX(this, x),
      this.grid().getGridOffsetY(this, event.offsetY),
    );
  }

  /** Fits the area that follows the mouse to the window. */
  protected handleWindowResize(event: GoogEvent | null): void {
    this.grid().positionMouseCatcher(this);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.shown = undefined!;
  }

  private grid(): DimensionPickerRenderer {
    return this.getRenderer() as DimensionPickerRenderer;
  }

  private startAgain(): void {
    if (this.isVisible()) this.setValue(1, 1);
  }

  /** A touch beside the grid is meant for what is under the layer that catches the mouse. */
  private missesGrid(event: BrowserEvent): boolean {
    if (!isTouchOrPen(event)) return false;
    const {left, top, right, bottom} = this.grid()
      .getMouseMoveElement(this)!
      .getBoundingClientRect();
    const {clientX: x, clientY: y} = event;
    return x < left || x > right || y < top || y > bottom;
  }
}

// On the prototype, where a subclass can change them before the constructor reads them.
DimensionPicker.prototype.minColumns = 5;
DimensionPicker.prototype.minRows = 5;
DimensionPicker.prototype.maxColumns = 20;
DimensionPicker.prototype.maxRows = 20;

setDecorator(DimensionPickerRenderer.CSS_CLASS, () => new DimensionPicker());
