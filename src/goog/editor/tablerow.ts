/**
 * @fileoverview A row of a table.
 * @provide goog.editor.TableRow = TableRow
 */

import type {TableCell} from './tablecell.js';

/** One line of a `Table`'s grid. */
export class TableRow {
  element: Element;
  index: number;
  /** The cell that covers each column. One that spans several is there several times. */
  columns: TableCell[] = [];

  constructor(element: Element, index: number) {
    this.element = element;
    this.index = index;
  }
}
