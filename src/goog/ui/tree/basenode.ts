/**
 * @fileoverview What the root of a tree and its other nodes share.
 * @provide goog.ui.tree.BaseNode = BaseNode
 * @provide goog.ui.tree.BaseNode.EventType
 */

import {abstractMethod} from '../../../base/base.js';
import * as aria from '../../a11y/aria/aria.js';
import {State} from '../../a11y/aria/attributes.js';
import {assert, assertInstanceof} from '../../asserts/asserts.js';
import type {DomHelper} from '../../dom/dom.js';
import {setInnerHtml} from '../../dom/safe.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {SafeHtml} from '../../html/safehtml.js';
import {SafeStyle} from '../../html/safestyle.js';
import {pure} from '../../reflect/_pure.js';
import {unescapeEntities} from '../../string/string.js';
import {setElementShown} from '../../style/style.js';
import {Timer} from '../../timer/timer.js';
import {Component} from '../component.js';
import {type Config, DEFAULT_CONFIG, expandIconClass, Sign} from './_config.js';
import {iconMarkup, newElement, newIcon, newLabel} from './_elements.js';
import {followArrow, shownParentOf} from './_keys.js';
import {markChildren, markItem} from './_roles.js';
import type {TreeControl} from './treecontrol.js';

export type {Config};

/** The events of a node, which bubble up to its tree. A listener may veto those that come before. */
export enum EventType {
  BEFORE_EXPAND = 'beforeexpand',
  EXPAND = 'expand',
  BEFORE_COLLAPSE = 'beforecollapse',
  COLLAPSE = 'collapse',
}

const RESELECT_DELAY = 10;

type MarkupMethods = {
  whole: Function;
  row: Function;
  expander: Function;
  icon: Function;
  label: Function;
  line: Function;
};

/**
 * A row, of an expand icon, an icon, a label and what follows that, above the children. Those get
 * their elements when they first show. A subclass changes a part by overriding its `…SafeHtml` method.
 */
export class BaseNode extends Component {
  /** What nodes use unless they are given another configuration. */
  static defaultConfig: Config = DEFAULT_CONFIG;
  /** The nodes that are in a document, by id. */
  protected static allNodes: {[id: string]: BaseNode} = pure(() => Object.create(null));
  /** The methods that write markup, as they are before anyone replaces one. */
  private static readonly plain: MarkupMethods = {
    whole: BaseNode.prototype.toSafeHtml,
    row: BaseNode.prototype.getRowSafeHtml,
    expander: BaseNode.prototype.getExpandIconSafeHtml,
    icon: BaseNode.prototype.getIconSafeHtml,
    label: BaseNode.prototype.getLabelSafeHtml,
    line: BaseNode.prototype.getLineStyle,
  };

  protected tree?: TreeControl | null;
  private readonly config: Config;
  private label: SafeHtml;
  private afterLabel: SafeHtml = SafeHtml.EMPTY;
  private tip: string | null = null;
  private closedIcon?: string;
  private openIcon?: string;
  private before?: BaseNode | null;
  private after?: BaseNode | null;
  /** Negative until it is known. */
  private level: number = -1;
  private isOpen: boolean = false;
  private isChosen: boolean = false;
  private userMayCollapse: boolean = true;
  /** Whether the tree's type-ahead knows of the node. */
  private isListed: boolean = false;
  private reselection: number | null = null;

  /** @param content The label. A string is text, in which line breaks are kept. */
  constructor(content: string | SafeHtml, config?: object | null, domHelper?: DomHelper | null) {
    super(domHelper);
    this.config = (config || BaseNode.defaultConfig) as Config;
    this.label = SafeHtml.htmlEscapePreservingNewlines(content);
  }

  /** The tree that the node is in, or null. */
  getTree(): TreeControl | null {
    return abstractMethod();
  }

