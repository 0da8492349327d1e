/**
 * @fileoverview A calendar to choose a day from.
 * @provide goog.ui.DatePicker = DatePicker
 * @provide goog.ui.DatePicker.Events
 * @provide goog.ui.DatePickerEvent = DatePickerEvent
 */

import {getCssName} from '../../base/base.js';
import {Date as GoogDate, type DateLike} from '../date/date.js';
import {DateRange} from '../date/daterange.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {KeyCodes} from '../events/keycodes.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import {DateTimeFormat, Format} from '../i18n/datetimeformat.js';
import {DateTimePatterns} from '../i18n/datetimepatterns.js';
import {DateTimeSymbols, type DateTimeSymbolsType} from '../i18n/datetimesymbols.js';
import {setElementShown} from '../style/style.js';
import {dayNumber, firstDayShown, monthNumber, movedByKey, shifted} from './_calendar-days.js';
import {DatePickerEvent, Events} from './_calendar-events.js';
import {openMenu} from './_calendar-menu.js';
import {CalendarTable, DAYS, indexAt, writeText} from './_calendar-table.js';
import {Component} from './component.js';
import type {DatePickerRenderer} from './datepickerrenderer.js';
import {DefaultDatePickerRenderer} from './defaultdatepickerrenderer.js';

export {DatePickerEvent, Events};

/** How many years the menu offers on each side of the one that shows. */
const YEARS_AROUND = 5;

/**
 * Shows a month. The arrow keys, Page Up and Page Down move the chosen day, Home chooses today and
 * Delete none. Weekdays are numbered from Monday as 0.
 */
export class DatePicker extends Component {
  /** The element that holds the weeks. */
  tableBody_: Element | null = null;
  private readonly symbols: DateTimeSymbolsType;
  private readonly renderer: DatePickerRenderer;
  private readonly formats: {[pattern: string]: DateTimeFormat} = {};
  private readonly yearPattern: string = DateTimePatterns.YEAR_FULL || 'y';
  private readonly monthPattern: string = DateTimePatterns.YEAR_MONTH_FULL || 'MMMM y';
  private chosen: GoogDate | null;
  /** The first day of the month that shows. */
  private readonly month: GoogDate;
  private range: DateRange = DateRange.allTime();
  private weekdayNames: string[];
  private readonly weekdayClasses: string[] = ['', '', '', '', '', '', ''];
  private classOf: ((day: GoogDate) => string | null | undefined) | null = null;
  private hasSixWeeks: boolean = true;
  private padsEnd: boolean = true;
  private showsOtherMonths: boolean = true;
  private showsWeekNumbers: boolean = true;
  private showsWeekdays: boolean = true;
  private showsToday: boolean = true;
  private allowsNone: boolean = true;
  private isSimple: boolean = false;
  private hasTwoDigits: boolean = false;
  private table: CalendarTable | null = null;
  private days: GoogDate[] = [];
  private chosenCell: HTMLElement | null = null;
  private rowCount: number = 0;
  private keys: KeyHandler | null = null;
  private closeMenu: (() => void) | null = null;

  /**
   * @param date The chosen day: today by default.
   * @param symbols A locale's `DateTimeSymbols`.
   */
  constructor(
    date?: DateLike | null,
    symbols?: object | null,
    domHelper?: DomHelper | null,
    renderer?: DatePickerRenderer | null,
  ) {
    super(domHelper);
    const locale = (this.symbols = (symbols || DateTimeSymbols) as DateTimeSymbolsType);
    const base = this.getBaseCssClass();
    this.renderer = renderer || new DefaultDatePickerRenderer(base, this.getDomHelper());
    this.weekdayNames = locale.STANDALONESHORTWEEKDAYS;
    this.weekdayClasses[locale.WEEKENDRANGE[0]] = getCssName(base, 'wkend-start');
    this.weekdayClasses[locale.WEEKENDRANGE[1]] = getCssName(base, 'wkend-end');
    const chosen = (this.chosen = new GoogDate(date));
    this.month = shifted(chosen, 0, 1 - chosen.getDate());
    // A date that is not told its weeks would follow a later change of the global locale.
    [chosen, this.month].forEach((day) => {
      day.setFirstDayOfWeek(locale.FIRSTDAYOFWEEK);
      day.setFirstWeekCutOffDay(locale.FIRSTWEEKCUTOFFDAY);
    });
  }

