/**
 * @fileoverview A menu item that opens a further menu.
 * @provide goog.ui.SubMenu = SubMenu
 * @sideEffects
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {AnchoredViewportPosition} from '../positioning/anchoredviewportposition.js';
import {Corner} from '../positioning/positioning.js';
import {Timer} from '../timer/timer.js';
import {setListening} from './_controls.js';
import {setDecorator} from './_decorators.js';
import {whileLaidOut} from './_menus.js';
import {type Component, EventType, State} from './component.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {Menu} from './menu.js';
import {MenuItem} from './menuitem.js';
import type {MenuItemRenderer} from './menuitemrenderer.js';
import {SubMenuRenderer} from './submenurenderer.js';

/**
 * Shows its menu beside itself when the mouse rests on it, or by a click, Enter or the arrow that
 * points there. The delays let the mouse cut across other items on its way.
 */
export class SubMenu extends MenuItem {
  /** How long the menu takes to follow the mouse, in milliseconds. */
  static MENU_DELAY_MS: number = 218;

  private menu: Menu | null = null;
  /** Whether the menu is the caller's, who may share it between items. */
  private isMenuShared: boolean = false;
  private isMenuShown: boolean = false;
  private alignsToEnd: boolean = true;
  private isAdjustable: boolean = false;
  private showTimer: number | null = null;
  private dismissTimer: number | null = null;

  constructor(
    content: ControlContent,
    model?: unknown,
    domHelper?: DomHelper | null,
    renderer?: MenuItemRenderer | null,
  ) {
    super(content, model, domHelper, renderer || SubMenuRenderer.getInstance());
  }

  override enterDocument(): void {
    super.enterDocument();
    const parent = this.getParent();
    if (parent) this.getHandler().listen(parent, EventType.HIDE, this.onParentHide);
    this.listenToMenu(true);
  }

  /** Takes a menu of its own out of the document too. */
  override exitDocument(): void {
    if (this.menu && !this.isMenuShared) {
      this.menu.exitDocument();
      dom.removeNode(this.menu.getElement());
    }
    super.exitDocument();
  }

  /** The menu, with its element. Both are made if need be, and a shared menu becomes this item's child. */
  getMenu(): Menu {
    if (!this.menu) this.setMenu(new Menu(this.getDomHelper()), true);
    else if (this.isMenuShared && this.menu.getParent() !== this) this.menu.setParent(this);
    const menu = this.menu!;
    if (!menu.getElement()) menu.createDom();
    return menu;
  }

  /** Replaces the menu. If it `isOwn`, it is disposed of with this item. */
  setMenu(menu: Menu | null, isOwn?: boolean): void {
    if (menu == this.menu) return;
    if (this.menu) this.dismissSubMenu();
    const isRendered = this.isInDocument();
    if (isRendered) this.listenToMenu(false);
    this.menu = menu;
    this.isMenuShared = !isOwn;
    if (!menu) return;
    menu.setParent(this);
    menu.setVisible(false, true);
    menu.setAllowAutoFocus(false);
    menu.setFocusable(false);
    if (isRendered) this.listenToMenu(true);
  }

  /** Appends an item to the menu. */
  addItem(item: Control): void {
    this.getMenu().addChild(item, true);
  }

  /** Inserts an item into the menu. */
  addItemAt(item: Control, index: number): void {
    this.getMenu().addChildAt(item, index, true);
  }

  /** Takes an item out for good: it is disposed of. */
  removeItem(item: Control): void {
    this.getMenu().removeChild(item, true)?.dispose();
  }

  /** Removes the menu's item at the index, and disposes of it. */
  removeItemAt(index: number): void {
    this.getMenu().removeChildAt(index, true)?.dispose();
  }

  /** The menu's item at the index, or null. */
  getItemAt(index: number): Component | null {
    return this.getMenu().getChildAt(index);
  }

  /** The number of the menu's items, with its separators. */
  getItemCount(): number {
    return this.getMenu().getChildCount();
  }

  /** @deprecated Use `getMenu().forEachChild`. */
  getItems(): MenuItem[] {
    return this.getMenu().getItems();
  }

  /** Tells whether an element is in the menu, or in one further down. */
  containsElement(element: Element | null): boolean {
    return this.getMenu().containsElement(element);
  }

  /** Tells whether the menu opens at the item's end, in reading order, as it does by default. */
  isAlignedToEnd(): boolean {
    return this.alignsToEnd;
  }

  /** Has the menu open at the item's end or at its start. The item enters the document again, to turn its arrow. */
  setAlignToEnd(toEnd: boolean): void {
    if (toEnd == this.alignsToEnd) return;
    this.alignsToEnd = toEnd;
    if (!this.isInDocument()) return;
    const element = this.getElement()!;
    this.exitDocument();
    if (element.nextSibling) this.renderBefore(element.nextSibling);
    else this.render(element.parentNode as Element);
  }

  /** See `setPositionAdjustable`. */
  isPositionAdjustable(): boolean {
    return this.isAdjustable;
  }

  /** Says whether a menu that fits on neither side slides into view. By default it does not. */
  setPositionAdjustable(isAdjustable: boolean): void {
    this.isAdjustable = !!isAdjustable;
  }

  /** Moves the menu beside the item. */
  positionSubMenu(): void {
    const toEnd = this.isAlignedToEnd();
    const corner = toEnd ? Corner.TOP_END : Corner.TOP_START;
    const position = new AnchoredViewportPosition(this.getElement(), corner, this.isAdjustable);
    whileLaidOut(this.getMenu(), (element) =>
      position.reposition(element, toEnd ? Corner.TOP_START : Corner.TOP_END),
    );
  }

