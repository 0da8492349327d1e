/**
 * @fileoverview A text field for a date, with a calendar.
 * @provide goog.ui.InputDatePicker = InputDatePicker
 */

import {type Date as GoogDate, type DateLike, DateTime} from '../date/date.js';
import {type DomHelper, removeNode} from '../dom/dom.js';
import type {ParseOptions} from '../i18n/datetimeparse.js';
import type {LabelledField} from './_labelled.js';
import {Component} from './component.js';
import {type DatePicker, type DatePickerEvent, Events} from './datepicker.js';
import {EventType as PopupEventType} from './popupbase.js';
import {PopupDatePicker} from './popupdatepicker.js';

/** Writes dates, as a `DateTimeFormat` does. */
export interface DateFormatter {
  /** The text of a date. */
  format(date: DateLike): string;
}

/** Reads dates, as a `DateTimeParse` does. */
export interface DateParser {
  /** Sets `date` from `text`, and gives the number of characters read. */
  parse(text: string, date: DateLike, options?: ParseOptions): number;
}

/** Keeps a field's text and a `PopupDatePicker` in step. The text is what counts. */
export class InputDatePicker extends Component {
  private readonly formatter: DateFormatter;
  private readonly parser: DateParser;
  private calendar: PopupDatePicker;
  private host: Element | null = null;

  constructor(
    formatter: DateFormatter,
    parser: DateParser,
    datePicker?: DatePicker | null,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.formatter = formatter;
    this.parser = parser;
    this.calendar = new PopupDatePicker(datePicker, domHelper);
    this.addChild(this.calendar);
    this.calendar.setAllowAutoFocus(false);
  }

  /** The calendar. */
  getDatePicker(): DatePicker {
    return this.calendar.getDatePicker();
  }

  /** The calendar's popup. */
  getPopupDatePicker(): PopupDatePicker {
    return this.calendar;
  }

  /** Sets, before it is rendered, where the popup's element goes: in the body by default. */
  setPopupParentElement(element: Element | null): void {
    this.host = element;
  }

  /** The date that the text names, or null. The calendar is brought up to date. */
  getDate(): DateTime | null {
    const typed = this.readDate();
    const chosen = this.calendar.getDate();
    if (!typed || !chosen) this.calendar.setDate(null);
    else if (!typed.equals(chosen)) this.calendar.setDate(typed);
    return typed;
  }

  /** Chooses a day, or none. */
  setDate(date: GoogDate | null): void {
    this.calendar.setDate(date);
  }

  /** The field's text. */
  getInputValue(): string {
    const field = this.getElement() as LabelledField;
    return field.labelInput_ ? field.labelInput_.getValue() : field.value;
  }

  /** Sets the field's text. */
  setInputValue(value: string): void {
    const field = this.getElement() as LabelledField;
    if (field.labelInput_) field.labelInput_.setValue(value);
    else field.value = value;
  }

  /** Opens the calendar under an element. */
  showForElement(element: Element | null): void {
    this.calendar.showPopup(element);
  }

  /** Closes the calendar. */
  hidePopup(): void {
    this.calendar.hidePopup();
  }

  /** Makes a text field. */
  override createDom(): void {
    this.setElementInternal(this.getDomHelper().createDom('INPUT', {'type': 'text'}));
    this.calendar.createDom();
  }

  /** Adds the popup, and chooses the day that the text names. */
  override enterDocument(): void {
    const calendar = this.calendar;
    (this.host || this.getDomHelper().getDocument().body).appendChild(calendar.getElement()!);
    super.enterDocument();
    calendar.attach(this.getElement());
    calendar.setDate(this.readDate());
    this.getHandler()
      .listen(calendar, Events.CHANGE, (event: DatePickerEvent) => this.writeDate(event.date))
      .listen(calendar, PopupEventType.SHOW, () => {
        const typed = this.readDate();
        this.setDate(typed);
        if (typed) this.writeDate(this.getDatePicker().getDate());
      });
  }

  /** Removes the popup. */
  override exitDocument(): void {
    super.exitDocument();
    this.calendar.detach(this.getElement());
    this.calendar.exitDocument();
    removeNode(this.calendar.getElement());
  }

  /** Takes a text field. */
  protected override decorateInternal(element: Element | null): void {
    super.decorateInternal(element!);
    this.calendar.createDom();
  }

  /** Also disposes of the calendar. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.calendar.dispose();
    this.calendar = this.host = null!;
  }

  private readDate(): DateTime | null {
    const text = this.getInputValue().trim();
    const date = new DateTime();
    return text && this.parser.parse(text, date, {validate: true}) > 0 ? date : null;
  }

  private writeDate(date: GoogDate | null): void {
    this.setInputValue(date ? this.formatter.format(date) : '');
  }
}
