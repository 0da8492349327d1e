/**
 * @fileoverview The usual top and bottom rows of a `DatePicker`.
 * @provide goog.ui.DefaultDatePickerRenderer = DefaultDatePickerRenderer
 */

import {getCssName, getMsg} from '../../base/base.js';
import {type DomHelper, getDomHelper} from '../dom/dom.js';
import type {DatePickerRenderer} from './datepickerrenderer.js';

const BACK = '\u00ab';
const FORWARD = '\u00bb';

/** Arrows round the month and the year at the top, and "Today" and "None" at the bottom. */
export class DefaultDatePickerRenderer implements DatePickerRenderer {
  private readonly baseClass: string;
  private readonly helper: DomHelper;

  constructor(baseCssClass: string, domHelper?: DomHelper | null) {
    this.baseClass = baseCssClass;
    this.helper = domHelper || getDomHelper();
  }

  /** The helper that makes the elements. */
  getDomHelper(): DomHelper {
    return this.helper;
  }

  /** What every class name starts with. */
  getBaseCssClass(): string {
    return this.baseClass;
  }

  /** Fills the top row, with the year first where the locale writes it so. */
  renderNavigationRow(
    row: Element,
    isSimple: boolean,
    showWeekNum: boolean,
    fullDateFormat: string,
  ): void {
    const base = this.getBaseCssClass();
    const previous = this.button(BACK, getCssName(base, 'previousMonth'));
    const next = this.button(FORWARD, getCssName(base, 'nextMonth'));
    if (isSimple) {
      this.addCell(row, showWeekNum ? 1 : 2, [previous]);
      this.addCell(row, showWeekNum ? 6 : 5, [], getCssName(base, 'monthyear'));
      this.addCell(row, 0, [next]);
      return;
    }
    const month = this.addCell(row, 5, [
      previous,
      this.button('', getCssName(base, 'month')),
      next,
    ]);
    this.addCell(row, 3, [
      this.button(BACK, getCssName(base, 'previousYear')),
      this.button('', getCssName(base, 'year')),
      this.button(FORWARD, getCssName(base, 'nextYear')),
    ]);
    if (fullDateFormat.indexOf('y') < fullDateFormat.indexOf('m')) row.appendChild(month);
  }

  /** Fills the bottom row. */
  renderFooterRow(row: Element, showWeekNum: boolean): void {
    /** @desc A button under a calendar, which chooses the current day. */
    const MSG_DATEPICKER_TODAY_BUTTON_LABEL = getMsg('Today');
    /** @desc A button under a calendar, which leaves no day chosen. */
    const MSG_DATEPICKER_NONE = getMsg('None');
    const base = this.getBaseCssClass();
    const today = this.button(MSG_DATEPICKER_TODAY_BUTTON_LABEL, getCssName(base, 'today-btn'));
    const none = this.button(MSG_DATEPICKER_NONE, getCssName(base, 'none-btn'));
    this.addCell(row, showWeekNum ? 2 : 3, [today], getCssName(base, 'today-cont'));
    this.addCell(row, showWeekNum ? 4 : 3, []);
    this.addCell(row, 2, [none], getCssName(base, 'none-cont'));
  }

  private addCell(row: Element, span: number, buttons: Element[], className?: string): Element {
    const cell = this.getDomHelper().createDom('TD', className, buttons) as HTMLTableCellElement;
    if (span) cell.colSpan = span;
    row.appendChild(cell);
    return cell;
  }

  private button(label: string, className: string): Element {
    const classes = [getCssName(this.getBaseCssClass(), 'btn'), className];
    return this.getDomHelper().createDom('BUTTON', classes, label);
  }
}