  /** Tells the node and its descendants which tree they are in. For the library alone. */
  setTreeInternal(tree: TreeControl): void {
    if (this.tree === tree && this.isListed) return;
    this.tree = tree;
    this.isListed = true;
    tree.setNode(this);
    this.forEachChild((child: BaseNode) => child.setTreeInternal(tree));
  }

  /**
   * The configuration.
   * @closure return {?}
   */
  getConfig(): Config {
    return this.config;
  }

  /** @deprecated Use `getModel`. */
  getClientData(): unknown {
    return super.getModel();
  }

  /** @deprecated Use `setModel`. */
  setClientData(data: unknown): void {
    super.setModel(data);
  }

  /** Adds a child, or moves one here, before a sibling or at the end. Returns it. */
  add(child: BaseNode, before?: BaseNode | null): BaseNode {
    assert(!before || before.getParent() === this, 'Can only add nodes before siblings');
    child.getParent()?.removeChild(child);
    this.addChildAt(child, before ? this.indexOfChild(before) : this.getChildCount());
    return child;
  }

  /** Adds a node that has no parent. It is drawn if its siblings are, whatever `render` says. */
  override addChildAt(child: Component | null, index: number, render?: boolean): void {
    assert(!child!.getParent());
    const node = assertInstanceof(child, BaseNode) as BaseNode;
    const before = this.getChildAt(index - 1);
    const after = this.getChildAt(index);
    super.addChildAt(node, index);
    BaseNode.link(before, node);
    BaseNode.link(node, after);
    const tree = this.getTree();
    if (tree) node.setTreeInternal(tree);
    node.setLevel(this.getDepth() + 1);

    const element = this.getElement();
    if (!element) return;
    this.updateExpandIcon();
    const isOpen = this.getExpanded();
    aria.setState(element, State.EXPANDED, isOpen);
    const group = this.getChildrenElement();
    if (!isOpen && !group?.firstChild) return;
    if (!node.getElement()) node.createDom();
    group!.insertBefore(node.getElement()!, after && after.getElement());
    if (this.isInDocument()) node.enterDocument();
    if (after) return;
    if (before) {
      before.updateExpandIcon();
    } else {
      setElementShown(group, true);
      this.setExpanded(this.getExpanded());
    }
  }

  /** Removes a child and its element. If the selection was in it, this node is selected. */
  override removeChild(child: Component | string | null, unrender?: boolean): BaseNode {
    const node = (typeof child === 'string' ? this.getChild(child) : child) as BaseNode;
    const tree = this.getTree();
    const selection = tree && tree.getSelectedItem();
    if (tree && node && (node === selection || node.contains(selection))) {
      const hasFocus = tree.hasFocus();
      this.select();
      if (hasFocus) this.selectAgainSoon();
    }
    super.removeChild(node);
    BaseNode.link(node.before!, node.after!);
    const wasLast = node.isLastSibling();
    node.tree = null;
    node.level = -1;
    node.unlist();
    if (!tree) return node;
    tree.removeNode(node);
    if (!this.isInDocument()) return node;

    const group = this.getChildrenElement()!;
    if (node.isInDocument()) {
      node.getElement()!.remove();
      node.exitDocument();
    }
    if (wasLast) this.getLastChild()?.updateExpandIcon();
    if (!this.hasChildren()) {
      setElementShown(group, false);
      this.updateExpandIcon();
      this.updateIcon();
      aria.removeState(this.getElement()!, State.EXPANDED);
    }
    return node;
  }

  /** @deprecated Use `removeChild`. */
  remove(child: Component | string | null, unrender?: boolean): BaseNode {
    return BaseNode.prototype.removeChild.call(this, child, unrender);
  }

  /** The child at an index, or null. */
  override getChildAt(index: number): BaseNode | null {
    return super.getChildAt(index) as BaseNode | null;
  }

  /** The children, in a new array. */
  getChildren(): BaseNode[] {
    const children: BaseNode[] = [];
    this.forEachChild((child: BaseNode) => children.push(child));
    return children;
  }