  /** What every class name starts with. */
  getBaseCssClass(): string {
    return getCssName('goog-date-picker');
  }

  /** A copy of the chosen day, or null. */
  getDate(): GoogDate | null {
    return this.chosen && this.chosen.clone();
  }

  /** Chooses a day and shows its month, or with null chooses none. */
  setDate(date: DateLike | null): void {
    this.choose(date, true);
  }

  /** Chooses today, if the user may. */
  selectToday(): void {
    const today = new GoogDate();
    if (this.range.contains(today)) this.setDate(today);
  }

  /** Chooses no day, if the user may. */
  selectNone(): void {
    if (this.allowsNone) this.setDate(null);
  }

  /** The first day of the month that shows. */
  getActiveMonth(): GoogDate {
    return this.month.clone();
  }

  /** The day in a week and a column, or null. */
  getDateAt(row: number, column: number): GoogDate | null {
    const day = this.days[indexAt(row, column)];
    return day ? day.clone() : null;
  }

  /** Shows the month before. */
  previousMonth(): void {
    this.page(-1);
  }

  /** Shows the month after. */
  nextMonth(): void {
    this.page(1);
  }

  /** Shows this month of the year before. */
  previousYear(): void {
    this.page(-12);
  }

  /** Shows this month of the year after. */
  nextYear(): void {
    this.page(12);
  }

  /** The days that the user may choose. */
  getUserSelectableDateRange(): DateRange {
    return this.range;
  }

  /** Sets the days that the user may choose. The calendar shows it when it is next drawn. */
  setUserSelectableDateRange(range: DateRange): void {
    this.range = range;
  }

  /** Sets a function that gives a day's further classes, from when the calendar is next drawn. */
  setDecorator(classOf: ((day: GoogDate) => string | null | undefined) | null): void {
    this.classOf = classOf;
  }

  /** The weekday of the first column. */
  getFirstWeekday(): number {
    return this.month.getFirstDayOfWeek();
  }

  /** Sets the weekday of the first column. */
  setFirstWeekday(weekday: number): void {
    this.month.setFirstDayOfWeek(weekday);
    this.drawWeekdays();
    this.drawDays();
  }

  /** The class of a weekday's cells. */
  getWeekdayClass(weekday: number): string {
    return this.weekdayClasses[weekday];
  }

  /** Sets the class of a weekday's cells. */
  setWeekdayClass(weekday: number, className: string): void {
    this.weekdayClasses[weekday] = className;
    this.drawDays();
  }

  /** Tells whether six weeks always show. */
  getShowFixedNumWeeks(): boolean {
    return this.hasSixWeeks;
  }

  /** Sets whether six weeks always show, as they do by default. */
  setShowFixedNumWeeks(show: boolean): void {
    this.hasSixWeeks = show;
    this.drawDays();
  }

  /** Tells whether a spare week always goes after the month. */
  getExtraWeekAtEnd(): boolean {
    return this.padsEnd;
  }

  /** Sets whether a spare week always goes after the month, as it does by default. */
  setExtraWeekAtEnd(atEnd: boolean): void {
    this.padsEnd = atEnd;
    this.drawDays();
  }

  /** Tells whether the days of the neighbouring months show. */
  getShowOtherMonths(): boolean {
    return this.showsOtherMonths;
  }

  /** Sets whether the days of the neighbouring months show, as they do by default. */
  setShowOtherMonths(show: boolean): void {
    this.showsOtherMonths = show;
    this.drawDays();
  }

  /** Tells whether the weeks' numbers show. */
  getShowWeekNum(): boolean {
    return this.showsWeekNumbers;
  }

  /** Sets whether the weeks' numbers show, as they do by default. */
  setShowWeekNum(show: boolean): void {
    this.showsWeekNumbers = show;
    this.drawNavigation();
    this.drawButtons();
    this.drawDays();
  }

  /** Tells whether the weekdays' names show. */
  getShowWeekdayNames(): boolean {
    return this.showsWeekdays;
  }

  /** Sets whether the weekdays' names show, as they do by default. */
  setShowWeekdayNames(show: boolean): void {
    this.showsWeekdays = show;
    this.drawWeekdays();
    this.drawDays();
  }

