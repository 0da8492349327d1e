/**
 * @fileoverview A column of items to choose from.
 * @provide goog.ui.Menu = Menu
 * @provide goog.ui.Menu.EventType
 */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import type {KeyEvent} from '../events/keyevent.js';
import {Coordinate} from '../math/coordinate.js';
import {regExpEscape} from '../string/string.js';
import {setUnselectable} from '../style/_inline.js';
import * as style from '../style/style.js';
import * as userAgent from '../useragent/useragent.js';
import {State} from './component.js';
import {Container, Orientation} from './container.js';
import type {Control} from './control.js';
import type {MenuItem} from './menuitem.js';
import {MenuRenderer} from './menurenderer.js';
// These register the decorators of a menu's children.
import './menuheader.js';
import './menuitem.js';

const plainInitializeDom = MenuRenderer.prototype.initializeDom;

/** @deprecated Use `goog.ui.Component.EventType`. */
export enum EventType {
  BEFORE_SHOW = 'beforeshow',
  SHOW = 'show',
  BEFORE_HIDE = 'hide',
  // eslint-disable-next-line @typescript-eslint/no-duplicate-enum-values
  HIDE = 'hide',
}

/** A container of items, headings and separators. It is not in the tab order unless it is made focusable. */
export class Menu extends Container {
  /** @deprecated Use `goog.ui.MenuRenderer.CSS_CLASS`. */
  static CSS_CLASS: string = MenuRenderer.CSS_CLASS;

  /** Where the press was that opened the menu. Letting go on the same spot chooses no item. */
  openingCoords?: Coordinate | null;
  private allowsAutoFocus: boolean = true;
  private highlightsDisabled: boolean = false;

  constructor(domHelper?: DomHelper | null, renderer?: MenuRenderer | null) {
    super(Orientation.VERTICAL, renderer || MenuRenderer.getInstance(), domHelper);
    this.setFocusable(false);
  }

  override enterDocument(): void {
    // The renderer does this between the items' measuring and the focusing, which would have the
    // browser work out every item's style twice.
    if (this.getRenderer().initializeDom === plainInitializeDom)
      setUnselectable(this.getElement(), true, userAgent.GECKO);
    super.enterDocument();
  }

  /** Tells whether an element is in the menu or in one of its submenus. */
  containsElement(element: Element | null): boolean {
    if ((this.getRenderer() as MenuRenderer).containsElement(this, element)) return true;
    for (let index = this.getChildCount(); index--;) {
      // Any child may have the method, and submenus do.
      const child: any = this.getChildAt(index);
      if (child.containsElement?.(element)) return true;
    }
    return false;
  }

  /** @deprecated Use `addChild(item, true)`. */
  addItem(item: Control): void {
    this.addChild(item, true);
  }

  /** @deprecated Use `addChildAt(item, index, true)`. */
  addItemAt(item: Control, index: number): void {
    this.addChildAt(item, index, true);
  }

  /** @deprecated Use `removeChild(item, true)`, and dispose of the item. */
  removeItem(item: Control): void {
    this.removeChild(item, true)?.dispose();
  }

  /** @deprecated Use `removeChildAt(index, true)`, and dispose of the item. */
  removeItemAt(index: number): void {
    this.removeChildAt(index, true)?.dispose();
  }

  /**
   * @deprecated Use `getChildAt`.
   * @closure return {?}
   */
  getItemAt(index: number): Control | null {
    return this.getChildAt(index);
  }

  /** @deprecated Use `getChildCount`. */
  getItemCount(): number {
    return this.getChildCount();
  }

  /** @deprecated Use `forEachChild`. */
  getItems(): MenuItem[] {
    const items: MenuItem[] = [];
    this.forEachChild((item: MenuItem) => items.push(item));
    return items;
  }

  /** Where the menu is on the page, or null while it is hidden. */
  getPosition(): Coordinate | null {
    return this.isVisible() ? style.getPageOffset(this.getElement()) : null;
  }

