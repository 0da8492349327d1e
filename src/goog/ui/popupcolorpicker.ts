/**
 * @fileoverview A colour picker that pops up beside any of several elements.
 * @provide goog.ui.PopupColorPicker = PopupColorPicker
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {AnchoredPosition} from '../positioning/anchoredposition.js';
import {Corner} from '../positioning/positioning.js';
import {consumeIf} from './_controls.js';
import {ColorPicker, EventType as PickerEvent} from './colorpicker.js';
import {Component} from './component.js';
import {Popup} from './popup.js';
import type {PopupBase} from './popupbase.js';

/** Elements in which Enter and Space have a meaning of their own. */
const FIELDS = 'input:not([type=button]), textarea, select, [contenteditable]';

/** Render it, and `attach` it to the elements that open it. It sends `change` for each pick, and cannot decorate. */
export class PopupColorPicker extends Component {
  private picker: ColorPicker | null;
  private popup: Popup | null = null;
  private opener: Element | null = null;
  private isFilled: boolean = false;
  private ownCorner: Corner = Corner.TOP_START;
  private openerCorner: Corner = Corner.BOTTOM_START;
  private remembers?: boolean;
  private movesFocus: boolean = true;
  private focusable: boolean = true;
  private toggles: boolean = true;
  private opensOnHover: boolean = false;

  /** @param picker By default `ColorPicker.createSimpleColorGrid`, when it first opens. */
  constructor(domHelper?: DomHelper | null, picker?: ColorPicker | null) {
    super(domHelper);
    this.picker = picker || null;
  }

  override canDecorate(element: Element): boolean {
    return false;
  }

  override createDom(): void {
    super.createDom();
    const element = this.getElement()!;
    classlist.set(element, getCssName('goog-popupcolorpicker'));
    this.popup = new Popup(element);
    this.popup.setPinnedCorner(this.ownCorner);
  }

  /** Has an element open the picker, by the mouse or by Enter or Space. */
  attach(element: Element): void {
    this.getHandler()
      .listen(element, this.opensOnHover ? DomEvent.MOUSEOVER : DomEvent.MOUSEDOWN, this.open)
      .listen(element, DomEvent.KEYDOWN, this.onOpenerKey);
  }

  /** Undoes `attach`. */
  detach(element: Element): void {
    this.getHandler()
      .unlisten(element, [DomEvent.MOUSEOVER, DomEvent.MOUSEDOWN], this.open)
      .unlisten(element, DomEvent.KEYDOWN, this.onOpenerKey);
  }

  /** The picker inside, if there is one yet. */
  getColorPicker(): ColorPicker | null {
    return this.picker;
  }

  /** The popup, once there is an element. */
  getPopup(): PopupBase | null {
    return this.popup;
  }

  /** The element that last opened it. */
  getLastTarget(): Element | null {
    return this.opener;
  }

  /** The selected colour as `#rrggbb`, or null. */
  getSelectedColor(): string | null {
    return this.picker && this.picker.getSelectedColor();
  }

  /** Tells whether a press elsewhere closes it. */
  getAutoHide(): boolean {
    return !!this.popup?.getAutoHide();
  }

  /** See `getAutoHide`. It must have been rendered. */
  setAutoHide(autoHide: boolean): void {
    this.popup?.setAutoHide(autoHide);
  }

  /** The element within which a press closes it, if that is not the whole page. */
  getAutoHideRegion(): Element | null {
    return this.popup && this.popup.getAutoHideRegion();
  }

  /** See `getAutoHideRegion`. It must have been rendered. */
  setAutoHideRegion(region: Element | null): void {
    this.popup?.setAutoHideRegion(region);
  }

  /** Says whether the picker takes the focus and the keys. By default it does. */
  setFocusable(focusable: boolean): void {
    this.focusable = focusable;
    this.picker?.setFocusable(focusable);
  }

  /** Tells whether the focus moves to the picker as it opens, and back after a pick. By default it does. */
  getAllowAutoFocus(): boolean {
    return this.movesFocus;
  }

  /** See `getAllowAutoFocus`. */
  setAllowAutoFocus(allow: boolean): void {
    this.movesFocus = allow;
  }

  /** Tells whether the element that opened it closes it again. By default it does. */
  getToggleMode(): boolean {
    return this.toggles;
  }

  /** See `getToggleMode`. */
  setToggleMode(toggle: boolean): void {
    this.toggles = toggle;
  }

  /** Tells whether the last pick is still selected when it opens again. By default not. */
  getRememberSelection(): boolean {
    return this.remembers!;
  }

  /** See `getRememberSelection`. */
  setRememberSelection(remember: boolean): void {
    this.remembers = remember;
  }

  /** Has elements that are attached from now on open it as the mouse comes over them. */
  setShowOnHover(onHover: boolean): void {
    this.opensOnHover = onHover;
  }

  /** Sets the popup's corner that meets the element. By default it is the top start. */
  setPinnedCorner(corner: Corner): void {
    this.ownCorner = corner;
    this.popup?.setPinnedCorner(corner);
  }

  /** Sets the element's corner that the popup meets. By default it is the bottom start. */
  setPopupCorner(corner: Corner): void {
    this.openerCorner = corner;
  }

  /** Does nothing. Give the constructor a picker with the colours. */
  addColors(colors: string[] | null): void {}

  /** Does nothing. */
  clearColors(): void {}

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.popup?.dispose();
    this.picker = this.popup = this.opener = null;
  }

  private fill(): void {
    const picker = (this.picker ||= ColorPicker.createSimpleColorGrid(this.getDomHelper()));
    picker.setFocusable(this.focusable);
    this.addChild(picker, true);
    this.getHandler()
      .listen(picker, PickerEvent.CHANGE, this.onPick)
      .listen(this.getElement(), DomEvent.KEYDOWN, this.onPopupKey);
    this.isFilled = true;
  }

  private open(event: BrowserEvent): void {
    if (!this.isFilled) this.fill();
    const popup = this.popup!;
    const opener = event.currentTarget as Element;
    if (this.toggles && opener == this.opener && popup.isOrWasRecentlyVisible()) {
      popup.setVisible(false);
      return;
    }
    this.opener = opener;
    popup.setPosition(new AnchoredPosition(opener, this.openerCorner));
    if (!this.remembers) this.picker!.setSelectedIndex(-1);
    popup.setVisible(true);
    if (this.movesFocus) this.picker!.focus();
  }

  private close(): void {
    this.popup!.setVisible(false);
    if (this.movesFocus) (this.opener as HTMLElement).focus();
  }

  private onPick(event: GoogEvent): void {
    if (this.picker!.getSelectedIndex() < 0) event.stopPropagation();
    else this.close();
  }

  private onOpenerKey(event: BrowserEvent): void {
    const isPress = event.keyCode == KeyCodes.ENTER || event.keyCode == KeyCodes.SPACE;
    if (!isPress || (event.target as Element).matches(FIELDS)) return;
    event.preventDefault();
    this.open(event);
  }

  private onPopupKey(event: BrowserEvent): void {
    if (consumeIf(event.keyCode == KeyCodes.ESC, event)) this.close();
  }
}
