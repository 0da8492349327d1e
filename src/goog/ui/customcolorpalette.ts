/**
 * @fileoverview A palette that the user can add colours to.
 * @provide goog.ui.CustomColorPalette = CustomColorPalette
 */

import {getCssName, getMsg} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {Event as GoogEvent} from '../events/event.js';
import {hexOrNull} from './_colors.js';
import {ColorPalette} from './colorpalette.js';
import {EventType, State} from './component.js';
import type {PaletteRenderer} from './paletterenderer.js';

const ADD_CLASS: string = getCssName('goog-palette-customcolor');

/**
 * Ends in a cell that asks for another colour. It is in the state `OPENED` while it asks.
 * @final
 */
export class CustomColorPalette extends ColorPalette {
  constructor(
    colors: string[] | null,
    renderer?: PaletteRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(colors, renderer, domHelper);
    this.setSupportedState(State.OPENED, true);
  }

  /** Asks the user for a colour. If it is one, adds it, selects it and sends `action`. */
  promptForCustomColor(): void {
    /** @desc Asks the user to type a colour, and shows the notations that are understood. */
    const MSG_CLOSURE_CUSTOM_COLOR_PROMPT = getMsg(
      'Input custom color, i.e. pink, #F00, #D015FF or rgb(100, 50, 25)',
    );
    this.setOpen(true);
    if (!this.isOpen()) return;
    const answer = window.prompt(MSG_CLOSURE_CUSTOM_COLOR_PROMPT, '#FFFFFF');
    this.setOpen(false);
    if (!answer) return;

    const hex = hexOrNull(answer);
    if (hex) {
      const colors = this.getColors();
      colors.push(hex);
      this.setColors(colors);
      this.setSelectedColor(hex);
      this.dispatchEvent(EventType.ACTION);
    } else {
      /** @desc Says that what the user typed was not understood as a colour. */
      const MSG_CLOSURE_CUSTOM_COLOR_INVALID_INPUT = getMsg(
        'ERROR: "{$color}" is not a valid color.',
        {'color': answer},
      );
      window.alert(MSG_CLOSURE_CUSTOM_COLOR_INVALID_INPUT);
    }
  }

  protected override createColorNodes(): Node[] {
    /** @desc The tooltip of the cell that puts another colour in a palette. */
    const MSG_CLOSURE_CUSTOM_COLOR_BUTTON = getMsg('Add a color');
    const attributes = {'class': ADD_CLASS, 'title': MSG_CLOSURE_CUSTOM_COLOR_BUTTON};
    return super.createColorNodes().concat(dom.createDom('DIV', attributes, '+'));
  }

  protected override performActionInternal(cause: GoogEvent | null): boolean {
    const item = this.getHighlightedItem() as Element | null;
    if (!item) return false;
    if (classlist.contains(item, ADD_CLASS)) {
      this.promptForCustomColor();
      return false;
    }
    this.setSelectedItem(item);
    return this.dispatchEvent(EventType.ACTION);
  }
}
