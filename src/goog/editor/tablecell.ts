/**
 * @fileoverview A cell of a table, and the places that it covers.
 * @provide goog.editor.TableCell = TableCell
 */

/** Rows and columns count from 0, and the last ones are included. */
export class TableCell {
  element: Element;
  startRow: number;
  startCol: number;
  endRow: number;
  endCol: number;
  rowSpan: number;
  colSpan: number;

  constructor(element: Element, startRow: number, startCol: number) {
    this.element = element;
    this.startRow = startRow;
    this.startCol = startCol;
    this.rowSpan = (element as HTMLTableCellElement).rowSpan || 1;
    this.colSpan = (element as HTMLTableCellElement).colSpan || 1;
    this.endRow = startRow + this.rowSpan - 1;
    this.endCol = startCol + this.colSpan - 1;
  }

  /** Has the cell and its element cover this many rows. */
  setRowSpan(span: number): void {
    if (span != this.rowSpan) writeSpan(this.element, 'rowspan', span);
    this.rowSpan = span;
    this.endRow = this.startRow + span - 1;
  }

  /** Has the cell and its element cover this many columns. */
  setColSpan(span: number): void {
    if (span != this.colSpan) writeSpan(this.element, 'colspan', span);
    this.colSpan = span;
    this.endCol = this.startCol + span - 1;
  }
}

function writeSpan(element: Element, attribute: string, span: number): void {
  if (span > 1) element.setAttribute(attribute, `${span}`);
  else element.removeAttribute(attribute);
}