  /** Moves the menu, shown or not, to a point on the page. */
  setPosition(x: number | Coordinate, y?: number): void {
    const isHidden = !this.isVisible();
    const element = this.getElement();
    if (isHidden) style.setElementShown(element, true);
    style.setPageOffset(element, x, y);
    if (isHidden) style.setElementShown(element, false);
  }

  /** See `setAllowAutoFocus`. */
  getAllowAutoFocus(): boolean {
    return this.allowsAutoFocus;
  }

  /** Says whether the menu takes the focus when it is shown or pointed at. Allowing that makes it focusable. */
  setAllowAutoFocus(allow: boolean): void {
    this.allowsAutoFocus = allow;
    if (allow) this.setFocusable(true);
  }

  /** See `setAllowHighlightDisabled`. */
  getAllowHighlightDisabled(): boolean {
    return this.highlightsDisabled;
  }

  /** Says whether the keys stop at disabled items. By default they do not. */
  setAllowHighlightDisabled(allow: boolean): void {
    this.highlightsDisabled = allow;
  }

  /** Shows or hides the menu. `cause` is the event that opens it: see `openingCoords`. */
  override setVisible(visible: boolean, force?: boolean, cause?: GoogEvent | null): boolean {
    const hasChanged = super.setVisible(visible, force);
    if (hasChanged && visible && this.isInDocument()) this.autoFocus();
    const press = visible ? (cause as BrowserEvent | null) : null;
    this.openingCoords =
      typeof press?.clientX === 'number' ? new Coordinate(press.clientX, press.clientY) : null;
    return hasChanged;
  }

  /** Also scrolls the item into view. */
  override setHighlightedIndex(index: number): void {
    super.setHighlightedIndex(index);
    const item = this.getChildAt(index);
    if (item) style.scrollIntoContainerView(item.getElement(), this.getElement());
  }

  /** Highlights the next item whose caption starts so, in either case. False if none is highlighted then. */
  highlightNextPrefix(prefix: string): boolean {
    const pattern = new RegExp(`^${regExpEscape(prefix)}`, 'i');
    const matches: number[] = [];
    for (let index = 0, count = this.getChildCount(); index < count; index++) {
      const caption = this.getChildAt(index)!.getCaption();
      if (caption && pattern.test(caption)) matches.push(index);
    }
    const current = this.getHighlightedIndex();
    const next = (from: number) =>
      matches.filter((index) => index > from)[0] ?? matches[0] ?? current;
    return this.highlightHelper(next, current);
  }

  override handleEnterItem(event: GoogEvent): boolean {
    this.autoFocus();
    return super.handleEnterItem(event);
  }

  /** Also offers the key to the items that have it for their mnemonic. */
  override handleKeyEventInternal(event: KeyEvent): boolean {
    let wasUsed = super.handleKeyEventInternal(event);
    if (wasUsed) return true;
    this.forEachChild((item: MenuItem) => {
      if (wasUsed || !item.getMnemonic || item.getMnemonic() != event.keyCode) return;
      if (this.isEnabled()) this.setHighlighted(item);
      wasUsed = item.handleKeyEvent(event);
    });
    return wasUsed;
  }

  /** @deprecated Use `getRenderer().getCssClass()`. */
  protected getCssClass(): string {
    return this.getRenderer().getCssClass();
  }

  protected override canHighlightItem(item: Control): boolean {
    const isOffered = this.highlightsDisabled || item.isEnabled();
    return isOffered && item.isVisible() && item.isSupportedState(State.HOVER);
  }

  protected override decorateInternal(element: Element): void {
    this.decorateContent(element);
    super.decorateInternal(element);
  }

  /** Decorates the items in each `goog-menu-content` below the element. */
  protected decorateContent(element: Element): void {
    const renderer = this.getRenderer();
    const className = getCssName(renderer.getCssClass(), 'content');
    const groups = this.getDomHelper().getElementsByTagNameAndClass('DIV', className, element);
    for (let i = 0; i < groups.length; i++) renderer.decorateChildren(this, groups[i]);
  }

  private autoFocus(): void {
    if (this.allowsAutoFocus) (this.getKeyEventTarget() as HTMLElement).focus();
  }
}
