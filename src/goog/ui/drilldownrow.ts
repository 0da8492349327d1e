/**
 * @fileoverview A table's row that shows and hides the rows under it.
 * @provide goog.ui.DrilldownRow = DrilldownRow
 */

import {getCssName} from '../../base/base.js';
import {assert, assertInstanceof} from '../asserts/asserts.js';
import * as classlist from '../dom/classlist.js';
import {type DomHelper, removeNode} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {EventHandler} from '../events/eventhandler.js';
import {SafeHtml} from '../html/safehtml.js';
import {pure} from '../reflect/_pure.js';
import {takePress} from './_press.js';
import {Component} from './component.js';

/** How a row starts. */
export type DrilldownRowProperties = {
  /** A `<tr>`, for a row that is not decorated. */
  html?: SafeHtml;
  /** True by default. */
  expanded?: boolean;
  /** Called with the row and its `EventHandler` once it is in the document, in place of `DrilldownRow.decorate`. */
  decorator?: Function;
  /** Has no effect. */
  loaded?: boolean;
};

function sampleProperties(): DrilldownRowProperties {
  const cell = SafeHtml.create('TD', null, 'Sample');
  return {
    html: SafeHtml.create('TR', null, [cell, cell]),
    loaded: true,
    decorator(row: DrilldownRow, handler: EventHandler): void {
      DrilldownRow.decorate(row);
      handler.listen(row.getElement(), ['mouseover', 'mouseout'], ({type}: BrowserEvent) =>
        classlist.enable(
          row.getElement(),
          getCssName('goog-drilldown-hover'),
          type === 'mouseover',
        ),
      );
    },
  };
}

/**
 * The top one decorates a `<tr>`. Its descendants follow it in the same table, each from when it first shows.
 * @final
 */
export class DrilldownRow extends Component {
  /** An example, with a class for the row under the mouse. */
  static sampleProperties: DrilldownRowProperties = pure(sampleProperties);

  private readonly markup: SafeHtml;
  private readonly decorator: Function;
  private isOpen: boolean;
  private isShown: boolean = true;
  private toggle: Element | null = null;
  /** Where it last was among its siblings, which saves searching them. */
  private likelyIndex: number = 0;

  constructor(properties?: DrilldownRowProperties, domHelper?: DomHelper | null) {
    super(domHelper);
    const {html, expanded = true, decorator} = properties || ({} as DrilldownRowProperties);
    this.markup = html ?? SafeHtml.EMPTY;
    assert(this.markup instanceof SafeHtml, "A DrilldownRow's html must be a SafeHtml.");
    this.decorator = decorator || DrilldownRow.decorate;
    this.isOpen = expanded;
  }

  /** The usual decorator: indents the first cell by the depth, and puts a toggle there. */
  static decorate(row: DrilldownRow): void {
    const element = row.getElement() as HTMLTableRowElement;
    if (!element.cells) throw new Error('No cells');
    const cell = element.cells[0];
    const helper = row.getDomHelper();
    // The top row answers for all, so that the page's styles are worked out once.
    const isRtl = row.topRow().isRightToLeft();
    const toggle = helper.createDom(
      'DIV',
      {
        'class': 'toggle',
        'style': `width: 1em; float: ${isRtl ? 'left' : 'right'};`,
        'role': 'button',
        'aria-label': cell.textContent!.trim(),
        'aria-expanded': !!row.isExpanded(),
        'tabIndex': 0,
      },
      '\xa0',
    ) as Element;
    const indent = {'style': `float: ${isRtl ? 'right' : 'left'}; width: ${row.getDepth()}em;`};
    cell.insertBefore(helper.createDom('DIV', indent, toggle), cell.firstChild);
    classlist.add(
      element,
      row.isExpanded()
        ? getCssName('goog-drilldown-expanded')
        : getCssName('goog-drilldown-collapsed'),
    );
    row.toggle = toggle;
    row.getHandler().listen(toggle, ['click', 'keydown'], (event: BrowserEvent) => {
      if (event.type === 'click' || takePress(event, toggle)) row.setExpanded(!row.isExpanded());
    });
  }

