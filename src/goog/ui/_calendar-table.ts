/** @fileoverview The table of a `DatePicker`, which knows nothing of dates. */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import {IdGenerator} from './idgenerator.js';

export const WEEKS = 6;
export const DAYS = 7;

/** The index of a cell among the days, or -1. */
export function indexAt(row: number, column: number): number {
  return row >= 0 && row < WEEKS && column >= 0 && column < DAYS ? +row * DAYS + +column : -1;
}

/** Like setting `textContent`, but keeps the text node, which makes paging much quicker. */
export function writeText(element: Element | null, text: string): void {
  const node = element?.firstChild;
  if (text && node?.nodeType === Node.TEXT_NODE && !node.nextSibling) node.nodeValue = text;
  else if (element) element.textContent = text;
}

/** A row for navigation, one of weekdays, six weeks that start with their number, and a row of buttons. */
export class CalendarTable {
  readonly element: Element;
  readonly navigation: Element;
  readonly grid: Element;
  readonly foot: Element;
  readonly buttons: Element;
  readonly weekdayRow: Element;
  readonly weekdays: Element[] = [];
  readonly weekNumbers: Element[] = [];
  /** Week by week. */
  readonly days: HTMLElement[] = [];

  constructor(helper: DomHelper, base: string) {
    const make = (tag: string, role: string, className: string, children?: Element[]) => {
      const made = helper.createDom(tag, className, children) as HTMLElement;
      if (role) made.setAttribute('role', role);
      return made;
    };
    const {weekdays, weekNumbers, days} = this;
    while (weekdays.length < DAYS)
      weekdays.push(make('TH', 'columnheader', getCssName(base, 'wday')));
    this.weekdayRow = make(
      'TR',
      'row',
      '',
      [make('TH', 'columnheader', '') as Element].concat(weekdays),
    );
    const grid = (this.grid = make('TBODY', 'grid', '', [this.weekdayRow]));
    grid.tabIndex = 0;
    while (weekNumbers.length < WEEKS) {
      const number = make('TH', 'rowheader', getCssName(base, 'week'));
      const row = grid.appendChild(make('TR', 'row', '', [number]));
      weekNumbers.push(number);
      for (let count = DAYS; count--;) {
        const day = make('TD', 'gridcell', '');
        day.tabIndex = -1;
        day.id = IdGenerator.getInstance().getNextUniqueId();
        row.appendChild(day);
        days.push(day);
      }
    }
    this.navigation = make('TR', 'row', getCssName(base, 'head'));
    this.buttons = make('TR', '', getCssName(base, 'foot'));
    this.foot = make('TFOOT', '', '', [this.buttons]);
    // A row needs a table round it, and the real one is only for layout.
    const head = make('THEAD', 'table', '', [this.navigation]);
    this.element = make('TABLE', 'presentation', '', [head, grid, this.foot]);
    helper.setProperties(this.element, {'cellspacing': 0, 'cellpadding': 0});
  }
}