  /** The first child, or null. */
  getFirstChild(): BaseNode | null {
    return this.getChildAt(0);
  }

  /** The last child, or null. */
  getLastChild(): BaseNode | null {
    return this.getChildAt(this.getChildCount() - 1);
  }

  /** The sibling before, if there is one. */
  getPreviousSibling(): BaseNode | null {
    return this.before as BaseNode | null;
  }

  /** The sibling after, if there is one. */
  getNextSibling(): BaseNode | null {
    return this.after as BaseNode | null;
  }

  /** Tells whether no sibling follows. */
  isLastSibling(): boolean {
    return !this.after;
  }

  /** The number of ancestors. */
  getDepth(): number {
    if (this.level < 0) this.setLevel((this.parentNode()?.getDepth() ?? -1) + 1);
    return this.level;
  }

  /** Tells whether `node` is this one or a descendant. */
  contains(node: BaseNode | null): boolean {
    let up: Component | null = node;
    while (up && up !== this) up = up.getParent();
    return !!up;
  }

  /** The lowest row that shows of this node and its descendants. */
  getLastShownDescendant(): BaseNode | null {
    return this.showsChildren() ? this.getLastChild()!.getLastShownDescendant() : this;
  }

  /** The node of the row below, or null. */
  getNextShownNode(): BaseNode | null {
    if (this.showsChildren()) return this.getFirstChild();
    const tree = this.getTree();
    const nextFrom = (node: BaseNode | null): BaseNode | null =>
      node && node !== tree ? node.getNextSibling() || nextFrom(node.parentNode()) : null;
    return nextFrom(this);
  }

  /** The node of the row above, or null. */
  getPreviousShownNode(): BaseNode | null {
    return this.getPreviousSibling()?.getLastShownDescendant() || shownParentOf(this);
  }

  /** Tells whether it is the tree's selected node. */
  isSelected(): boolean {
    return this.isChosen;
  }

  /** Makes it the tree's selected node. */
  select(): void {
    this.getTree()?.setSelectedItem(this);
  }

  /** @deprecated Does nothing. Use `TreeControl.setSelectedItem`. */
  deselect(): void {}

  /** Tells whether the children are meant to show. */
  getExpanded(): boolean {
    return this.isOpen;
  }

  /** Shows or hides the children, unless a listener vetoes that. A hidden selection moves here. */
  setExpanded(expanded: boolean): void {
    const isChange = expanded != this.isOpen;
    const announcement = expanded ? EventType.BEFORE_EXPAND : EventType.BEFORE_COLLAPSE;
    if (isChange && !this.dispatchEvent(announcement)) return;
    this.isOpen = expanded;
    const tree = this.getTree();
    const element = this.getElement();
    const hasChildren = this.hasChildren();
    if (hasChildren && !expanded && tree && this.contains(tree.getSelectedItem())) this.select();
    const group = this.getChildrenElement();
    if (group) setElementShown(group, hasChildren && expanded);
    if (element && hasChildren) {
      if (group) aria.setState(element, State.EXPANDED, expanded);
      if (group && expanded && this.isInDocument() && !group.firstChild) {
        group.appendChild(this.buildChildren(this.dom_.getDocument().createDocumentFragment()));
        this.forEachChild((child: BaseNode) => child.enterDocument());
      }
      this.updateExpandIcon();
    }
    if (element) this.updateIcon();
    if (isChange) this.dispatchEvent(expanded ? EventType.EXPAND : EventType.COLLAPSE);
  }

  /** Sets the state, with no event and no drawing. */
  setExpandedInternal(expanded: boolean): void {
    this.isOpen = expanded;
  }

  /** Shows the children. */
  expand(): void {
    this.setExpanded(true);
  }

  /** Hides the children. */
  collapse(): void {
    this.setExpanded(false);
  }

