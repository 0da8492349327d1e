/**
 * @fileoverview A button with a menu of colours.
 * @provide goog.ui.ColorMenuButton = ColorMenuButton
 * @sideEffects
 */

import type {DomHelper} from '../dom/dom.js';
import type {Event as GoogEvent} from '../events/event.js';
import {getValues} from '../object/object.js';
import {setDecorator} from './_decorators.js';
import {ColorMenuButtonRenderer} from './colormenubuttonrenderer.js';
import {ColorPalette} from './colorpalette.js';
import {EventType} from './component.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {Menu} from './menu.js';
import {MenuButton} from './menubutton.js';
import type {MenuButtonRenderer} from './menubuttonrenderer.js';
import type {MenuItem} from './menuitem.js';

/** Its value is a colour, or null. One with no menu items gets `newColorMenu` as it first opens. */
export class ColorMenuButton extends MenuButton {
  /** The colours of `newColorMenu`: a palette for each key, in rows of eight. */
  // prettier-ignore
  static PALETTES: {GRAYSCALE: string[]; SOLID: string[]; PASTEL: string[]} = {
    GRAYSCALE: ['#000', '#444', '#666', '#999', '#ccc', '#eee', '#f3f3f3', '#fff'],
    SOLID: ['#f00', '#f90', '#ff0', '#0f0', '#0ff', '#00f', '#90f', '#f0f'],
    PASTEL: [
      '#f4cccc', '#fce5cd', '#fff2cc', '#d9ead3', '#d0e0e3', '#cfe2f3', '#d9d2e9', '#ead1dc',
      '#ea9999', '#f9cb9c', '#ffe599', '#b6d7a8', '#a2c4c9', '#9fc5e8', '#b4a7d6', '#d5a6bd',
      '#e06666', '#f6b26b', '#ffd966', '#93c47d', '#76a5af', '#6fa8dc', '#8e7cc3', '#c27ba0',
      '#cc0000', '#e69138', '#f1c232', '#6aa84f', '#45818e', '#3d85c6', '#674ea7', '#a64d79',
      '#990000', '#b45f06', '#bf9000', '#38761d', '#134f5c', '#0b5394', '#351c75', '#741b47',
      '#660000', '#783f04', '#7f6000', '#274e13', '#0c343d', '#073763', '#20124d', '#4c1130',
    ],
  };
  /** The value of a menu item that clears the colour. */
  static NO_COLOR: string = 'none';

  constructor(
    content: ControlContent,
    menu?: Menu | null,
    renderer?: MenuButtonRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(content, menu, renderer || ColorMenuButtonRenderer.getInstance(), domHelper);
  }

  /** A menu of any items that are given, and then `PALETTES`. */
  static newColorMenu(firstItems?: Control[] | null, domHelper?: DomHelper | null): Menu {
    const menu = new Menu(domHelper);
    const palettes = getValues(ColorMenuButton.PALETTES).map((colors): Control => {
      const palette = new ColorPalette(colors, null, domHelper);
      palette.setSize(8);
      return palette;
    });
    (firstItems || []).concat(palettes).forEach((item) => menu.addChild(item, true));
    return menu;
  }

  /** The value. */
  getSelectedColor(): string {
    return this.getValue() as string;
  }

  /** Calls `setValue`. */
  setSelectedColor(color: string | null): void {
    this.setValue(color);
  }

  /** Sets the colour, and selects it in each palette of the menu that has it. */
  override setValue(color: unknown): void {
    const itemAt = (index: number): Control | null => this.getItemAt(index);
    for (let index = 0; itemAt(index); index++) {
      const palette = itemAt(index) as ColorPalette;
      if (typeof palette.setSelectedColor === 'function')
        palette.setSelectedColor(color as string | null);
    }
    super.setValue(color);
  }

  override setOpen(open: boolean, cause?: GoogEvent | null): void {
    if (open && !this.getItemCount()) {
      this.setMenu(ColorMenuButton.newColorMenu(null, this.getDomHelper()));
      this.setValue(this.getValue());
    }
    super.setOpen(open, cause);
  }

  /** Takes the colour that was picked, and sends an `action` of its own in place of the item's. */
  override handleMenuAction(event: GoogEvent): void {
    const palette = event.target as ColorPalette;
    if (typeof palette.getSelectedColor === 'function') this.setValue(palette.getSelectedColor());
    else if ((event.target as MenuItem).getValue() == ColorMenuButton.NO_COLOR) this.setValue(null);
    super.handleMenuAction(event);
    event.stopPropagation();
    this.dispatchEvent(EventType.ACTION);
  }
}

setDecorator(ColorMenuButtonRenderer.CSS_CLASS, () => new ColorMenuButton(null));
