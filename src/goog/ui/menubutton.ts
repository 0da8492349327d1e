/**
 * @fileoverview A button that opens a menu.
 * @provide goog.ui.MenuButton = MenuButton
 * @sideEffects
 */

import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {EventType as KeyEventType} from '../events/keyhandler.js';
import {Box} from '../math/box.js';
import {Rect} from '../math/rect.js';
import type {Size} from '../math/size.js';
import type {AnchoredPosition} from '../positioning/anchoredposition.js';
import type {AnchoredViewportPosition} from '../positioning/anchoredviewportposition.js';
import {MenuAnchoredPosition} from '../positioning/menuanchoredposition.js';
import {Corner, flipCornerVertical, Overflow} from '../positioning/positioning.js';
import * as style from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {setListening} from './_controls.js';
import {setDecorator} from './_decorators.js';
import {whileLaidOut} from './_menus.js';
import {Button} from './button.js';
import type {ButtonRenderer} from './buttonrenderer.js';
import {type Component, EventType, State} from './component.js';
import type {Control} from './control.js';
import type {ControlContent} from './controlcontent.js';
import {IdGenerator} from './idgenerator.js';
import {Menu} from './menu.js';
import {MenuButtonRenderer} from './menubuttonrenderer.js';
import {MenuItem} from './menuitem.js';
import type {MenuRenderer} from './menurenderer.js';
import {SubMenu} from './submenu.js';

/** How often an open menu checks whether its button has moved, in milliseconds. */
const FOLLOW_INTERVAL = 500;

const isArrow = (key: number | undefined): boolean => key == KeyCodes.DOWN || key == KeyCodes.UP;
const isConfirm = (key: number | undefined): boolean =>
  key == KeyCodes.ENTER || key == KeyCodes.SPACE;

/**
 * Owns a menu, renders it when it is first opened, and hands it the keys while keeping the focus.
 * The items' events bubble up to the button, which sends no `action` of its own.
 */
export class MenuButton extends Button {
  private menu?: Menu;
  private readonly menuRenderer: MenuRenderer | null | undefined;
  private position: AnchoredPosition = new MenuAnchoredPosition(null, Corner.BOTTOM_START);
  private anchor: Element | null = null;
  private margin: Box | null = null;
  /** The menu's size before it was shortened to fit. */
  private fullSize?: Size;
  /** Where the button and the viewport were when the menu was last placed. */
  private bounds: Rect | null = null;
  private viewport: Box | null = null;
  private followTimer: number | null = null;
  private menuTakesFocus: boolean = false;
  private rendersMenuAsSibling: boolean = false;
  private confirmCloses: boolean = true;
  private confirmHighlightsFirst: boolean = false;

  /** @param menuRenderer For the menu that is made if none is given. */
  constructor(
    content?: ControlContent,
    menu?: Menu | null,
    renderer?: ButtonRenderer | null,
    domHelper?: DomHelper | null,
    menuRenderer?: MenuRenderer | null,
  ) {
    super(content, renderer || MenuButtonRenderer.getInstance(), domHelper);
    this.menuRenderer = menuRenderer;
    this.setSupportedState(State.OPENED, true);
    if (menu) this.setMenu(menu);
  }

  override enterDocument(): void {
    super.enterDocument();
    this.getHandler().listen(this.getElement(), DomEvent.KEYDOWN, this.keepKeyFromPage);
    if (this.menu) this.listenToMenu(this.menu, true);
    aria.setState(this.getElementStrict(), AriaState.HASPOPUP, !!this.menu);
  }

  /** Takes the menu out of the document too. */
  override exitDocument(): void {
    super.exitDocument();
    this.stopFollowing();
    const menu = this.menu;
    if (!menu) return;
    this.setOpen(false);
    menu.exitDocument();
    const element = menu.getElement();
    if (element) dom.removeNode(element);
  }

  /** The menu, which is made if there is none. */
  getMenu(): Menu {
    if (!this.menu) this.setMenu(new Menu(this.getDomHelper(), this.menuRenderer));
    return this.menu!;
  }