  /** Shows the children, or hides them. */
  toggle(): void {
    this.setExpanded(!this.getExpanded());
  }

  /** Expands every descendant. */
  expandChildren(): void {
    this.forEachChild((child: BaseNode) => child.expandAll());
  }

  /** Expands every descendant, and then this node. */
  expandAll(): void {
    this.expandChildren();
    this.expand();
  }

  /** Collapses every descendant. */
  collapseChildren(): void {
    this.forEachChild((child: BaseNode) => child.collapseAll());
  }

  /** Collapses every descendant, and then this node. */
  collapseAll(): void {
    this.collapseChildren();
    this.collapse();
  }

  /** Expands the ancestors. */
  reveal(): void {
    const parent = this.parentNode();
    parent?.setExpanded(true);
    parent?.reveal();
  }

  /** Tells whether the mouse and the keys can collapse it. */
  isUserCollapsible(): boolean {
    return this.userMayCollapse;
  }

  /** Sets whether the mouse and the keys can collapse it. If not, it is expanded. */
  setIsUserCollapsible(isCollapsible: boolean): void {
    this.userMayCollapse = isCollapsible;
    if (!isCollapsible) this.expand();
    if (this.getElement()) this.updateExpandIcon();
  }

  /** The label's markup with its entities decoded. Tags stay. */
  getText(): string {
    return unescapeEntities(SafeHtml.unwrap(this.label));
  }

  /** Sets the label to text. */
  setText(text: string): void {
    this.setSafeHtml(SafeHtml.htmlEscape(text));
  }

  /** The label. */
  getSafeHtml(): SafeHtml {
    return this.label;
  }

  /** Sets the label. */
  setSafeHtml(html: SafeHtml): void {
    this.label = html;
    const element = this.getLabelElement();
    if (element) setInnerHtml(element, html);
    this.getTree()?.setNode(this);
  }

  /** The label's markup. */
  getHtml(): string {
    return SafeHtml.unwrap(this.getSafeHtml());
  }

  /** What follows the label. */
  getAfterLabelSafeHtml(): SafeHtml {
    return this.afterLabel;
  }

  /** Sets what follows the label. */
  setAfterLabelSafeHtml(html: SafeHtml): void {
    this.afterLabel = html;
    const element = this.getAfterLabelElement();
    if (element) setInnerHtml(element, html);
  }

  /** The markup of what follows the label. */
  getAfterLabelHtml(): string {
    return SafeHtml.unwrap(this.getAfterLabelSafeHtml());
  }

  /** The label's tooltip, or null. */
  getToolTip(): string | null {
    return this.tip;
  }

  /** Sets the label's tooltip. */
  setToolTip(text: string): void {
    this.tip = text;
    const element = this.getLabelElement() as HTMLElement | null;
    if (element) element.title = text;
  }

  /** The node's own classes for its icon while it is collapsed, if it has any. */
  getIconClass(): string {
    return this.closedIcon!;
  }

  /** Sets the icon's classes for while it is collapsed. */
  setIconClass(className: string): void {
    this.closedIcon = className;
    if (this.isInDocument()) this.updateIcon();
  }

  /** The node's own classes for its icon while it is expanded, if it has any. */
  getExpandedIconClass(): string {
    return this.openIcon!;
  }

  /** Sets the icon's classes for while it is expanded. */
  setExpandedIconClass(className: string): void {
    this.openIcon = className;
    if (this.isInDocument()) this.updateIcon();
  }

  /** The style of the children's element. */
  getLineStyle(): SafeStyle {
    return SafeStyle.create({
      'background-position': this.getBackgroundPosition(),
      'display': this.showsChildren() ? null : 'none',
    });
  }

  /** Where the line to the next sibling runs, which is out of sight if there is none. */
  getBackgroundPosition(): string {
    const inset = this.isLastSibling() ? -100 : (this.getDepth() - 1) * this.config.indentWidth;
    return this.isRightToLeft() ? `right ${inset}px top 0` : `${inset}px 0`;
  }

