/**
 * @fileoverview A popup menu of plain markup.
 * @provide goog.ui.AttachableMenu = AttachableMenu
 * @suppress {deprecated}
 */

import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {toArray} from '../array/array.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {Event as GoogEvent} from '../events/event.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {caseInsensitiveStartsWith} from '../string/string.js';
import * as style from '../style/style.js';
import {ItemEvent} from './itemevent.js';
import {Events, MenuBase} from './menubase.js';
import {PopupBase} from './popupbase.js';

/**
 * Takes each element with the item class for an item. Its own element needs a `tabindex`.
 * @deprecated Use `goog.ui.PopupMenu`.
 * @final
 */
export class AttachableMenu extends MenuBase {
  private selected: HTMLElement | null = null;
  private itemClass: string = 'menu-item';
  private selectedClass: string = 'menu-item-selected';
  private arrowPressedAt: number = 0;

  constructor(element?: Element | null) {
    super(element);
  }

  /** The class that marks an item: `menu-item` by default. */
  getItemClassName(): string {
    return this.itemClass;
  }

  /** Sets the class that marks an item. */
  setItemClassName(className: string): void {
    this.itemClass = className;
  }

  /** The class of the highlighted item: `menu-item-selected` by default. */
  getSelectedItemClassName(): string {
    return this.selectedClass;
  }

  /** Sets the class of the highlighted item. */
  setSelectedItemClassName(className: string): void {
    this.selectedClass = className;
  }

  override getSelectedItem(): Element | null {
    return this.selected;
  }

  /** Also scrolls the item into view. */
  override setSelectedItem(item: object | null): void {
    if (this.selected) classlist.remove(this.selected, this.selectedClass);
    const selected = (this.selected = item as HTMLElement | null);
    const menu = this.getElement() as HTMLElement;
    aria.setState(menu, AriaState.ACTIVEDESCENDANT, selected ? selected.id : '');
    if (!selected) return;
    classlist.add(selected, this.selectedClass);
    const lowest = selected.offsetTop + selected.offsetHeight - menu.offsetHeight;
    menu.scrollTop =
      selected.offsetTop < menu.scrollTop ? selected.offsetTop : Math.max(lowest, menu.scrollTop);
  }

  /** The item after or before the highlighted one, round the ends, or null if there are none. */
  protected getNextPrevItem(isPrevious: boolean): Element | null {
    return this.itemsInTurn(isPrevious)[0] || null;
  }

  protected override showPopupElement(): void {
    const menu = this.getElement() as HTMLElement;
    style.setElementShown(menu, true);
    menu.style.visibility = 'visible';
    menu.scrollTop = 0;
  }

  protected override onShow(): void {
    super.onShow();
    (this.getElement() as HTMLElement).focus();
  }

  /** The arrows move, a letter jumps, Enter chooses and Escape closes. The menu then sends the key on. */
  protected override onKeyDown(event: KeyEvent): void {
    const key = event.keyCode;
    if (key === KeyCodes.UP || key === KeyCodes.DOWN) {
      this.setSelectedItem(this.getNextPrevItem(key === KeyCodes.UP));
      this.arrowPressedAt = Date.now();
    } else if (key === KeyCodes.ESC) {
      this.setVisible(false);
    } else if (key !== KeyCodes.ENTER) {
      if (event.charCode) this.jumpTo(String.fromCharCode(event.charCode));
    } else if (this.selected) {
      this.announce(this.selected);
      this.setVisible(false);
    }
    event.stopPropagation();
    event.preventDefault();
    this.dispatchEvent(event);
  }

  protected override onMouseDown(event: GoogEvent): void {
    event.preventDefault();
  }

  protected override onMouseUp(event: GoogEvent): void {
    const item = this.itemOf(event);
    if (!item) return;
    this.setVisible(false);
    this.announce(item);
  }

  protected override onMouseOver(event: GoogEvent): void {
    const item = this.itemOf(event);
    if (item && this.heedsMouse()) this.setSelectedItem(item);
  }

  protected override onMouseOut(event: GoogEvent): void {
    if (this.itemOf(event) && this.heedsMouse()) this.setSelectedItem(null);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.selected = null;
  }

  /** The items from the highlighted element on, which need not be an item itself. */
  private itemsInTurn(isBackwards: boolean): Element[] {
    const all: Element[] = toArray(this.getElement()!.getElementsByTagName('*'));
    if (isBackwards) all.reverse();
    const passed = all.splice(0, all.indexOf(this.selected!) + 1);
    return all.concat(passed).filter((element) => classlist.contains(element, this.itemClass));
  }

  private itemOf(event: GoogEvent): Element | null {
    return dom.getAncestorByClass(event.target as Node, this.itemClass);
  }

  /** An arrow may scroll another item under the mouse, which must not take the highlight. */
  private heedsMouse(): boolean {
    return Date.now() - this.arrowPressedAt > PopupBase.DEBOUNCE_DELAY_MS;
  }

  private jumpTo(letter: string): void {
    const items = this.itemsInTurn(false);
    const match = items.filter((item) =>
      caseInsensitiveStartsWith(dom.getTextContent(item), letter),
    )[0];
    const item = match || this.selected || items[0];
    if (item && item !== this.selected) this.setSelectedItem(item);
  }

  private announce(item: Element): void {
    this.dispatchEvent(new ItemEvent(Events.ITEM_ACTION, this, item));
  }
}
