/** @fileoverview The parts of a character picker that show characters. */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import * as uChar from '../i18n/uchar.js';
import {Button} from './button.js';
import {Component, State} from './component.js';
import {FlatButtonRenderer} from './flatbuttonrenderer.js';
import {HoverCard} from './hovercard.js';

/** The attribute in which a button keeps its character. */
const CHARACTER = 'char';

/** Spaces, breaks and marks of direction, which would upset the layout. */
const UNRULY = /^[ \xad\u2000-\u200f\u2028-\u202f\u3000\ufeff]$/;

export const glyphOf = (character: string): string => (UNRULY.test(character) ? '\xa0' : character);

/** The character of a button's element, or null for any other element. */
export const characterOf = (element: Element | null): string | null =>
  element!.getAttribute(CHARACTER);

/** Adds a child with a class, and with a plain `div` unless it is given another element. */
export function addPart(parent: Component, className: string, element?: Element): Component {
  const part = new Component(parent.getDomHelper());
  if (element) part.setElementInternal(element);
  parent.addChild(part, true);
  if (className) part.getElement()!.className = className;
  return part;
}

/** Gives a grid its buttons, hidden. They are used again for whatever it shows. */
export function addButtons(grid: Component, count: number): void {
  while (grid.getChildCount() < count) {
    const button = new Button(' ', FlatButtonRenderer.getInstance(), grid.getDomHelper());
    button.setDispatchTransitionEvents(State.FOCUSED, true);
    grid.addChild(button, true);
    button.setVisible(false);
  }
}

/** Has a grid show the characters from `first` on, and hide the buttons that are left over. */
export function showInGrid(grid: Component, characters: string[], first: number): void {
  grid.forEachChild((button: Button, at: number) => {
    const character = characters[first + at];
    if (character !== undefined) {
      const element = button.getElement()!;
      element.textContent = glyphOf(character);
      element.setAttribute(CHARACTER, character);
      element.removeAttribute('aria-label');
    }
    button.setVisible(character !== undefined);
  });
}

/** A card that shows a character large, with its name and its code. */
export class Preview {
  readonly card: HoverCard;
  private readonly glyph: Element;
  private readonly name: Element;
  private readonly code: Element;
  private character: string = '';

  constructor(dom: DomHelper) {
    const line = (id: string, className: string): Element =>
      dom.createDom('DIV', {'id': id, 'class': className});
    const className = getCssName('goog-char-picker-hovercard');
    const element = line('preview', className) as HTMLElement;
    element.style.display = 'none';
    element.append(
      (this.glyph = line('zoom', getCssName('goog-char-picker-char-zoom'))),
      (this.name = line('charName', getCssName('goog-char-picker-name'))),
      (this.code = line('unicode', getCssName('goog-char-picker-unicode'))),
    );
    this.card = new HoverCard({'DIV': CHARACTER}, undefined, dom);
    this.card.setElement(element);
    this.card.className = className;
  }

  show(character: string, glyph: string): void {
    this.character = character;
    this.glyph.textContent = glyph;
    this.code.textContent = uChar.toHexString(character);
    this.name.textContent = '';
  }

  /** A name may arrive when the card has moved on. */
  showName(character: string, name: string | null): void {
    if (character == this.character) this.name.textContent = name;
  }
}