  /** Sets whether weekdays have their shortest names. */
  setUseNarrowWeekdayNames(narrow: boolean): void {
    const locale = this.symbols;
    this.weekdayNames = narrow ? locale.STANDALONENARROWWEEKDAYS : locale.STANDALONESHORTWEEKDAYS;
    this.drawWeekdays();
  }

  /** Sets whether the top row has just one label between two arrows. */
  setUseSimpleNavigationMenu(simple: boolean): void {
    this.isSimple = simple;
    this.drawNavigation();
    this.drawDays();
  }

  /** Sets whether every day has two digits. */
  setLongDateFormat(long: boolean): void {
    this.hasTwoDigits = long;
    this.drawDays();
  }

  /** Tells whether the user may choose no day. */
  getAllowNone(): boolean {
    return this.allowsNone;
  }

  /** Sets whether the user may choose no day, as is the default. */
  setAllowNone(allow: boolean): void {
    this.allowsNone = allow;
    this.showButtons();
  }

  /** Tells whether the button for today shows. */
  getShowToday(): boolean {
    return this.showsToday;
  }

  /** Sets whether the button for today shows, as it does by default. */
  setShowToday(show: boolean): void {
    this.showsToday = show;
    this.showButtons();
  }

  /** @deprecated Use `isInDocument`. */
  isCreated(): boolean {
    return super.isInDocument();
  }

  /** @deprecated Use `decorate`. */
  create(element: Element | null): void {
    super.decorate(element);
  }

  /** Makes an element, and decorates it. */
  override createDom(): void {
    super.createDom();
    this.decorateInternal(this.getElement()!);
  }

  /** Starts taking clicks and keys. */
  override enterDocument(): void {
    super.enterDocument();
    this.keys = new KeyHandler(this.getElement());
    this.getHandler()
      .listen(this.tableBody_, 'click', this.onDayClick)
      .listen(this.table!.navigation, 'click', this.onButtonClick)
      .listen(this.table!.buttons, 'click', this.onButtonClick)
      .listen(this.keys, KeyEventType.KEY, this.onKey);
  }

  /** Also closes the menu of months or years. */
  override exitDocument(): void {
    super.exitDocument();
    this.closeMenu?.();
    this.keys?.dispose();
  }

  /** The cell in a week and a column, or null. */
  protected getDateElementAt(row: number, column: number): Element | null {
    return this.table?.days[indexAt(row, column)] || null;
  }

  /** Adds the calendar to the element. */
  protected override decorateInternal(element: Element | null): void {
    super.decorateInternal(element!);
    const base = this.getBaseCssClass();
    this.table = new CalendarTable(this.dom_, base);
    this.tableBody_ = this.table.grid;
    this.drawNavigation();
    this.drawButtons();
    this.drawWeekdays();
    classlist.add(element, base);
    element!.appendChild(this.table.element);
    (element as HTMLElement).tabIndex = 0;
    this.drawDays();
  }

  /** Lets go of the elements. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.table = this.tableBody_ = this.chosenCell = null;
  }

  private print(pattern: string, day: GoogDate): string {
    return (this.formats[pattern] ||= new DateTimeFormat(pattern, this.symbols, true)).format(day);
  }

  /** The renderer's element that has a class, or null. */
  private part(className: string): HTMLElement | null {
    const {navigation, buttons} = this.table!;
    return (dom.getElementByClass(className, navigation) ||
      dom.getElementByClass(className, buttons)) as HTMLElement | null;
  }

  private announce(type: Events, date: GoogDate | null): void {
    this.dispatchEvent(new DatePickerEvent(type, this, date));
  }

  private choose(date: DateLike | null, isFinal: boolean): void {
    const oldDay = this.chosen && dayNumber(this.chosen);
    const oldMonth = monthNumber(this.month);
    const day = (this.chosen = date && new GoogDate(date));
    if (day) this.month.set(shifted(day, 0, 1 - day.getDate()));
    const hasPaged = monthNumber(this.month) !== oldMonth;
    this.drawDays();
    if (isFinal) this.announce(Events.SELECT, day);
    if (oldDay != (day && dayNumber(day))) this.announce(Events.CHANGE, this.chosen);
    if (hasPaged) this.announce(Events.CHANGE_ACTIVE_MONTH, this.getActiveMonth());
  }

  private page(months: number): void {
    if (!months) return;
    this.month.set(shifted(this.month, months, 0));
    this.drawDays();
    this.announce(Events.CHANGE_ACTIVE_MONTH, this.getActiveMonth());
  }

