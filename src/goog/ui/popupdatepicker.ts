/**
 * @fileoverview A calendar that opens at an element.
 * @provide goog.ui.PopupDatePicker = PopupDatePicker
 */

import {getCssName} from '../../base/base.js';
import type {Date as GoogDate} from '../date/date.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {KeyCodes} from '../events/keycodes.js';
import {AnchoredViewportPosition} from '../positioning/anchoredviewportposition.js';
import {Corner} from '../positioning/positioning.js';
import {setElementShown} from '../style/style.js';
import {Component} from './component.js';
import {DatePicker, Events} from './datepicker.js';
import {Popup} from './popup.js';
import {EventType as PopupEventType} from './popupbase.js';

const OPENING_EVENTS = ['mousedown', 'click', 'keydown'];

/** Passes on its picker's `CHANGE` and `SELECT`, and closes on the latter. */
export class PopupDatePicker extends Component {
  private picker: DatePicker;
  private popup: Popup | null = null;
  private opener: HTMLElement | null = null;
  private movesFocus: boolean = true;
  private staysInViewport: boolean = false;
  /** While it opens, the picker's events are the program's doing and not the user's. */
  private isOpening: boolean = false;
  private wasOpenedByKey: boolean = false;

  constructor(datePicker?: DatePicker | null, domHelper?: DomHelper | null) {
    super(domHelper);
    this.picker = datePicker || new DatePicker();
  }

  /** The calendar. */
  getDatePicker(): DatePicker {
    return this.picker;
  }

  /** The popup, or null until there is an element. */
  getPopup(): Popup | null {
    return this.popup;
  }

  /** The chosen day, or null. */
  getDate(): GoogDate | null {
    return this.picker.getDate();
  }

  /** Chooses a day, or none. */
  setDate(date: GoogDate | null): void {
    this.picker.setDate(date);
  }

  /** The element at which it last opened, or null. */
  getLastTarget(): Element | null {
    return this.opener;
  }

  /** Tells whether it is open. */
  isVisible(): boolean {
    return !!this.popup && this.popup.isVisible();
  }

  /** Tells whether the focus moves into the calendar, and back. */
  getAllowAutoFocus(): boolean {
    return this.movesFocus;
  }

  /** Sets whether the focus moves into the calendar, and back, as it does by default. */
  setAllowAutoFocus(allow: boolean): void {
    this.movesFocus = allow;
  }

  /** Tells whether it is placed again when the calendar gains a week. */
  getKeepAllWeeksInViewport(): boolean {
    return this.staysInViewport;
  }

  /** Sets whether it is placed again when the calendar gains a week. */
  setKeepAllWeeksInViewport(keep: boolean): void {
    this.staysInViewport = keep;
  }

  /** Has it open when the element is pressed, or gets Alt+Down. */
  attach(element: Element | null): void {
    this.getHandler().listen(element, OPENING_EVENTS, this.onOpenerEvent);
  }

  /** Undoes `attach`. */
  detach(element: Element | null): void {
    this.getHandler().unlisten(element, OPENING_EVENTS, this.onOpenerEvent);
  }

  /** Opens under an element, with no day chosen unless `keepDate`. A listener to `SHOW` may choose one. */
  showPopup(element: Element | null, keepDate?: boolean): void {
    this.opener = element as HTMLElement | null;
    this.wasOpenedByKey = false;
    this.popup!.setPosition(new AnchoredViewportPosition(element, Corner.BOTTOM_START, true));
    this.isOpening = true;
    try {
      if (!keepDate) this.picker.setDate(null);
      this.dispatchEvent(PopupEventType.SHOW);
      this.popup!.setVisible(true);
      if (this.movesFocus) (this.getElement() as HTMLElement).focus();
    } finally {
      this.isOpening = false;
    }
  }

  /** Closes it. */
  hidePopup(): void {
    this.popup!.setVisible(false);
    if (this.movesFocus || this.wasOpenedByKey) this.opener?.focus();
    this.wasOpenedByKey = false;
  }

  /** It decorates nothing. */
  override canDecorate(element: Element): boolean {
    return false;
  }

  /** Makes the popup's element. */
  override createDom(): void {
    super.createDom();
    const element = this.getElement()!;
    element.className = getCssName('goog-popupdatepicker');
    this.popup = new Popup(element);
    this.popup.setParentEventTarget(this);
  }

  /** Puts the calendar in the hidden popup, unless it is in the document already. */
  override enterDocument(): void {
    super.enterDocument();
    const element = this.getElement() as HTMLElement;
    if (!this.picker.isInDocument()) {
      element.style.visibility = 'hidden';
      setElementShown(element, false);
      this.picker.decorate(element);
    }
    this.getHandler()
      .listen(
        this.picker,
        [Events.CHANGE, Events.SELECT, Events.GRID_SIZE_INCREASE],
        this.onPickerEvent,
      )
      .listen(element, 'keydown', (event: BrowserEvent) => {
        if (this.wasOpenedByKey && event.keyCode === KeyCodes.ESC) this.hidePopup();
      });
  }

  /** Also disposes of the calendar. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.popup?.dispose();
    this.picker.dispose();
    this.popup = this.opener = this.picker = null!;
  }

  private onOpenerEvent(event: BrowserEvent): void {
    const isByKey = event.type !== 'mousedown';
    if (isByKey) {
      // A click with no presses is what Enter or Space makes on a button.
      const native = event.getBrowserEvent() as MouseEvent;
      if (event.type === 'click') {
        if (!native.isTrusted || native.detail || this.isVisible()) return;
      } else if (event.altKey && event.keyCode === KeyCodes.DOWN) {
        event.preventDefault();
      } else {
        return;
      }
    }
    this.showPopup(event.currentTarget as Element);
    this.wasOpenedByKey = isByKey;
    if (isByKey) (this.getElement() as HTMLElement).focus();
  }

  private onPickerEvent(event: GoogEvent): void {
    if (this.isOpening) return;
    if (event.type === Events.GRID_SIZE_INCREASE) {
      if (this.staysInViewport && this.opener) this.popup!.reposition();
      return;
    }
    if (event.type === Events.SELECT) this.hidePopup();
    this.dispatchEvent(event);
  }
}