  /** Replaces the menu, and returns the old one, which is then the caller's to dispose of. */
  setMenu(menu: Menu | null): Menu | undefined {
    const old = this.menu;
    if (menu == old) return old;
    if (old) this.setOpen(false);
    this.menu = menu || undefined;
    const isRendered = this.isInDocument();
    if (isRendered) {
      if (old) this.listenToMenu(old, false);
      aria.setState(this.getElementStrict(), AriaState.HASPOPUP, !!menu);
    }
    if (menu) {
      menu.setParent(this);
      menu.setVisible(false);
      menu.setAllowAutoFocus(this.isFocusablePopupMenu());
      if (isRendered) this.listenToMenu(menu, true);
    }
    return old;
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

  /** The menu's item at the index, which may be a separator, or null. */
  getItemAt(index: number): MenuItem | null {
    return this.menu ? (this.menu.getChildAt(index) as MenuItem | null) : null;
  }

  /** The number of the menu's items, with its separators. */
  getItemCount(): number {
    return this.menu ? this.menu.getChildCount() : 0;
  }

  /** Sets where the menu goes. If the position has no element, the button is the anchor. */
  setMenuPosition(position: AnchoredPosition | null): void {
    if (!position) return;
    this.position = position;
    this.anchor = position.element;
  }

  /** Anchors the menu to another element, or with null to the button. */
  setPositionElement(anchor: Element | null): void {
    this.anchor = anchor;
    this.positionMenu();
  }

  /** Sets the room to leave round the menu. */
  setMenuMargin(margin: Box | null): void {
    this.margin = margin;
  }

  /** Tells whether the menu lines up with the start of the button, as it does by default. */
  isAlignMenuToStart(): boolean {
    const corner = this.position.corner;
    return corner === Corner.BOTTOM_START || corner === Corner.TOP_START;
  }

  /** Puts the menu below the button, lined up with its start or its end. */
  setAlignMenuToStart(toStart: boolean): void {
    this.position.corner = toStart ? Corner.BOTTOM_START : Corner.BOTTOM_END;
  }

  /** See `setScrollOnOverflow`. */
  isScrollOnOverflow(): boolean {
    const position = this.position as AnchoredViewportPosition;
    return (
      !!position.getLastResortOverflow &&
      !!(position.getLastResortOverflow() & Overflow.RESIZE_HEIGHT)
    );
  }

  /** Says whether a menu that fits neither below nor above is shortened, or else slides into view. */
  setScrollOnOverflow(scrolls: boolean): void {
    const position = this.position as AnchoredViewportPosition;
    position.setLastResortOverflow?.(
      Overflow.ADJUST_X | (scrolls ? Overflow.RESIZE_HEIGHT : Overflow.ADJUST_Y),
    );
  }

  /** See `setFocusablePopupMenu`. */
  isFocusablePopupMenu(): boolean {
    return this.menuTakesFocus;
  }

  /** Lets the menu take the focus, as one with a text field must. Call it before `setMenu`. */
  setFocusablePopupMenu(focusable: boolean): void {
    this.menuTakesFocus = focusable;
  }

  /** Has the menu rendered after the button rather than at the end of the body. */
  setRenderMenuAsSibling(asSibling: boolean): void {
    this.rendersMenuAsSibling = asSibling;
  }

  /** Says whether Enter and Space close the menu even if no item acts on them. By default they do. */
  setCloseOnEnterOrSpace(closes: boolean): void {
    this.confirmCloses = closes;
  }

  /** Says whether opening by Enter or Space highlights the first item, as opening by an arrow does. */
  setSelectFirstOnEnterOrSpace(highlights: boolean): void {
    this.confirmHighlightsFirst = highlights;
  }

  /** A hidden button is closed. */
  override setVisible(visible: boolean, force?: boolean): boolean {
    const hasChanged = super.setVisible(visible, force);
    if (hasChanged && !this.isVisible()) this.setOpen(false);
    return hasChanged;
  }

  /** A disabled button is closed. */
  override setEnabled(enable: boolean): void {
    super.setEnabled(enable);
    if (!this.isEnabled()) this.setOpen(false);
  }

  /** Opens or closes the menu. `cause` is the user's key or press, if there was one. */
  override setOpen(open: boolean, cause?: GoogEvent | null): void {
    super.setOpen(open);
    if (this.menu && this.hasState(State.OPENED) == open) {
      if (open) this.prepareToShow(this.menu, cause as BrowserEvent | null);
      else this.prepareToHide(this.menu);
      this.menu?.setVisible(open, false, cause);
      // The menu's listeners may have done anything.
      if (!this.isDisposed()) this.listenWhileOpen(open);
    }
    if (this.menu?.getElement()) aria.removeState(this.menu.getElementStrict(), AriaState.HIDDEN);
  }

  /** @deprecated Use `setOpen(true)`. */
  showMenu(): void {
    this.setOpen(true);
  }

  /** @deprecated Use `setOpen(false)`. */
  hideMenu(): void {
    this.setOpen(false);
  }

  /** Has the menu measured again when it is next placed. Call it when an open menu's items change. */
  invalidateMenuSize(): void {
    this.fullSize = undefined;
  }

  /** Moves the menu to its anchor. */
  positionMenu(): void {
    if (!this.menu?.isInDocument()) return;
    const position = this.position;
    position.element = this.anchor || this.getElement();
    whileLaidOut(this.menu, (element) => {
      if (!this.fullSize && this.isScrollOnOverflow()) this.fullSize = style.getSize(element);
      position.reposition(element, flipCornerVertical(position.corner), this.margin, this.fullSize);
    });
  }

  /** Opens or closes the menu at once, so that the press can go on to an item. */
  override handleMouseDown(event: GoogEvent): void {
    super.handleMouseDown(event);
    if (!this.isActive()) return;
    this.setOpen(!this.isOpen(), event);
    this.menu?.setMouseButtonPressed(this.isOpen());
  }

  override handleMouseUp(event: GoogEvent): void {
    super.handleMouseUp(event);
    if (this.menu && !this.isActive()) this.menu.setMouseButtonPressed(false);
  }

  /** Closes the menu, unless that may be where the focus has gone. */
  override handleBlur(event: GoogEvent | null): void {
    if (!this.isFocusablePopupMenu()) this.setOpen(false);
    super.handleBlur(event);
  }

  /** Closes a menu that loses the focus, unless that is by a press on the button, which closes it anyway. */
  handleMenuBlur(event: GoogEvent): void {
    if (!this.isActive()) this.setOpen(false);
  }

  /** Points assistive technology at the item that is highlighted. */
  handleHighlightItem(event: GoogEvent): void {
    const element = (event.target as Component).getElement();
    if (element) this.pointAt(element);
  }

  /** Points assistive technology at nothing, once no item is highlighted. */
  handleUnHighlightItem(event: GoogEvent): void {
    if (!this.menu!.getHighlighted()) this.pointAt(null);
  }

  /** Points assistive technology back at an item whose submenu closes. */
  handleCloseItem(event: GoogEvent): void {
    const item = event.target;
    if (!this.isOpen() || !(item instanceof MenuItem)) return;
    const element = item.getElement();
    if (item.isVisible() && item.isHighlighted() && element) this.pointAt(element);
  }

  /** Closes the menu when an item acts. */
  protected handleMenuAction(event: GoogEvent): void {
    this.setOpen(false);
  }

  /** Closes the menu on a press elsewhere. */
  protected handleDocumentMouseDown(event: BrowserEvent): void {
    if (this.menu?.isVisible() && !this.containsElement(event.target as Element))
      this.setOpen(false);
  }

  /** Tells whether an element is in the button or in its menu. */
  protected containsElement(element: Element | null): boolean {
    return (
      (!!element && dom.contains(this.getElement(), element)) ||
      !!this.menu?.containsElement(element)
    );
  }

  /** Only lets go of the button. */
  protected override performActionInternal(cause: GoogEvent | null): boolean {
    this.setActive(false);
    return true;
  }

  /** An arrow, Enter or Space opens the menu, which then gets the keys until Escape, Enter or Space. */
  protected override handleKeyEventInternal(event: KeyEvent): boolean {
    const key = event.keyCode;
    const isSpace = key == KeyCodes.SPACE;
    if (isSpace) event.preventDefault();
    // As on any button, Space counts when it comes up.
    if (event.type !== (isSpace ? DomEvent.KEYUP : KeyEventType.KEY)) return isSpace;

    if (!this.menu?.isVisible()) {
      const opens = isArrow(key) || isConfirm(key);
      if (opens) this.setOpen(true, event);
      return opens;
    }
    const wasUsed = this.menu.handleKeyEvent(event);
    if (wasUsed && this.menu?.getOpenItem() instanceof SubMenu) return true;
    const closes = key == KeyCodes.ESC || (isConfirm(key) && this.confirmCloses);
    if (closes) this.setOpen(false);
    return closes || wasUsed;
  }

  /** Disposes of the menu too. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.stopFollowing();
    this.menu?.dispose();
    this.menu = undefined;
    this.anchor = null;
  }

  private prepareToShow(menu: Menu, cause: BrowserEvent | null | undefined): void {
    const element = this.getElement()!;
    if (!menu.isInDocument()) {
      const next = this.rendersMenuAsSibling ? dom.getNextElementSibling(element) : null;
      if (next) menu.renderBefore(next);
      else menu.render(this.rendersMenuAsSibling ? (element.parentNode as Element) : undefined);
    }
    this.viewport = style.getVisibleRectForElement(element);
    this.bounds = style.getBounds(element);
    this.positionMenu();
    const key = cause?.keyCode;
    if (isArrow(key) || (isConfirm(key) && this.confirmHighlightsFirst)) menu.highlightFirst();
    else menu.setHighlightedIndex(-1);
  }

  private prepareToHide(menu: Menu): void {
    this.setActive(false);
    menu.setMouseButtonPressed(false);
    this.pointAt(null);
    const shortened = this.fullSize ? menu.getElement() : null;
    if (shortened) style.setSize(shortened, '', '');
    this.fullSize = undefined;
  }

  /** The button has the focus, so it must own the item that it names as active. */
  private pointAt(item: Element | null): void {
    const element = this.getElement();
    if (!element) return;
    const active = item && (aria.getActiveDescendant(item) || item);
    const id = active ? (active.id ||= IdGenerator.getInstance().getNextUniqueId()) : '';
    if (active) aria.setActiveDescendant(element, active);
    else aria.setState(element, AriaState.ACTIVEDESCENDANT, '');
    aria.setState(element, AriaState.OWNS, id);
  }

  /** The page's shortcuts must not take the keys of an open menu. */
  private keepKeyFromPage(event: BrowserEvent): void {
    const hasKeys = this.isSupportedState(State.FOCUSED) && this.getKeyEventTarget();
    if (hasKeys && this.menu?.isVisible()) event.stopPropagation();
  }

  private listenToMenu(menu: Menu, isOn: boolean): void {
    const set = setListening(this.getHandler(), menu, isOn);
    set(EventType.ACTION, this.handleMenuAction);
    set(EventType.CLOSE, this.handleCloseItem);
    set(EventType.HIGHLIGHT, this.handleHighlightItem);
    set(EventType.UNHIGHLIGHT, this.handleUnHighlightItem);
  }

  private listenWhileOpen(isOn: boolean): void {
    const handler = this.getHandler();
    const onPage = setListening(handler, this.getDomHelper().getDocument(), isOn);
    onPage(DomEvent.MOUSEDOWN, this.handleDocumentMouseDown, true);
    if (this.isFocusablePopupMenu() && this.menu)
      setListening(handler, this.menu, isOn)(EventType.BLUR, this.handleMenuBlur);
    if (isOn) this.followSoon();
    else this.stopFollowing();
  }

  private followSoon(): void {
    this.followTimer ??= Timer.callOnce(this.follow, FOLLOW_INTERVAL, this);
  }

  private stopFollowing(): void {
    if (this.followTimer !== null) Timer.clear(this.followTimer);
    this.followTimer = null;
  }

  /** No event tells that the layout has moved the button, so this looks. */
  private follow(): void {
    this.followTimer = null;
    this.followSoon();
    const bounds = style.getBounds(this.getElement());
    const viewport = style.getVisibleRectForElement(this.getElement());
    if (Rect.equals(bounds, this.bounds) && Box.equals(viewport, this.viewport)) return;
    // Left at the edge of a narrower viewport, the menu would be squeezed, and measured wrongly.
    if (
      this.menu?.isInDocument() &&
      viewport &&
      this.viewport &&
      viewport.getWidth() < this.viewport.getWidth()
    )
      style.setPosition(this.menu.getElement(), 0, 0);
    this.bounds = bounds;
    this.viewport = viewport;
    this.positionMenu();
  }
}

setDecorator(MenuButtonRenderer.CSS_CLASS, () => new MenuButton(null));