  /** The node's element, or null. One that came with an ancestor's markup is found by its id. */
  override getElement(): Element | null {
    let element = super.getElement();
    if (!element) this.setElementInternal((element = this.getDomHelper().getElement(this.getId())));
    return element;
  }

  /** The row, or null. */
  getRowElement(): Element | null {
    return (this.getElement()?.firstChild || null) as Element | null;
  }

  /** The label's element, or null. */
  getLabelElement(): Element | null {
    return (this.getRowElement()?.lastChild?.previousSibling || null) as Element | null;
  }

  /** The element after the label, or null. */
  getAfterLabelElement(): Element | null {
    return (this.getRowElement()?.lastChild || null) as Element | null;
  }

  /** Brings the row's classes up to date. */
  updateRow(): void {
    const row = this.getRowElement();
    if (row) row.className = this.getRowClassName();
  }

  /** Brings the expand icon and the line up to date. */
  updateExpandIcon(): void {
    const icon = this.getExpandIconElement();
    if (icon) icon.className = this.getExpandIconClass();
    const group = this.getChildrenElement() as HTMLElement | null;
    if (group) group.style.backgroundPosition = this.getBackgroundPosition();
  }

  /** Makes the elements of the node, and of the descendants that show. */
  override createDom(): void {
    this.build();
  }

  /** Lets the tree find the node, and sets its roles. */
  override enterDocument(): void {
    super.enterDocument();
    BaseNode.allNodes[this.getId()] = this;
    this.initAccessibility();
  }

  /** Has the tree no longer find the node. */
  override exitDocument(): void {
    super.exitDocument();
    delete BaseNode.allNodes[this.getId()];
  }

  /** The classes of the icon, as it is now. */
  protected getCalculatedIconClass(): string {
    return abstractMethod();
  }

  /** The classes of the expand icon. */
  protected getExpandIconClass(): string {
    const hasSign =
      this.hasChildren() && this.getTree()!.getShowExpandIcons() && this.userMayCollapse;
    const sign = !hasSign ? Sign.NONE : this.getExpanded() ? Sign.MINUS : Sign.PLUS;
    const hasLines = this.hasLines();
    return expandIconClass(this.config, sign, hasLines, hasLines && this.isLastSibling());
  }

  /** The classes of the row. */
  protected getRowClassName(): string {
    const {cssTreeRow, cssSelectedRow} = this.config;
    return this.isSelected() ? `${cssTreeRow} ${cssSelectedRow}` : cssTreeRow;
  }

  /** The markup of the node, and of the descendants that show. */
  protected toSafeHtml(): SafeHtml {
    const attributes = {'class': this.groupClass(), 'style': this.getLineStyle()};
    const children: SafeHtml[] = [];
    if (this.showsChildren())
      this.forEachChild((child: BaseNode) => children.push(child.toSafeHtml()));
    return SafeHtml.create('div', {'class': this.config.cssItem, 'id': this.getId()}, [
      this.getRowSafeHtml(),
      SafeHtml.create('div', attributes, children),
    ]);
  }

  /** The markup of the row. */
  protected getRowSafeHtml(): SafeHtml {
    const style = {[this.indentedSide()]: this.indent()};
    return SafeHtml.create('div', {'class': this.getRowClassName(), 'style': style}, [
      this.getExpandIconSafeHtml(),
      this.getIconSafeHtml(),
      this.getLabelSafeHtml(),
    ]);
  }

  /** The markup of the expand icon. */
  protected getExpandIconSafeHtml(): SafeHtml {
    return iconMarkup(this.getExpandIconClass(), 'expand');
  }

  /** The markup of the icon. */
  protected getIconSafeHtml(): SafeHtml {
    return iconMarkup(this.getCalculatedIconClass());
  }

