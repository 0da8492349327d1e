/**
 * @fileoverview A tree of rows that expand and collapse.
 * @provide goog.ui.tree.TreeControl = TreeControl
 */

import {getCssName} from '../../../base/base.js';
import * as aria from '../../a11y/aria/aria.js';
import {State} from '../../a11y/aria/attributes.js';
import * as classlist from '../../dom/classlist.js';
import type {DomHelper} from '../../dom/dom.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {EventType as KeyEventType, KeyHandler} from '../../events/keyhandler.js';
import {SafeHtml} from '../../html/safehtml.js';
import {type Config, DEFAULT_CONFIG, iconClass} from './_config.js';
import {BaseNode} from './basenode.js';
import {TreeNode} from './treenode.js';
import {TypeAhead} from './typeahead.js';

/** The root, which takes the focus, the mouse and the keys for every node. It sends `change` for the selection. */
export class TreeControl extends BaseNode {
  /** The same object as `BaseNode.defaultConfig`. */
  static override defaultConfig: Config = DEFAULT_CONFIG;

  private selection: BaseNode | null = this;
  private readonly finder: TypeAhead = new TypeAhead();
  private keys: KeyHandler | null = null;
  private isFocused: boolean = false;
  private showsRoot: boolean = true;
  private showsLines: boolean = true;
  private showsRootLines: boolean = true;
  private showsSigns: boolean = true;

  constructor(content: string | SafeHtml, config?: object | null, domHelper?: DomHelper | null) {
    super(content, config, domHelper);
    this.setExpandedInternal(true);
    this.setSelectedInternal(true);
  }

  /** Makes a node with the tree's configuration, without adding it. */
  createNode(content?: string): TreeNode {
    return new TreeNode(content || SafeHtml.EMPTY, this.getConfig(), this.getDomHelper());
  }

  /** The selected node, which at first is the root, or null. */
  getSelectedItem(): BaseNode | null {
    return this.selection;
  }

  /** Selects a node, or none. */
  setSelectedItem(node: BaseNode | null): void {
    if (node == this.selection) return;
    asPeer(this.selection)?.setSelectedInternal(false);
    this.selection = node;
    asPeer(node)?.setSelectedInternal(true);
    this.dispatchEvent('change');
  }

  /** Tells whether the focus is in the tree. */
  hasFocus(): boolean {
    return this.isFocused;
  }

  /** Tells whether the root has a row. */
  getShowRootNode(): boolean {
    return this.showsRoot;
  }

  /** Sets whether the root has a row. If it loses that while selected, its first child is selected. */
  setShowRootNode(show: boolean): void {
    if (show == this.showsRoot) return;
    this.showsRoot = show;
    const row = this.isInDocument() && this.getRowElement();
    if (row) row.className = this.getRowClassName();
    const heir = !show && this.getSelectedItem() === this ? this.getFirstChild() : null;
    if (heir) this.setSelectedItem(heir);
  }

  /** Tells whether lines join the nodes. */
  getShowLines(): boolean {
    return this.showsLines;
  }

  /** Sets whether lines join the nodes, as they do by default. */
  setShowLines(show: boolean): void {
    this.redrawIf(this.showsLines != (this.showsLines = show));
  }

  /** Tells whether lines join the root's children. */
  getShowRootLines(): boolean {
    return this.showsRootLines;
  }

  /** Sets whether lines join the root's children, as they do by default. */
  setShowRootLines(show: boolean): void {
    this.redrawIf(this.showsRootLines != (this.showsRootLines = show));
  }

  /** Tells whether nodes with children have a plus or a minus. */
  getShowExpandIcons(): boolean {
    return this.showsSigns;
  }

  /** Sets whether nodes with children have a plus or a minus, as they do by default. */
  setShowExpandIcons(show: boolean): void {
    this.redrawIf(this.showsSigns != (this.showsSigns = show));
  }

  /** Lets type-ahead find a node by its present label. */
  setNode(node: BaseNode): void {
    this.finder.setNodeInMap(node);
  }

  /** Has type-ahead forget a node and its descendants. */
  removeNode(node: BaseNode): void {
    this.finder.removeNodeFromMap(node);
  }

