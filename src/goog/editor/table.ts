/**
 * @fileoverview Edits a table by its rows and columns, whatever its cells span.
 * @provide goog.editor.Table = Table
 */

import * as dom from '../dom/dom.js';
import {DomHelper} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import * as log from '../log/log.js';
import {setStyle} from '../style/style.js';
import {TableCell} from './tablecell.js';
import {TableRow} from './tablerow.js';

const NARROWEST_CELL = 10;

/** The grid of a table's first body. Call `refresh` after changing the elements in another way. */
export class Table {
  /** The width of a new cell, in pixels. */
  static OPTIMUM_EMPTY_CELL_WIDTH: number = 60;
  /** The cells of a new table shrink to keep it within this many pixels. */
  static OPTIMUM_MAX_NEW_TABLE_WIDTH: number = 600;
  static DEFAULT_BORDER_COLOR: string = '#888';

  element: Element | null;
  rows: TableRow[] = [];
  private readonly helper: DomHelper;

  /** @param node The table, or anything in it. */
  constructor(node: Element | null) {
    this.element = dom.getAncestorByTagNameAndClass(node, 'TABLE');
    if (!this.element) throw new Error('A Table needs a node that is a table or lies in one.');
    this.helper = dom.getDomHelper(this.element);
    this.refresh();
  }

  /** The `td` and `th` children of a row. */
  static getChildCellElements(row: Element | null): Element[] {
    return childrenNamed(row!, /^T[DH]$/);
  }

  /**
   * Makes a table of empty cells, with borders.
   * @param style May have a `borderColor`, and a `borderWidth` in pixels.
   */
  static createDomTable(
    doc: Document | null,
    columns: number,
    rows: number,
    style?: object | null,
  ): Element {
    const {borderWidth = '1', borderColor = Table.DEFAULT_BORDER_COLOR} = (style || {}) as Borders;
    const table = new DomHelper(doc).createTable(rows, columns, true);
    const share = Table.OPTIMUM_MAX_NEW_TABLE_WIDTH / columns;
    const width = Math.max(NARROWEST_CELL, Math.min(share, Table.OPTIMUM_EMPTY_CELL_WIDTH));
    table.querySelectorAll('td').forEach((cell) => (cell.style.width = `${width}px`));
    setStyle(table, 'borderCollapse', 'collapse');
    setStyle(table, 'borderColor', borderColor);
    setStyle(table, 'borderWidth', `${borderWidth}px`);
    // Unlike the style, the attributes reach the cells too.
    table.setAttribute('border', `${borderWidth}`);
    table.setAttribute('bordercolor', borderColor);
    table.setAttribute('cellspacing', '0');
    return table;
  }

  /** Reads the grid from the elements again. */
  refresh(): void {
    const rows: TableRow[] = (this.rows = []);
    const body = childrenNamed(this.element!, /^TBODY$/)[0];
    const lines = body ? childrenNamed(body, /^TR$/) : [];
    lines.forEach((line, top) => {
      let left = 0;
      Table.getChildCellElements(line).forEach((element) => {
        while (rows[top]?.columns[left]) left++;
        const cell = new TableCell(element, top, left);
        while (rows.length <= cell.endRow) rows.push(new TableRow(lines[rows.length], rows.length));
        for (let y = top; y <= cell.endRow; y++)
          for (let x = left; x <= cell.endCol; x++) rows[y].columns[x] = cell;
      });
    });
  }

  /** Adds a row, by default at the end, and gives its element. Cells that it passes through grow. */
  insertRow(index?: number): Element {
    const at = index ?? this.rows.length;
    const model = this.rows[Math.max(at - 1, 0)];
    const line = this.helper.createElement('TR');
    model.columns.forEach((cell, x) => {
      if (!at || cell.endRow < at) line.appendChild(this.createEmptyTd());
      else if (x == cell.startCol) cell.setRowSpan(cell.rowSpan + 1);
    });
    if (at) dom.insertSiblingAfter(line, model.element);
    else dom.insertSiblingBefore(line, model.element);
    this.refresh();
    return line;
  }

  /** Adds a column, by default at the end, and gives the new cells. Those that it passes through grow. */
  insertColumn(index?: number): Element[] {
    const at = index ?? this.rows[0]?.columns.length ?? 0;
    const added: Element[] = [];
    this.rows.forEach(({columns}, y) => {
      const cell = columns[at];
      if (cell && cell.startCol < at) {
        if (y == cell.startRow) cell.setColSpan(cell.colSpan + 1);
        return;
      }
      const element = this.createEmptyTd() as HTMLElement;
      element.style.width = `${Table.OPTIMUM_EMPTY_CELL_WIDTH}px`;
      this.insertCellElement(element, y, at);
      added.push(element);
    });
    this.refresh();
    return added;
  }