  /** The markup of the label, and of what follows it. */
  protected getLabelSafeHtml(): SafeHtml {
    const attributes = {'class': this.config.cssItemLabel, 'title': this.getToolTip() || null};
    return SafeHtml.concat(
      SafeHtml.create('span', attributes, this.getSafeHtml()),
      SafeHtml.create('span', null, this.getAfterLabelSafeHtml()),
    );
  }

  /** The expand icon, or null. */
  protected getExpandIconElement(): Element | null {
    return (this.getRowElement()?.firstChild || null) as Element | null;
  }

  /** The icon, or null. */
  protected getIconElement(): Element | null {
    return (this.getRowElement()?.firstChild?.nextSibling || null) as Element | null;
  }

  /** The element that holds the children, or null. */
  protected getChildrenElement(): Element | null {
    return (this.getElement()?.lastChild || null) as Element | null;
  }

  /** Sets the roles and states of the node's elements, and each child's place among its siblings. */
  protected initAccessibility(): void {
    const element = this.getElement();
    if (!element) return;
    markItem(this, element, [this.getIconElement(), this.getExpandIconElement()]);
    const group = this.getChildrenElement();
    if (group) markChildren(this, element, group);
  }

  /** Sets the state and shows it. The tree calls this. */
  protected setSelectedInternal(selected: boolean): void {
    if (selected == this.isChosen) return;
    this.isChosen = selected;
    this.updateRow();
    const element = this.getElement();
    if (!element) return;
    aria.setState(element, State.SELECTED, selected);
    if (selected)
      aria.setState(this.getTree()!.getElement()!, State.ACTIVEDESCENDANT, this.getId());
  }

  /** Toggles the node from its expand icon, and selects it from anywhere else. */
  protected onMouseDown(event: BrowserEvent): void {
    if (!this.isOnExpander(event)) {
      this.select();
      this.updateRow();
    } else if (this.userMayCollapse) {
      this.toggle();
    }
  }

  /** Cancels the click. */
  protected onClick_(event: BrowserEvent): void {
    event.preventDefault();
  }

  /** Toggles the node, unless the presses have done that. */
  protected onDoubleClick_(event: BrowserEvent): void {
    if (!this.isOnExpander(event) && this.userMayCollapse) this.toggle();
  }

  /** Acts on an arrow key while the node is selected, and tells whether it was one. */
  protected onKeyDown(event: BrowserEvent): boolean {
    if (!followArrow(this, event, this.userMayCollapse)) return false;
    event.preventDefault();
    this.getTree()?.clearTypeAhead();
    return true;
  }

  /** Also takes the node out of the tree's type-ahead. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    if (this.reselection) Timer.clear(this.reselection);
    this.tree?.removeNode(this);
    this.tree = null;
    this.setElementInternal(null);
  }

  /** Brings the lines and expand icons of the node and its descendants up to date. */
  protected redrawLines_(): void {
    const group = this.getChildrenElement();
    if (group) {
      group.className = this.groupClass();
      const icon = this.getExpandIconElement();
      if (icon) icon.className = this.getExpandIconClass();
    }
    this.forEachChild((child: BaseNode) => child.redrawLines_());
  }

  private static link(before: BaseNode | null, after: BaseNode | null): void {
    if (before) before.after = after;
    if (after) after.before = before;
  }

  private parentNode(): BaseNode | null {
    return this.getParent() as BaseNode | null;
  }

  private showsChildren(): boolean {
    const hasChildren = this.hasChildren();
    return this.getExpanded() && hasChildren;
  }

  private hasLines(): boolean {
    const tree = this.getTree()!;
    const allowsLines = this.getParent() !== tree || tree.getShowRootLines();
    return tree.getShowLines() && allowsLines;
  }

  private groupClass(): string {
    const config = this.getConfig();
    return this.hasLines() ? config.cssChildren : config.cssChildrenNoLines;
  }

  private indentedSide(): string {
    return this.isRightToLeft() ? 'padding-right' : 'padding-left';
  }