  private drawNavigation(): void {
    const row = this.table?.navigation;
    if (!row) return;
    this.closeMenu?.();
    dom.removeChildren(row);
    const pattern = this.symbols.DATEFORMATS[Format.FULL_DATE].toLowerCase();
    this.renderer.renderNavigationRow(row, this.isSimple, this.showsWeekNumbers, pattern);
    for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling)
      if (!cell.hasAttribute('role')) cell.setAttribute('role', 'cell');
    if (!this.isSimple) return;
    // Page Up and Page Down stand in for these.
    const base = this.getBaseCssClass();
    [getCssName(base, 'previousMonth'), getCssName(base, 'nextMonth')].forEach((name) => {
      const arrow = this.part(name);
      if (arrow) dom.setProperties(arrow, {'aria-hidden': true, 'tabIndex': -1});
    });
  }

  private drawButtons(): void {
    const row = this.table?.buttons;
    if (!row) return;
    dom.removeChildren(row);
    this.renderer.renderFooterRow(row, this.showsWeekNumbers);
    this.showButtons();
  }

  private showButtons(): void {
    if (!this.table) return;
    const base = this.getBaseCssClass();
    const show = (part: Element | null, isShown: boolean) => part && setElementShown(part, isShown);
    show(this.part(getCssName(base, 'today-btn')), this.showsToday);
    show(this.part(getCssName(base, 'none-btn')), this.allowsNone);
    show(this.table.foot, this.showsToday || this.allowsNone);
  }

  private drawWeekdays(): void {
    if (!this.table) return;
    setElementShown(this.table.weekdayRow, this.showsWeekdays);
    // The locale's names start on Sunday.
    const first = this.month.getFirstDayOfWeek() + DAYS + 1;
    if (this.showsWeekdays)
      this.table.weekdays.forEach((cell, at) =>
        writeText(cell, this.weekdayNames[(first + at) % DAYS]),
      );
  }

  private drawDays(): void {
    const table = this.table;
    const month = this.month;
    if (!table) return;
    const base = this.getBaseCssClass();
    const label = (className: string, text: string) =>
      writeText(dom.getElementByClass(className, table.navigation), text);
    if (this.isSimple) {
      label(getCssName(base, 'monthyear'), this.print(this.monthPattern, month));
    } else {
      label(getCssName(base, 'month'), this.symbols.STANDALONEMONTHS[month.getMonth()]);
      label(getCssName(base, 'year'), this.print(this.yearPattern, month));
    }

    const first = firstDayShown(month, this.hasSixWeeks && !this.padsEnd);
    this.days = table.days.map((_cell, at) => shifted(month, 0, first + at));
    this.chosenCell?.removeAttribute('aria-selected');
    this.chosenCell = null;
    this.drawCells(table.days, base);

    let rowCount = this.showsWeekdays ? 1 : 0;
    table.weekNumbers.forEach((cell, week) => {
      const day = this.days[week * DAYS];
      writeText(cell, this.showsWeekNumbers ? this.print('w', day) : '');
      cell.className = this.showsWeekNumbers ? getCssName(base, 'week') : '';
      // Every month has four weeks.
      const isShown = week < 4 || this.hasSixWeeks || day.getMonth() === month.getMonth();
      if (week >= 4) setElementShown(cell.parentElement, isShown);
      if (isShown) rowCount++;
    });
    const hasGrown = rowCount > this.rowCount;
    this.rowCount = rowCount;
    if (hasGrown) this.dispatchEvent(Events.GRID_SIZE_INCREASE);
  }

  private drawCells(cells: HTMLElement[], base: string): void {
    const today = dayNumber(new GoogDate());
    const chosen = this.chosen && dayNumber(this.chosen);
    const firstWeekday = this.month.getFirstDayOfWeek() + DAYS;
    const dayClass = getCssName(base, 'date');
    const otherMonthClass = getCssName(base, 'other-month');
    this.days.forEach((day, at) => {
      const cell = cells[at];
      const isOwn = day.getMonth() === this.month.getMonth();
      const isShown = isOwn || this.showsOtherMonths;
      let classes = dayClass;
      const add = (name: string | null | undefined) => name && (classes += ` ${name}`);
      if (!this.range.contains(day)) add(getCssName(base, 'unavailable-date'));
      if (isShown) {
        const number = dayNumber(day);
        if (!isOwn) add(otherMonthClass);
        add(this.weekdayClasses[(firstWeekday + at) % DAYS]);
        if (number === today) add(getCssName(base, 'today'));
        if (number === chosen) {
          add(getCssName(base, 'selected'));
          (this.chosenCell = cell).setAttribute('aria-selected', 'true');
        }
        add(this.classOf?.(day));
      }
      if (cell.className !== classes) cell.className = classes;
      cell.setAttribute('aria-label', this.print('d MMM', day));
      writeText(cell, isShown ? this.print(this.hasTwoDigits ? 'dd' : 'd', day) : '');
    });
  }

  private onDayClick({target}: BrowserEvent): void {
    const day = this.days[this.table!.days.indexOf(target as HTMLElement)];
    const isShown = day && (this.showsOtherMonths || day.getMonth() === this.month.getMonth());
    if (isShown && this.range.contains(day)) this.setDate(day.clone());
  }

  private onButtonClick(event: BrowserEvent): void {
    const base = this.getBaseCssClass();
    let button: HTMLElement | null;
    const hits = (className: string) => (button = this.part(className))?.contains(event.target);
    let act;
    if (hits(getCssName(base, 'previousMonth'))) act = this.previousMonth;
    else if (hits(getCssName(base, 'nextMonth'))) act = this.nextMonth;
    else if (hits(getCssName(base, 'previousYear'))) act = this.previousYear;
    else if (hits(getCssName(base, 'nextYear'))) act = this.nextYear;
    else if (hits(getCssName(base, 'today-btn'))) act = this.selectToday;
    else if (hits(getCssName(base, 'none-btn'))) act = this.selectNone;
    else if (hits(getCssName(base, 'month'))) act = () => this.offer(event, button!, false);
    else if (hits(getCssName(base, 'year'))) act = () => this.offer(event, button!, true);
    else return;
    // A button would submit its form.
    event.preventDefault();
    (act as Function).call(this, event);
  }

  /** Opens the menu of months, or of years. */
  private offer(click: BrowserEvent, button: HTMLElement, isYears: boolean): void {
    // A click that reached the document would close it again.
    click.stopPropagation();
    const base = this.getBaseCssClass();
    const current = isYears ? YEARS_AROUND : this.month.getMonth();
    const labels = isYears ? [] : this.symbols.STANDALONEMONTHS.slice(0, 12);
    for (let years = -YEARS_AROUND; isYears && years <= YEARS_AROUND; years++)
      labels.push(this.print(this.yearPattern, shifted(this.month, 12 * years, 0)));
    const host = (this.part(getCssName(base, 'month')) || button).parentNode!;
    this.closeMenu?.();
    this.closeMenu = openMenu(
      {helper: this.dom_, stem: base, button, host},
      labels,
      current,
      (index) => this.page(isYears ? 12 * (index - current) : index - this.month.getMonth()),
    );
  }

  private onKey(event: BrowserEvent): void {
    const key = event.keyCode;
    if (key === KeyCodes.ENTER || key === KeyCodes.SPACE) {
      // These keys press a button that has the focus.
      if ((event.target as Element).tagName === 'BUTTON') return;
      event.preventDefault();
      this.choose(this.chosen, true);
      return;
    }
    const isMove = key >= KeyCodes.PAGE_UP && key <= KeyCodes.DOWN && key !== KeyCodes.END;
    if (!isMove && key !== KeyCodes.DELETE) return;
    event.preventDefault();
    if (key === KeyCodes.HOME) this.selectToday();
    else if (key === KeyCodes.DELETE) this.selectNone();
    if ((this.chosen || key !== KeyCodes.DELETE) && this.moveBy(key)) this.chosenCell?.focus();
  }

  /** Moves the chosen day as a key says and shows it, or starts at the first of the month. False if the user may not. */
  private moveBy(key: number): boolean {
    const isAcross = key === KeyCodes.LEFT || key === KeyCodes.RIGHT;
    const isMirrored = isAcross && this.isRightToLeft();
    const day = this.chosen ? movedByKey(this.chosen, key, isMirrored) : this.month;
    const isAllowed = this.range.contains(day);
    if (isAllowed) this.choose(day, false);
    return isAllowed;
  }
}
