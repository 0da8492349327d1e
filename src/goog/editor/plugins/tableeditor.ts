/**
 * @fileoverview Commands that insert and change tables.
 * @provide goog.editor.plugins.TableEditor = TableEditor
 */

import {getUid} from '../../../base/base.js';
import type {AbstractRange} from '../../dom/abstractrange.js';
import {getAncestor, removeNode} from '../../dom/dom.js';
import {createFromNodeContents} from '../../dom/range.js';
import {contains} from '../../object/object.js';
import {GECKO} from '../../useragent/useragent.js';
import {runNative} from '../_native.js';
import type {Field} from '../field.js';
import {isEditable} from '../node.js';
import {Plugin} from '../plugin.js';
import {isEditable as isRangeEditable} from '../range.js';
import {Table} from '../table.js';
import type {TableCell} from '../tablecell.js';

/** `TABLE` inserts one, and may be given a `Size`. The others work on the selected cells. */
export enum COMMAND {
  TABLE = '+table',
  INSERT_ROW_AFTER = '+insertRowAfter',
  INSERT_ROW_BEFORE = '+insertRowBefore',
  INSERT_COLUMN_AFTER = '+insertColumnAfter',
  INSERT_COLUMN_BEFORE = '+insertColumnBefore',
  REMOVE_ROWS = '+removeRows',
  REMOVE_COLUMNS = '+removeColumns',
  SPLIT_CELL = '+splitCell',
  MERGE_CELLS = '+mergeCells',
  REMOVE_TABLE = '+removeTable',
}

/** Columns and rows. By default 4 and 2. */
export type Size = {width: number; height: number};

/** The value of `TABLE` tells whether the selection is in a table that the user may change. */
export class TableEditor extends Plugin {
  private readonly filters = new Set<(table: Element) => boolean>();

  constructor() {
    super();
  }

  override getTrogClassId(): string {
    return `${getUid(this.constructor)}`;
  }

  /** Has the commands pass over the tables that `isOpen` refuses, such as those for layout. */
  addIsTableEditableFunction(isOpen: (table: Element) => boolean): void {
    this.filters.add(isOpen);
  }

  override isSupportedCommand(command: string): boolean {
    return contains(COMMAND, command);
  }

  override enable(field: Field | null): void {
    super.enable(field!);
    // Only Firefox has handles for resizing.
    if (GECKO) runNative(this.getFieldDomHelper().getDocument(), 'enableObjectResizing', 'true');
  }

  override queryCommandValue(command: string): any {
    if (command != COMMAND.TABLE) return undefined;
    return !!this.tableAround(this.getFieldObject().getRange()?.getContainer());
  }

  protected override execCommandInternal(command: string, size?: unknown): any {
    const range = this.getFieldObject().getRange();
    const cell =
      range &&
      (command == COMMAND.TABLE ? this.insert(range, size as Size) : this.edit(range, command));
    if (cell) {
      const caret = createFromNodeContents(cell);
      caret.collapse(false);
      caret.select();
    }
    return null;
  }

  /** Gives the first cell. */
  private insert(range: AbstractRange, size?: Size | null): Element | null {
    if (!isRangeEditable(range)) return null;
    const {width, height} = size || {width: 4, height: 2};
    const element = Table.createDomTable(this.getFieldDomHelper().getDocument(), width, height);
    range.replaceContentsWithNode(element);
    return element.querySelector('td');
  }

  /** Gives a cell for the caret, if its own has gone. */
  private edit(range: AbstractRange, command: string): Element | null {
    const element = this.tableAround(range.getContainerElement());
    if (!element) return null;
    const table = new Table(element);
    const cells = cellsIn(range, table);
    if (command == COMMAND.REMOVE_TABLE) removeNode(element);
    else if (cells.length) return editCells(table, cells, command);
    return null;
  }

  private tableAround(node?: Node | null): Element | null {
    const filters = Array.from(this.filters);
    const isOpen = (one: Node): boolean =>
      one.nodeName == 'TABLE' && filters.every((allows) => allows(one as Element));
    const table = getAncestor(node || null, isOpen, true);
    return table && isEditable(table) ? (table as Element) : null;
  }
}

/** For each place of the grid whose cell the range touches, that cell. */
function cellsIn(range: AbstractRange, table: Table): TableCell[] {
  const container = range.getContainerElement()!;
  const isTouched = ({element}: TableCell): boolean =>
    element == container || element == container.parentNode || range.containsNode(element, true);
  return table.rows.flatMap(({columns}) => columns.filter(isTouched));
}

/** Applies a command to the rectangle round some cells, and gives what `edit` does. */
function editCells(table: Table, cells: TableCell[], command: string): Element | null {
  const first = cells[0];
  const last = cells[cells.length - 1];
  let {startRow: top, startCol: left, endRow: bottom, endCol: right} = first;
  cells.forEach((cell) => {
    top = Math.min(top, cell.startRow);
    left = Math.min(left, cell.startCol);
    bottom = Math.max(bottom, cell.endRow);
    right = Math.max(right, cell.endCol);
  });

  switch (command) {
    case COMMAND.INSERT_ROW_BEFORE:
      table.insertRow(top);
      break;
    case COMMAND.INSERT_ROW_AFTER:
      table.insertRow(bottom + 1);
      break;
    case COMMAND.INSERT_COLUMN_BEFORE:
      table.insertColumn(left);
      break;
    case COMMAND.INSERT_COLUMN_AFTER:
      table.insertColumn(right + 1);
      break;
    case COMMAND.SPLIT_CELL:
      if (first == last) table.splitCell(top, left);
      break;
    case COMMAND.MERGE_CELLS:
      // A selection runs in reading order, so it must start and end at the corners.
      if (
        first.startRow == top &&
        first.startCol == left &&
        last.endRow == bottom &&
        last.endCol == right
      )
        table.mergeCells(top, left, bottom, right);
      break;
    case COMMAND.REMOVE_ROWS:
      if (bottom - top + 1 == table.rows.length) return discard(table);
      for (let row = top; row <= bottom; row++) table.removeRow(top);
      return nearestCell(table, top, left);
    case COMMAND.REMOVE_COLUMNS:
      if (table.rows.every(({columns}) => columns.length <= right - left + 1) && !left)
        return discard(table);
      for (let column = left; column <= right; column++) table.removeColumn(left);
      return nearestCell(table, top, left);
  }
  return null;
}

function discard(table: Table): null {
  removeNode(table.element);
  return null;
}

function nearestCell({rows}: Table, row: number, column: number): Element | null {
  const columns = rows[Math.min(row, rows.length - 1)]?.columns ?? [];
  return columns[Math.min(column, columns.length - 1)]?.element ?? null;
}