  private indent(): string {
    return `${Math.max(0, (this.getDepth() - 1) * this.config.indentWidth)}px`;
  }

  private setLevel(level: number): void {
    if (level === this.level) return;
    this.level = level;
    const row = this.getRowElement() as HTMLElement | null;
    row?.style.setProperty(this.indentedSide(), this.indent());
    this.forEachChild((child: BaseNode) => child.setLevel(level + 1));
  }

  private unlist(): void {
    this.isListed = false;
    this.forEachChild((child: BaseNode) => child.unlist());
  }

  private updateIcon(): void {
    this.getIconElement()!.className = this.getCalculatedIconClass();
  }

  /** Removing a focused element can move the selection afterwards. */
  private selectAgainSoon(): void {
    if (this.reselection) Timer.clear(this.reselection);
    this.reselection = Timer.callOnce(() => this.select(), RESELECT_DELAY);
  }

  private isOnExpander(event: BrowserEvent): boolean {
    return (event.target as Element).getAttribute('type') === 'expand' && this.hasChildren();
  }

  /** Drops the elements that descendants have kept from an earlier place. */
  private forgetChildElements(): void {
    this.forEachChild((child: BaseNode) => {
      if (!Component.prototype.getElement.call(child)) return;
      child.setElementInternal(null);
      child.forgetChildElements();
    });
  }

  /** Gives the node what `toSafeHtml` describes, and parses only those parts that a subclass writes. */
  private build(): Element {
    const helper = this.getDomHelper();
    let element: Element;
    if (this.toSafeHtml === BaseNode.plain.whole) {
      element = newElement(helper, 'div', this.config.cssItem);
      element.id = this.getId();
      element.appendChild(this.buildRow(helper));
      element.appendChild(this.buildGroup(helper));
    } else {
      this.forgetChildElements();
      element = helper.safeHtmlToNode(this.toSafeHtml()) as Element;
    }
    this.setElementInternal(element);
    return element;
  }

  private buildRow(helper: DomHelper): Node {
    if (this.getRowSafeHtml !== BaseNode.plain.row)
      return helper.safeHtmlToNode(this.getRowSafeHtml());
    const row = newElement(helper, 'div', this.getRowClassName());
    row.style.setProperty(this.indentedSide(), this.indent());
    row.appendChild(
      this.getExpandIconSafeHtml === BaseNode.plain.expander
        ? newIcon(helper, this.getExpandIconClass(), 'expand')
        : helper.safeHtmlToNode(this.getExpandIconSafeHtml()),
    );
    row.appendChild(
      this.getIconSafeHtml === BaseNode.plain.icon
        ? newIcon(helper, this.getCalculatedIconClass())
        : helper.safeHtmlToNode(this.getIconSafeHtml()),
    );
    if (this.getLabelSafeHtml === BaseNode.plain.label) {
      const tip = this.getToolTip();
      const label = newLabel(helper, this.getSafeHtml(), this.config.cssItemLabel);
      if (tip) label.title = tip;
      row.appendChild(label);
      row.appendChild(newLabel(helper, this.getAfterLabelSafeHtml()));
    } else {
      row.appendChild(helper.safeHtmlToNode(this.getLabelSafeHtml()));
    }
    return row;
  }

  private buildGroup(helper: DomHelper): Node {
    const group = newElement(helper, 'div', this.groupClass());
    const isShown = this.showsChildren();
    if (this.getLineStyle === BaseNode.plain.line) {
      group.style.backgroundPosition = this.getBackgroundPosition();
      if (!isShown) group.style.display = 'none';
    } else {
      group.style.cssText = SafeStyle.unwrap(this.getLineStyle());
    }
    if (isShown) this.buildChildren(group);
    else this.forgetChildElements();
    return group;
  }

  private buildChildren(holder: Node): Node {
    this.forEachChild((child: BaseNode) => holder.appendChild(child.build()));
    return holder;
  }
}