  /** Removes a row. Cells that reach into other rows shrink. */
  removeRow(index: number): void {
    const row = this.rows[index];
    if (!row) throw new RangeError(`The table has no row ${index}.`);
    row.columns.forEach((cell, x) => {
      if (x != cell.startCol || cell.rowSpan == 1) return;
      cell.setRowSpan(cell.rowSpan - 1);
      if (cell.startRow == index) this.insertCellElement(cell.element, index + 1, x);
    });
    dom.removeNode(row.element);
    this.refresh();
  }

  /** Removes a column. Cells that reach into other columns shrink. */
  removeColumn(index: number): void {
    if (this.rows.length && !this.rows.some(({columns}) => columns[index]))
      throw new RangeError(`The table has no column ${index}.`);
    this.rows.forEach(({columns}, y) => {
      const cell = columns[index];
      if (cell?.startRow !== y) return;
      if (cell.colSpan > 1) cell.setColSpan(cell.colSpan - 1);
      else dom.removeNode(cell.element);
    });
    this.refresh();
  }

  /**
   * Joins the cells of a rectangle and their contents, and tells whether it could. It cannot if that
   * is one place, has a gap, or cuts through a cell.
   */
  mergeCells(top: number, left: number, bottom: number, right: number): boolean {
    const cells = top == bottom && left == right ? null : this.tiling(top, left, bottom, right);
    if (!cells) {
      const corners = `(${top}, ${left}) to (${bottom}, ${right})`;
      log.warning(log.getLogger('goog.editor.Table'), `Cannot merge the cells from ${corners}.`);
      return false;
    }
    const first = cells[0];
    const kept = first.element as HTMLElement;
    cells.slice(1).forEach(({element}) => {
      if (kept.lastChild?.nodeType == NodeType.TEXT) kept.append(' ');
      while (element.firstChild) kept.appendChild(element.firstChild);
      dom.removeNode(element);
    });
    first.setColSpan(right - left + 1);
    first.setRowSpan(bottom - top + 1);
    if (right > left) {
      kept.removeAttribute('width');
      kept.style.width = '';
    }
    this.refresh();
    return true;
  }

  /** Turns the cell at a place into one for each place that it covers, and gives the new ones. */
  splitCell(row: number, column: number): Element[] {
    const cell = this.rows[row].columns[column];
    const added: Element[] = [];
    for (let y = cell.startRow; y <= cell.endRow; y++) {
      for (let x = cell.startCol + (y == cell.startRow ? 1 : 0); x <= cell.endCol; x++) {
        const element = this.createEmptyTd();
        this.insertCellElement(element, y, x);
        added.push(element);
      }
    }
    cell.setColSpan(1);
    cell.setRowSpan(1);
    this.refresh();
    return added;
  }

  /** Puts an element into a row, before the row's own cells from a column on. It does not `refresh`. */
  insertCellElement(element: Element | null, row: number, column: number): void {
    const {columns, element: line} = this.rows[row];
    let x = column;
    while (x < columns.length && columns[x]?.startRow !== row) x++;
    line.insertBefore(element!, columns[x]?.element ?? null);
  }

  /** Makes a cell that holds a no-break space, so that it has a height. */
  createEmptyTd(): Element {
    return this.helper.createDom('TD', null, '\xa0');
  }

  /** The cells that fill a rectangle exactly, in reading order, or null if there are no such. */
  private tiling(top: number, left: number, bottom: number, right: number): TableCell[] | null {
    const cells: TableCell[] = [];
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const cell = this.rows[y]?.columns[x];
        if (!cell || cell.startRow < top || cell.startCol < left) return null;
        if (cell.endRow > bottom || cell.endCol > right) return null;
        if (cell.startRow == y && cell.startCol == x) cells.push(cell);
      }
    }
    return cells.length ? cells : null;
  }
}

/** What `createDomTable` reads from its `style`. */
export interface Borders {
  borderWidth?: string | number;
  borderColor?: string;
}

function childrenNamed(parent: Element, names: RegExp): Element[] {
  const found: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
    if (names.test(child.nodeName)) found.push(child);
  return found;
}
