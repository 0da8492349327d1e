/**
 * @fileoverview Pages with a tab for each.
 * @provide goog.ui.TabPane = TabPane
 * @provide goog.ui.TabPane.Events
 * @provide goog.ui.TabPane.TabLocation
 * @provide goog.ui.TabPane.TabPage
 * @provide goog.ui.TabPaneEvent
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {findIndex, toArray} from '../array/array.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {SafeStyleSheet} from '../html/safestylesheet.js';
import {modulo} from '../math/math.js';
import * as style from '../style/style.js';

/** What a pane sends. */
export const Events: {
  /** Another page is selected. It is a `TabPaneEvent`. */
  CHANGE: string;
} = {CHANGE: 'change'};

/** On which side of the pages the tabs are. */
export enum TabLocation {
  TOP = 0,
  BOTTOM = 1,
  LEFT = 2,
  RIGHT = 3,
}

/** By `TabLocation`. */
const LOCATION_CLASSES: string[] = [
  getCssName('goog-tabpane-top'),
  getCssName('goog-tabpane-bottom'),
  getCssName('goog-tabpane-left'),
  getCssName('goog-tabpane-right'),
];

/** An element that ends the floating of the tabs. Its rule is installed, since no stylesheet has it. */
function newClearing(helper: DomHelper): Element {
  const className = getCssName('goog-tabpane-clear');
  const rule = {'clear': 'both', 'height': '0', 'overflow': 'hidden'};
  style.installSafeStyleSheet(
    SafeStyleSheet.createRule(`.${className}`, rule),
    helper.getDocument(),
  );
  return helper.createDom('DIV', className);
}

/** @final */
export class TabPaneEvent extends GoogEvent {
  /** The page that is selected now. */
  page: TabPage | null;

  constructor(type: string, target: TabPane | null, page: TabPage | null) {
    super(type, target);
    this.page = page;
  }
}

/** A title and its content. */
export class TabPage {
  /** @internal */
  parent_: TabPane | null = null;
  /** @internal */
  index_: number | null = null;
  /** @internal */
  readonly elTitle_: Element;
  /** @internal */
  readonly elContent_: Element;
  protected dom_: DomHelper;
  private enabled: boolean = true;

  /** @param title By default the text of the content's first child element, which is removed. */
  constructor(
    content?: Element | null,
    title?: Element | string | null,
    domHelper?: DomHelper | null,
  ) {
    const heading = !title && content ? dom.getFirstElementChild(content) : null;
    if (heading) title = dom.getTextContent(dom.removeNode(heading));
    this.dom_ = domHelper || dom.getDomHelper();
    this.elContent_ = content || this.dom_.createDom('DIV');
    this.elTitle_ = this.dom_.createDom('LI', null, title || null);
    aria.setRole(this.elTitle_, Role.TAB);
  }

  /** The text of the tab. */
  getTitle(): string {
    return dom.getTextContent(this.elTitle_);
  }

  /** Sets the text of the tab. */
  setTitle(title: string): void {
    dom.setTextContent(this.elTitle_, title);
  }

  /** The tab. */
  getTitleElement(): Element | null {
    return this.elTitle_;
  }

  /** What shows while the page is selected. */
  getContentElement(): Element | null {
    return this.elContent_;
  }

  /** Its place in its pane, or null. */
  getIndex(): number | null {
    return this.index_;
  }

  /** Its pane, or null. */
  getParent(): TabPane | null {
    return this.parent_;
  }

  /** Selects it in its pane. */
  select(): void {
    this.parent_?.setSelectedPage(this);
  }

  /** Tells whether it can be selected. */
  isEnabled(): boolean {
    return this.enabled;
  }

  /** See `isEnabled`. */
  setEnabled(enable: boolean): void {
    this.enabled = enable;
    this.elTitle_.className = enable
      ? getCssName('goog-tabpane-tab')
      : getCssName('goog-tabpane-tab-disabled');
    aria.setState(this.elTitle_, AriaState.DISABLED, !enable);
  }

  /** @internal A disabled page keeps its looks. */
  setVisible_(isSelected: boolean): void {
    aria.setState(this.elTitle_, AriaState.SELECTED, isSelected);
    if (!this.isEnabled()) return;
    style.setElementShown(this.elContent_, isSelected);
    this.elTitle_.className = isSelected
      ? getCssName('goog-tabpane-tab-selected')
      : getCssName('goog-tabpane-tab');
  }
}

/**
 * Makes a page of each child of an element, and shows one at a time.
 * @deprecated Use `goog.ui.TabBar`.
 */
export class TabPane extends GoogEventTarget {
  protected dom_: DomHelper;
  private root: Element | null;
  private tabs: Element | null;
  private content: Element | null;
  private readonly pages: TabPage[] = [];
  private selected: TabPage | null = null;
  private readonly handler: EventHandler = new EventHandler(this);

