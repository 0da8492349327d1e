/**
 * @fileoverview The markup of a palette.
 * @provide goog.ui.PaletteRenderer = PaletteRenderer
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {toArray} from '../array/array.js';
import * as classlist from '../dom/classlist.js';
import * as dataset from '../dom/dataset.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import type {Size} from '../math/size.js';
import {instanceOf} from '../singleton/_instances.js';
import * as style from '../style/style.js';
import * as userAgent from '../useragent/useragent.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {ControlRenderer} from './controlrenderer.js';
import type {Palette} from './palette.js';

let cellCount = 0;

/** A cell without text takes the first label or title that is found inside it. */
function nameCell(cell: Element): void {
  if (dom.getTextContent(cell) || aria.getLabel(cell)) return;
  [cell].concat(toArray(cell.querySelectorAll('*'))).some((inner) => {
    const name = aria.getLabel(inner) || (inner as HTMLElement).title;
    if (name) aria.setLabel(cell, name);
    return !!name;
  });
}

/** A table, with one item in each cell. It cannot decorate. */
export class PaletteRenderer extends ControlRenderer {
  static override CSS_CLASS: string = getCssName('goog-palette');
  /** The key, in the root's `dataset`, of the number of columns. */
  static readonly GRID_WIDTH_ATTRIBUTE: string = 'gridWidth';

  constructor() {
    super();
  }

  /** The shared instance. */
  static override getInstance(): PaletteRenderer {
    return instanceOf(PaletteRenderer);
  }

  override getCssClass(): string {
    return PaletteRenderer.CSS_CLASS;
  }

  override createDom(palette: Control): Element {
    const helper = palette.getDomHelper();
    const classes = this.getClassNames(palette);
    const size = (palette as Palette).getSize()!;
    const grid = this.createGrid(palette.getContent() as Node[] | null, size, helper);
    const root = helper.createDom('DIV', classes, grid);
    dataset.set(root, PaletteRenderer.GRID_WIDTH_ATTRIBUTE, String(size.width));
    return root;
  }

  override canDecorate(element: Element): boolean {
    return false;
  }

  override decorate(palette: Control, element: Element): null {
    return null;
  }

  /** The table, filled row by row. Cells that are left over stay empty. */
  createGrid(items: Node[] | null, size: Size, helper: DomHelper): Element {
    const rows: Element[] = [];
    while (rows.length < size.height)
      rows.push(this.rowFrom(items, rows.length * size.width, size.width, helper));
    return this.createTable(rows, helper);
  }

  /** A table of these rows. */
  createTable(rows: Element[], helper: DomHelper): Element {
    const base = this.getCssClass();
    const body = helper.createDom('TBODY', getCssName(base, 'body'), rows);
    const table = helper.createDom('TABLE', getCssName(base, 'table'), body) as HTMLTableElement;
    aria.setRole(table, Role.GRID);
    table.cellSpacing = table.cellPadding = '0';
    return table;
  }

  /** A row of these cells. */
  createRow(cells: Element[], helper: DomHelper): Element {
    const row = helper.createDom('TR', getCssName(this.getCssClass(), 'row'), cells);
    aria.setRole(row, Role.ROW);
    return row;
  }

  /** A cell for an item, with an id for `aria-activedescendant`. */
  createCell(item: Node | string | null | undefined, helper: DomHelper): Element {
    const base = this.getCssClass();
    const id = getCssName(base, 'cell-') + cellCount++;
    const cell = helper.createDom('TD', {'class': getCssName(base, 'cell'), 'id': id}, item);
    aria.setRole(cell, Role.GRIDCELL);
    aria.setState(cell, AriaState.SELECTED, false);
    nameCell(cell);
    return cell;
  }

  /** Puts other items in the cells. The table gains rows as needed, and never loses any. */
  override setContent(element: Element | null, content: ControlContent): void {
    if (!element) return;
    const items = (content || []) as Node[];
    const bodyClass = getCssName(this.getCssClass(), 'body');
    const body = dom.getElementsByTagNameAndClass('TBODY', bodyClass, element)[0];
    if (body) {
      let index = 0;
      toArray((body as HTMLTableSectionElement).rows).forEach((row) =>
        toArray(row.cells).forEach((cell) => this.refill(cell, items[index++])),
      );
      const width = Number(dataset.get(element, PaletteRenderer.GRID_WIDTH_ATTRIBUTE));
      // A palette that was rendered empty has no columns.
      const columns = width || items.length - index;
      for (const helper = dom.getDomHelper(element); index < items.length; index += columns)
        dom.appendChild(body, this.rowFrom(items, index, columns, helper, ''));
    }
    style.setUnselectable(element, true, userAgent.GECKO);
  }

  /** The item of the cell that holds a node, or null. */
  getContainingItem(palette: Palette, node: Node | null): Node | null {
    const root = palette.getElement();
    for (; node && node != root && node.nodeType == NodeType.ELEMENT; node = node.parentNode) {
      const cell = node as Element;
      if (cell.tagName == 'TD' && classlist.contains(cell, getCssName(this.getCssClass(), 'cell')))
        return cell.firstChild;
    }
    return null;
  }

  /** The cell of an item. */
  getCellForItem(item: Node | null | undefined): Element | null {
    return item ? (item.parentNode as Element | null) : null;
  }

  /** Shows that an item gains or loses the highlight. */
  highlightCell(palette: Palette, item: Node | null, highlight: boolean): void {
    if (!item) return;
    const cell = this.getCellForItem(item)!;
    classlist.enable(cell, getCssName(this.getCssClass(), 'cell-hover'), highlight);
    const root = palette.getElementStrict();
    if (highlight) aria.setState(root, AriaState.ACTIVEDESCENDANT, cell.id);
    else if (aria.getState(root, AriaState.ACTIVEDESCENDANT) == cell.id)
      aria.removeState(root, AriaState.ACTIVEDESCENDANT);
  }

  /** Shows that an item is selected, or no longer. */
  selectCell(palette: Palette, item: Node | null, select: boolean): void {
    if (!item) return;
    const cell = item.parentNode as Element;
    classlist.enable(cell, getCssName(this.getCssClass(), 'cell-selected'), select);
    aria.setState(cell, AriaState.SELECTED, select);
  }

  /** The root takes the focus, and needs a role that may have an active descendant. */
  override initializeDom(palette: Control | null): void {
    super.initializeDom(palette!);
    const root = palette!.getElement()!;
    if (!aria.getRole(root)) aria.setRole(root, Role.GROUP);
  }

  private rowFrom(
    items: Node[] | null,
    first: number,
    width: number,
    helper: DomHelper,
    filler?: string,
  ): Element {
    const cells: Element[] = [];
    while (cells.length < width)
      cells.push(this.createCell((items && items[first + cells.length]) ?? filler, helper));
    return this.createRow(cells, helper);
  }

  private refill(cell: Element, item: Node | undefined): void {
    dom.removeChildren(cell);
    aria.removeState(cell, AriaState.LABEL);
    if (!item) return;
    dom.appendChild(cell, item);
    nameCell(cell);
  }
}
