/**
 * @fileoverview A colour palette in a component that sends `change`.
 * @provide goog.ui.ColorPicker = ColorPicker
 * @provide goog.ui.ColorPicker.EventType
 */

import type {DomHelper} from '../dom/dom.js';
import type {Event as GoogEvent} from '../events/event.js';
import type {Size} from '../math/size.js';
import {ColorPalette} from './colorpalette.js';
import {Component, EventType as ComponentEvent, State} from './component.js';

/** What a picker sends. */
export enum EventType {
  /** The user has picked a colour. */
  CHANGE = 'change',
}

/**
 * Makes its palette when it is first given colours or a size. It cannot decorate.
 * @final
 */
export class ColorPicker extends Component {
  static DEFAULT_NUM_COLS: number = 5;
  /** Seven shades each of grey and of nine hues. */
  // prettier-ignore
  static SIMPLE_GRID_COLORS: string[] = [
    '#ffffff', '#cccccc', '#c0c0c0', '#999999', '#666666', '#333333', '#000000',
    '#ffcccc', '#ff6666', '#ff0000', '#cc0000', '#990000', '#660000', '#330000',
    '#ffcc99', '#ff9966', '#ff9900', '#ff6600', '#cc6600', '#993300', '#663300',
    '#ffff99', '#ffff66', '#ffcc66', '#ffcc33', '#cc9933', '#996633', '#663333',
    '#ffffcc', '#ffff33', '#ffff00', '#ffcc00', '#999900', '#666600', '#333300',
    '#99ff99', '#66ff99', '#33ff33', '#33cc00', '#009900', '#006600', '#003300',
    '#99ffff', '#33ffff', '#66cccc', '#00cccc', '#339999', '#336666', '#003333',
    '#ccffff', '#66ffff', '#33ccff', '#3366ff', '#3333ff', '#000099', '#000066',
    '#ccccff', '#9999ff', '#6666cc', '#6633ff', '#6600cc', '#333399', '#330099',
    '#ffccff', '#ff99ff', '#cc66cc', '#cc33cc', '#993399', '#663366', '#330033',
  ];

  private palette: ColorPalette | null;
  private focusable: boolean = true;

  /** @param palette One to use in place of its own. Add it as a child, for the picker to hear it. */
  constructor(domHelper?: DomHelper | null, palette?: ColorPalette | null) {
    super(domHelper);
    this.palette = palette || null;
    this.listen(ComponentEvent.ACTION, (event: GoogEvent) => {
      event.stopPropagation();
      this.dispatchEvent(EventType.CHANGE);
    });
  }

  /** A picker of `SIMPLE_GRID_COLORS`. */
  static createSimpleColorGrid(domHelper?: DomHelper | null): ColorPicker {
    const picker = new ColorPicker(domHelper);
    picker.setSize(7);
    picker.setColors(ColorPicker.SIMPLE_GRID_COLORS);
    return picker;
  }

  override canDecorate(element: Element): boolean {
    return false;
  }

  override enterDocument(): void {
    super.enterDocument();
    this.renderPalette();
  }

  /** The colours, or null before there is a palette. */
  getColors(): string[] | null {
    return this.palette && this.palette.getColors();
  }

  /** Replaces the colours. */
  setColors(colors: string[]): void {
    if (this.palette) this.palette.setColors(colors);
    else this.addPalette(colors);
  }

  /** @deprecated Use `setColors`, which is what this calls. */
  addColors(colors: string[]): void {
    this.setColors(colors);
  }

  /** The columns and rows, or null before there is a palette. */
  getSize(): Size | null {
    return this.palette && this.palette.getSize();
  }

  /** Sets the size, or only the number of columns, before rendering. */
  setSize(size: Size | number): void {
    if (!this.palette) this.addPalette([]);
    this.palette!.setSize(size);
  }

  /** @deprecated Use `setSize`. */
  setColumnCount(count: number): void {
    this.setSize(count);
  }

  /** The index of the selected colour, or -1. */
  getSelectedIndex(): number {
    return this.palette ? this.palette.getSelectedIndex() : -1;
  }

  /** Selects the colour at the index, or none if there is none. */
  setSelectedIndex(index: number): void {
    this.palette?.setSelectedIndex(index);
  }

  /** The selected colour as `#rrggbb`, or null. */
  getSelectedColor(): string | null {
    return this.palette && this.palette.getSelectedColor();
  }

  /** Selects a colour, or none if the palette lacks it. */
  setSelectedColor(color: string): void {
    this.palette?.setSelectedColor(color);
  }

  /** Tells whether the palette takes the focus and the keys. By default it does. */
  isFocusable(): boolean {
    return this.focusable;
  }

  /** See `isFocusable`. Call it before rendering. */
  setFocusable(focusable: boolean): void {
    this.focusable = focusable;
    this.palette?.setSupportedState(State.FOCUSED, focusable);
  }

  /** Gives the palette the focus. */
  focus(): void {
    if (this.palette) (this.palette.getElement() as HTMLElement).focus();
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.palette?.dispose();
    this.palette = null;
  }

  private addPalette(colors: string[]): void {
    const palette = (this.palette = new ColorPalette(colors, null, this.getDomHelper()));
    palette.setSize(ColorPicker.DEFAULT_NUM_COLS);
    palette.setSupportedState(State.FOCUSED, this.focusable);
    this.addChild(palette);
    if (this.isInDocument()) this.renderPalette();
  }

  private renderPalette(): void {
    if (this.palette && !this.palette.isInDocument()) this.palette.render(this.getElement());
  }
}