  /** @param useMouseDown Whether a press selects a tab, without waiting for the click. */
  constructor(
    element: Element,
    location?: TabLocation,
    domHelper?: DomHelper | null,
    useMouseDown?: boolean,
  ) {
    super();
    const side = location || TabLocation.TOP;
    if (!LOCATION_CLASSES[side]) throw new Error('Invalid tab location');
    const helper = (this.dom_ = domHelper || dom.getDomHelper());
    const children = toArray(dom.getChildren(element));
    this.root = element;
    this.tabs = helper.createDom('UL', {'class': getCssName('goog-tabpane-tabs'), 'tabIndex': 0});
    aria.setRole(this.tabs, Role.TAB_LIST);
    this.content = helper.createDom('DIV', getCssName('goog-tabpane-cont'));
    const bar = side < TabLocation.LEFT ? [this.tabs, newClearing(helper)] : [this.tabs];
    dom.append(
      element,
      side == TabLocation.BOTTOM ? [this.content].concat(bar) : bar.concat(this.content),
    );
    classlist.set(element, `${getCssName('goog-tabpane')} ${LOCATION_CLASSES[side]}`);
    this.handler
      .listen(this.tabs, useMouseDown ? DomEvent.MOUSEDOWN : DomEvent.CLICK, this.onClick)
      .listen(this.tabs, DomEvent.KEYDOWN, this.onKey);
    children.forEach((child) => this.addPage(new TabPage(child)));
  }

  /** The element that it was given. */
  getElement(): Element | null {
    return this.root;
  }

  /** The element that holds the pages' content. */
  getContentElement(): Element | null {
    return this.content;
  }

  /** The page at the index, if there is one. */
  getPage(index: number): TabPage | null {
    return this.pages[index];
  }

  /** Adds a page, by default last, taking it from any other pane. The first to be added is selected. */
  addPage(page: TabPage, index?: number): void {
    if (page.parent_ != this) page.parent_?.removePage(page);
    const at = index ?? this.pages.length;
    this.tabs!.insertBefore(page.elTitle_, this.pages[at]?.elTitle_ || null);
    this.pages.splice(at, 0, page);
    page.parent_ = this;
    page.index_ = at;
    this.renumberFrom(at);
    if (!this.selected) this.choose(page);
    this.content!.appendChild(page.elContent_);
    page.setVisible_(page == this.selected);
  }

  /** Removes a page, given it or its index. No other is selected in its place. */
  removePage(page: TabPage | number): void {
    const gone = typeof page === 'number' ? this.pages[page] : page;
    const at = gone.index_ || 0;
    this.pages.splice(at, 1);
    gone.parent_ = gone.index_ = null;
    dom.removeNode(gone.elTitle_);
    dom.removeNode(gone.elContent_);
    this.renumberFrom(at);
  }

  /** The selected page, or null. */
  getSelectedPage(): TabPage | null {
    return this.selected;
  }

  /** Selects a page, if it is enabled. */
  setSelectedPage(page: TabPage): void {
    if (!page.isEnabled() || page == this.selected) return;
    this.selected?.setVisible_(false);
    page.setVisible_(true);
    this.choose(page);
  }

  /** The index of the selected page, or -1. */
  getSelectedIndex(): number {
    return this.selected ? this.selected.index_! : -1;
  }

  /** Selects the page at the index, if there is one and it is enabled. */
  setSelectedIndex(index: number): void {
    if (this.pages[index]) this.setSelectedPage(this.pages[index]);
  }

  /** Stops listening. The markup stays as it is. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.handler.dispose();
    this.root = this.tabs = this.content = null;
  }

  private renumberFrom(start: number): void {
    for (let index = start; index < this.pages.length; index++) this.pages[index].index_ = index;
  }

  private choose(page: TabPage): void {
    this.selected = page;
    this.dispatchEvent(new TabPaneEvent(Events.CHANGE, this, page));
  }

  private onClick(event: BrowserEvent): void {
    const index = findIndex(this.pages, (page) =>
      dom.contains(page.elTitle_, event.target as Node),
    );
    if (index >= 0) this.setSelectedIndex(index);
    event.preventDefault();
  }

  private onKey(event: BrowserEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const current = this.selected?.getIndex() || 0;
    const key = event.keyCode;
    if (key == KeyCodes.LEFT || key == KeyCodes.RIGHT)
      this.selectNext(current, (key == KeyCodes.LEFT) == this.runsLeft() ? 1 : -1);
    else if (key == KeyCodes.HOME) this.selectNext(-1, 1);
    else if (key == KeyCodes.END) this.selectNext(0, -1);
  }

  /** Tells whether the tabs follow right-to-left text. A stylesheet may stack them, or float them left even so. */
  private runsLeft(): boolean {
    const [first, second] = this.pages
      .slice(0, 2)
      .map((page) => page.elTitle_.getBoundingClientRect());
    return !!second && style.isRightToLeft(this.tabs) && second.right < first.right;
  }

  /** Goes round the pages, one way or the other, to the next that is enabled. */
  private selectNext(from: number, way: number): void {
    const count = this.pages.length;
    for (let steps = 1; steps <= count; steps++) {
      const index = modulo(from + way * steps, count);
      if (this.pages[index].isEnabled()) return this.setSelectedIndex(index);
    }
  }
}
