/**
 * @fileoverview Sorts a table by the column whose heading is pressed.
 * @provide goog.ui.TableSorter = TableSorter
 * @provide goog.ui.TableSorter.EventType
 */

import {getCssName} from '../../base/base.js';
import {defaultCompare} from '../array/array.js';
import * as classlist from '../dom/classlist.js';
import {type DomHelper, getAncestorByTagNameAndClass, getTextContent} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {takePress} from './_press.js';
import {Component, Error as ComponentError} from './component.js';

/** The events of a sort that the user asks for. */
export enum EventType {
  /** A listener may veto it. */
  BEFORESORT = 'beforesort',
  SORT = 'sort',
}

type Compare = (a: any, b: any) => number;

const listOf = <T>(items: ArrayLike<T> | null): T[] => Array.prototype.slice.call(items);

function sortBody(body: HTMLTableSectionElement, column: number, compare: Compare): void {
  const sorted = body.ownerDocument.createDocumentFragment();
  listOf(body.rows)
    .map((row) => ({row, text: row.cells[column] ? getTextContent(row.cells[column]) : ''}))
    .sort((a, b) => compare(a.text, b.text) || 0)
    .forEach(({row}) => sorted.appendChild(row));
  body.appendChild(sorted);
}

/** Decorates a table that has a `<thead>`. Each body is sorted apart, by its cells' text. Ties keep their order. */
export class TableSorter extends Component {
  /** Orders text by code units. */
  static alphaSort: (a: any, b: any) => number = defaultCompare;

  private headingRow: number = 0;
  private heading: HTMLTableCellElement | null = null;
  private isReversed: boolean = false;
  private usualCompare: Compare = TableSorter.numericSort;
  private readonly compareByColumn: Compare[] = [];
  private madeFocusable: Element[] = [];

  constructor(domHelper?: DomHelper | null) {
    super(domHelper);
  }

  /** Marks a column that cannot be sorted. It throws if it is called. */
  static noSort(a: unknown, b: unknown): number {
    throw new Error('no sort');
  }

  /** Orders text by the number that it starts with. Text with none comes last. */
  static numericSort(a: unknown, b: unknown): number {
    const first = parseFloat(a as string);
    const second = parseFloat(b as string);
    return +isNaN(first) - +isNaN(second) || first - second || 0;
  }

  /** The opposite order. */
  static createReverseSort(compare: (a: any, b: any) => number): (a: any, b: any) => number {
    return (a, b) => -compare(a, b);
  }

  /** Sets, before `decorate`, which row of the `<thead>` has the headings: the first by default. */
  setSortableHeaderRowIndex(index: number): void {
    if (this.isInDocument()) throw new Error(ComponentError.ALREADY_RENDERED);
    this.headingRow = index;
  }

  /** The order of the columns that have none of their own: `numericSort` by default. */
  getDefaultSortFunction(): (a: any, b: any) => number {
    return this.usualCompare;
  }

  /** Sets the order of the columns that have none of their own. */
  setDefaultSortFunction(compare: (a: any, b: any) => number): void {
    this.usualCompare = compare;
  }

  /** A column's order. */
  getSortFunction(column: number): (a: any, b: any) => number {
    return this.compareByColumn[column] || this.usualCompare;
  }

  /** Sets a column's order. */
  setSortFunction(column: number, compare: (a: any, b: any) => number): void {
    this.compareByColumn[column] = compare;
  }

  /** The column that it was last sorted by, or -1. */
  getSortColumn(): number {
    return this.heading ? this.heading.cellIndex : -1;
  }

  /** Tells whether the last sort was reversed. */
  isSortReversed(): boolean {
    return this.isReversed;
  }

  /** Sorts by a column, and tells whether it could. It sends no event. */
  sort(column: number, reverse?: boolean): boolean {
    const compare = this.getSortFunction(column);
    if (compare === TableSorter.noSort) return false;
    this.markHeading(false);
    this.isReversed = !!reverse;
    listOf((this.getElement() as HTMLTableElement).tBodies).forEach((body) =>
      sortBody(body, column, reverse ? (a, b) => -compare(a, b) : compare),
    );
    this.heading = this.headings().cells[column];
    this.markHeading(true);
    return true;
  }

  /** Tells whether it is a table. */
  override canDecorate(element: Element | null): boolean {
    return element!.tagName === 'TABLE';
  }

  /** Starts taking clicks and keys on the headings. */
  override enterDocument(): void {
    super.enterDocument();
    const row = this.headings();
    this.getHandler().listen(row, ['click', 'keydown'], this.onHeadingEvent);
    // A heading that holds a link or a button can be reached already.
    this.madeFocusable = listOf<Element>(row.cells).filter(
      (cell) => cell.matches('th:not([tabindex])') && !cell.querySelector('a[href],button'),
    );
    this.madeFocusable.forEach((cell) => cell.setAttribute('tabindex', '0'));
  }

  /** Stops taking them. */
  override exitDocument(): void {
    super.exitDocument();
    this.madeFocusable.splice(0).forEach((cell) => cell.removeAttribute('tabindex'));
  }

  private headings(): HTMLTableRowElement {
    return (this.getElement() as HTMLTableElement).tHead!.rows[this.headingRow];
  }

  private markHeading(isOn: boolean): void {
    const heading = this.heading;
    if (!heading) return;
    const className = this.isReversed
      ? getCssName('goog-tablesorter-sorted-reverse')
      : getCssName('goog-tablesorter-sorted');
    classlist.enable(heading, className, isOn);
    if (isOn) heading.setAttribute('aria-sort', this.isReversed ? 'descending' : 'ascending');
    else heading.removeAttribute('aria-sort');
  }

  private onHeadingEvent(event: BrowserEvent): void {
    const heading = getAncestorByTagNameAndClass(event.target, 'TH') as HTMLTableCellElement | null;
    if (!heading || (event.type !== 'click' && !takePress(event, heading))) return;
    const reverse = heading === this.heading && !this.isReversed;
    if (this.dispatchEvent(EventType.BEFORESORT) && this.sort(heading.cellIndex, reverse))
      this.dispatchEvent(EventType.SORT);
  }
}