  /** Tells whether its children are meant to show. */
  isExpanded(): boolean {
    return this.isOpen;
  }

  /** Shows or hides its children. */
  setExpanded(expanded: boolean): void {
    if (expanded == this.isOpen) return;
    this.isOpen = expanded;
    const element = assert(this.getElement());
    classlist.toggle(element, getCssName('goog-drilldown-expanded'));
    classlist.toggle(element, getCssName('goog-drilldown-collapsed'));
    this.toggle?.setAttribute('aria-expanded', `${!!expanded}`);
    if (this.isReached()) this.updateChildren();
  }

  /** 1 for the top row, 2 for its children, and so on. */
  getDepth(): number {
    return 1 + (this.parentRow()?.getDepth() || 0);
  }

  /** Its index among its siblings. Throws if it has no parent. */
  findIndex(): number {
    const parent = this.getParent();
    if (!parent) throw new Error('Component has no parent');
    return parent.indexOfChild(this);
  }

  /** Adds a row, and renders it if it shows or with `render`. */
  override addChildAt(child: Component, index: number, render?: boolean): void {
    const row = assertInstanceof(child, DrilldownRow) as DrilldownRow;
    super.addChildAt(row, index, false);
    row.likelyIndex = index;
    row.setShown(this.isReached() && this.isExpanded());
    if (render && !row.isInDocument()) row.render();
  }

  /** Removes a row and its element. */
  override removeChild(child: string | Component | null): Component | null {
    const row = typeof child === 'string' ? this.getChild(child) : child;
    removeNode(row && row.getElement());
    return super.removeChild(child);
  }

  /** Tells whether it is a `<tr>`. */
  override canDecorate(element: Element): boolean {
    return element.tagName === 'TR';
  }

  /** Makes the element from the markup. */
  override createDom(): void {
    const table = this.getDomHelper().safeHtmlToNode(SafeHtml.create('table', null, this.markup));
    this.setElementInternal((table as HTMLTableElement).rows[0]);
  }

  /** Puts the row after its parent and its earlier siblings. It takes no other place. */
  override render(place?: Element | null): void {
    if (arguments.length)
      throw new Error('A DrilldownRow cannot be placed under a specific parent.');
    const parent = this.getParent() as DrilldownRow;
    if (!parent.isInDocument()) throw new Error('Cannot render child of un-rendered parent');
    const index =
      parent.getChildAt(this.likelyIndex) === this ? this.likelyIndex : parent.indexOfChild(this);
    const above = parent.lastRenderedBefore(index);
    if (above.nextSibling) this.renderBefore(above.nextSibling);
    else super.render(parent.getElement()!.parentNode as Element);
  }

  /** Calls the decorator. */
  override enterDocument(): void {
    super.enterDocument();
    this.decorator(this, this.getHandler());
  }

  private parentRow(): DrilldownRow | null {
    const parent = this.getParent();
    return parent instanceof DrilldownRow ? parent : null;
  }

  private topRow(): DrilldownRow {
    return this.parentRow()?.topRow() || this;
  }

  /** Tells whether it shows, along with all its ancestors. */
  private isReached(): boolean {
    return this.isShown && (this.parentRow()?.isReached() ?? true);
  }

  /** The lowest element of this row and of its children before an index, with their descendants. */
  private lastRenderedBefore(index: number): Element {
    while (index--) {
      const child = this.getChildAt(index) as DrilldownRow;
      if (child.isInDocument()) return child.lastRenderedBefore(child.getChildCount());
    }
    return this.getElement()!;
  }

  private setShown(isShown: boolean): void {
    if (isShown && !this.isInDocument()) this.render();
    if (isShown == this.isShown) return;
    this.isShown = isShown;
    if (this.isInDocument())
      (this.getElement() as HTMLElement).style.display = isShown ? '' : 'none';
    this.updateChildren();
  }

  private updateChildren(): void {
    this.forEachChild((child: DrilldownRow, index: number) => {
      child.likelyIndex = index;
      child.setShown(this.isShown && this.isOpen);
    });
  }
}