  /** Shows the menu, if this item is the highlighted one, and dismisses those of its siblings. */
  showSubMenu(): void {
    if (this.getParent()?.getHighlighted() !== this) return;
    this.setMenuShown(true);
    this.dismissSiblings();
  }

  /** Hides the menu, and those further down. A shared menu that another item has taken is left alone. */
  dismissSubMenu(): void {
    const menu = this.menu;
    if (!menu || menu.getParent() !== this) return;
    this.getMenu().setHighlightedIndex(-1);
    this.setMenuShown(false);
    menu.forEachChild((child: SubMenu) => child.dismissSubMenu?.());
  }

  /** Calls off any showing or dismissing that is waiting for its delay. */
  clearTimers(): void {
    this.stopTimers();
  }

  /** Losing the highlight dismisses the menu, after the delay. `isPressed` hands it a held mouse button. */
  override setHighlighted(highlight: boolean, isPressed?: boolean): void {
    super.setHighlighted(highlight);
    if (isPressed) this.getMenu().setMouseButtonPressed(true);
    if (highlight) return;
    if (this.dismissTimer) Timer.clear(this.dismissTimer);
    this.dismissTimer = Timer.callOnce(this.dismissSubMenu, this.getMenuDelay(), this);
  }

  /** A hidden item dismisses its menu. */
  override setVisible(visible: boolean, force?: boolean): boolean {
    const hasChanged = super.setVisible(visible, force);
    if (hasChanged && !this.isVisible()) this.dismissSubMenu();
    return hasChanged;
  }

  /** Also shows the menu, after the delay. */
  override handleMouseOver(event: BrowserEvent): void {
    if (this.isEnabled()) {
      this.clearTimers();
      this.showTimer = Timer.callOnce(this.showSubMenu, this.getMenuDelay(), this);
    }
    super.handleMouseOver(event);
  }

  /** Opens the menu, or hands it the key. The arrow that points back closes it. */
  override handleKeyEvent(event: KeyEvent): boolean {
    const key = event.keyCode;
    const isMirrored = this.isRightToLeft();
    if (!this.isMenuShown) {
      const forwards = isMirrored ? KeyCodes.LEFT : KeyCodes.RIGHT;
      if (
        !this.isEnabled() ||
        (key != forwards && key != KeyCodes.ENTER && key != this.getMnemonic())
      )
        return false;
      this.showSubMenu();
      this.getMenu().highlightFirst();
      this.clearTimers();
    } else if (!this.getMenu().handleKeyEvent(event)) {
      if (key != (isMirrored ? KeyCodes.RIGHT : KeyCodes.LEFT)) return false;
      this.dismissSubMenu();
    }
    event.preventDefault();
    return true;
  }

  /** The delay of this item, in milliseconds. */
  protected getMenuDelay(): number {
    return SubMenu.MENU_DELAY_MS;
  }

  /** Shows the menu at once. Only an item that can be ticked acts as others do. */
  protected override performActionInternal(cause: GoogEvent | null): boolean {
    this.clearTimers();
    if (this.isSupportedState(State.SELECTED) || this.isSupportedState(State.CHECKED))
      return super.performActionInternal(cause);
    this.showSubMenu();
    return true;
  }

  protected override disposeInternal(): void {
    if (!this.isMenuShared) this.menu?.dispose();
    this.menu = null;
    super.disposeInternal();
    this.stopTimers();
  }

  private setMenuShown(isShown: boolean): void {
    this.dispatchEvent(isShown ? EventType.OPEN : EventType.CLOSE);
    const menu = this.getMenu();
    if (isShown !== this.isMenuShown) {
      const element = this.getElement()!;
      classlist.enable(element, getCssName('goog-submenu-open'), isShown);
      aria.setState(element, AriaState.EXPANDED, isShown);
    }
    const isVisible = menu.isVisible();
    if (isShown && !isVisible) {
      if (!menu.isInDocument()) menu.render();
      menu.setHighlightedIndex(-1);
      menu.setVisible(true);
      this.positionSubMenu();
    } else if (isVisible && !isShown) menu.setVisible(false);
    this.isMenuShown = isShown;
  }

  private dismissSiblings(): void {
    this.getParent()!.forEachChild((sibling: SubMenu) => {
      if (sibling === this || !sibling.dismissSubMenu) return;
      sibling.dismissSubMenu();
      sibling.clearTimers();
    });
  }

  private stopTimers(): void {
    if (this.dismissTimer) Timer.clear(this.dismissTimer);
    if (this.showTimer) Timer.clear(this.showTimer);
  }

  private listenToMenu(isOn: boolean): void {
    if (this.menu)
      setListening(this.getHandler(), this.menu, isOn)(EventType.ENTER, this.onMenuEnter);
  }

  /** The mouse has reached the menu in time, so this item takes the highlight back. */
  private onMenuEnter(): void {
    if (this.menu!.getParent() !== this) return;
    this.clearTimers();
    this.getParentEventTarget()!.setHighlighted(this);
    this.dismissSiblings();
  }

  private onParentHide(event: GoogEvent): void {
    if (event.target !== this.getParentEventTarget()) return;
    this.dismissSubMenu();
    this.clearTimers();
  }
}

setDecorator(getCssName('goog-submenu'), () => new SubMenu(null));