  /** Forgets what has been typed. */
  clearTypeAhead(): void {
    this.finder.clear();
  }

  /** Acts on a key, and tells whether it did. */
  handleKeyEvent(event: BrowserEvent): boolean {
    const isHandled =
      this.finder.handleNavigation(event) ||
      asPeer(this.selection)?.onKeyDown(event) ||
      this.finder.handleTypeAheadChar(event);
    if (isHandled) event.preventDefault();
    return isHandled;
  }

  /** The root itself. */
  override getTree(): TreeControl {
    return this;
  }

  /** Always 0. */
  override getDepth(): number {
    return 0;
  }

  /** Does nothing: the root has no ancestors. */
  override reveal(): void {}

  /** Always true for a root that has no row. */
  override getExpanded(): boolean {
    return !this.showsRoot || super.getExpanded();
  }

  /** A root that has no row only notes the state. */
  override setExpanded(expanded: boolean): void {
    if (this.showsRoot) super.setExpanded(expanded);
    else this.setExpandedInternal(expanded);
  }

  /** Does nothing: the root has no expand icon. */
  override updateExpandIcon(): void {}

  /** Starts taking the focus, the mouse and the keys. */
  override enterDocument(): void {
    super.enterDocument();
    const element = this.getElement() as HTMLElement;
    element.className = this.getConfig().cssRoot;
    element.setAttribute('hideFocus', 'true');
    element.tabIndex = 0;
    this.keys = new KeyHandler(element);
    this.getHandler()
      .listen(this.keys, KeyEventType.KEY, this.handleKeyEvent)
      .listen(element, ['focus', 'blur'], this.onFocusChange, true)
      .listen(element, ['mousedown', 'click', 'dblclick'], this.onMouse);
    this.initAccessibility();
  }

  /** Stops taking them. */
  override exitDocument(): void {
    super.exitDocument();
    this.keys?.dispose();
  }

  /** Empty: the root has no expand icon. */
  protected override getExpandIconSafeHtml(): SafeHtml {
    return SafeHtml.EMPTY;
  }

  /** Null: the root has no expand icon. */
  protected override getExpandIconElement(): Element | null {
    return null;
  }

  /** The icon, or null. */
  protected override getIconElement(): Element | null {
    return (this.getRowElement()?.firstChild || null) as Element | null;
  }

  /** Adds the class that hides the row, where it is not to show. */
  protected override getRowClassName(): string {
    const classes = super.getRowClassName();
    return this.showsRoot ? classes : `${classes} ${this.getConfig().cssHideRoot}`;
  }

  /** The root's own classes for the icon, or else the configuration's. */
  protected override getCalculatedIconClass(): string {
    const isOpen = this.getExpanded();
    const own = [this.getIconClass(), this.getExpandedIconClass()][+isOpen];
    if (own) return own;
    const config = this.getConfig();
    return iconClass(config, isOpen ? config.cssExpandedRootIcon : config.cssCollapsedRootIcon);
  }

  /** Gives the root the role of a tree. */
  protected override initAccessibility(): void {
    super.initAccessibility();
    const element = this.getElement()!;
    aria.setRole(element, 'tree');
    aria.setState(element, State.LABELLEDBY, this.getLabelElement()!.id);
  }

  private redrawIf(hasChanged: boolean): void {
    if (hasChanged && this.isInDocument()) this.redrawLines_();
  }

  private onFocusChange({type}: BrowserEvent): void {
    this.isFocused = type === 'focus';
    classlist.enable(this.getElement(), getCssName('focused'), this.isFocused);
    if (this.isFocused) this.selection?.select();
  }

  private onMouse(event: BrowserEvent): void {
    const root = this.getElement();
    let element = event.target as Element | null;
    while (element && element !== root && !BaseNode.allNodes[element.id])
      element = element.parentElement;
    const node = asPeer(element && BaseNode.allNodes[element.id]);
    if (event.type === 'mousedown') node?.onMouseDown(event);
    else if (event.type === 'click') node?.onClick_(event);
    else node?.onDoubleClick_(event);
  }
}

/** TypeScript lets a class call protected methods only on its own kind. */
function asPeer(node: BaseNode | null): TreeControl | null {
  return node as TreeControl | null;
}
