/**
 * @fileoverview A menu that pops up at other elements.
 * @provide goog.ui.PopupMenu = PopupMenu
 */

import type {DomHelper} from '../dom/dom.js';
import {BrowserEvent, MouseButton} from '../events/browserevent.js';
import * as events from '../events/events.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import type {Box} from '../math/box.js';
import type {AbstractPosition} from '../positioning/abstractposition.js';
import {AnchoredViewportPosition} from '../positioning/anchoredviewportposition.js';
import {MenuAnchoredPosition} from '../positioning/menuanchoredposition.js';
import {Corner, Overflow} from '../positioning/positioning.js';
import {ViewportClientPosition} from '../positioning/viewportclientposition.js';
import * as style from '../style/style.js';
import {setListening} from './_controls.js';
import {EventType} from './component.js';
import {Menu} from './menu.js';
import type {MenuRenderer} from './menurenderer.js';
import {PopupBase} from './popupbase.js';

/** How the menu is attached to one element. Subclasses read these names. */
type Attachment = {
  element_: Element;
  targetCorner_: Corner | null | undefined;
  menuCorner_: Corner | null | undefined;
  eventType_: string;
  margin_: Box | null | undefined;
};

/**
 * A menu that starts hidden, and takes the focus while it shows. It opens at any of the elements that
 * it is attached to, and closes on an action, a press elsewhere, or Escape.
 */
export class PopupMenu extends Menu {
  private readonly attachments: Map<Element | null, Attachment> = new Map();
  private anchor: Element | null = null;
  /** The attached element that Escape gives the focus to. */
  private opener: Element | null = null;
  private hiddenAt: number = 0;
  private toggles: boolean = false;
  private yieldsToShift: boolean = false;

  constructor(domHelper?: DomHelper | null, renderer?: MenuRenderer | null) {
    super(domHelper, renderer);
    this.setAllowAutoFocus(true);
    this.setVisible(false, true);
  }

  override enterDocument(): void {
    super.enterDocument();
    this.attachments.forEach((attachment) => this.listenToTarget(attachment, true));
    this.getHandler()
      .listen(this, EventType.ACTION, () => this.hide())
      .listen(this.getElement(), DomEvent.KEYDOWN, this.onMenuKey)
      .listen(this.getDomHelper().getDocument(), DomEvent.MOUSEDOWN, this.onDocClick, true);
  }

  /**
   * Has the menu open when an element is pressed, or gets Enter, Space or the down arrow.
   * @param targetCorner Where on the element the menu goes. Without it, the menu goes to the mouse.
   * @param menuCorner The corner of the menu that goes there: `TOP_START` by default.
   * @param isContextMenu Whether it opens in place of the browser's menu instead.
   */
  attach(
    element: Element | null,
    targetCorner?: Corner | null,
    menuCorner?: Corner,
    isContextMenu?: boolean,
    margin?: Box | null,
  ): void {
    if (this.isAttachTarget(element)) return;
    const attachment = this.createAttachTarget(
      element,
      targetCorner,
      menuCorner,
      isContextMenu,
      margin,
    );
    this.opener = element;
    if (attachment && this.isInDocument()) this.listenToTarget(attachment as Attachment, true);
  }

  /** Undoes `attach`. It is an error if the menu is not attached to the element. */
  detach(element: Element | null): void {
    if (!this.isAttachTarget(element))
      throw new Error('Menu not attached to provided element, unable to detach.');
    this.forget(this.attachments.get(element)!);
  }

  /** Undoes every `attach`. */
  detachAll(): void {
    this.attachments.forEach((attachment) => this.forget(attachment));
  }

  /** The element that the menu is showing at, or null. */
  getAttachedElement(): Element | null {
    return this.anchor;
  }

  /** See `setToggleMode`. */
  getToggleMode(): boolean {
    return this.toggles;
  }

  /** Says whether a second press on the element closes the menu, rather than opening it again. */
  setToggleMode(toggles: boolean): void {
    this.toggles = toggles;
  }

  /** See `setShiftOverride`. */
  getShiftOverride(): boolean {
    return this.yieldsToShift;
  }

  /** Says whether the right button with Shift gets the browser's own menu. */
  setShiftOverride(yields: boolean): void {
    this.yieldsToShift = yields;
  }

  /** Shows the menu at a point of the viewport. */
  showAt(x: number, y: number, menuCorner?: Corner): void {
    this.showWithPosition(new ViewportClientPosition(x, y), menuCorner);
  }

  /** Shows the menu at a corner of an element. */
  showAtElement(element: Element | null, targetCorner: Corner, menuCorner?: Corner): void {
    this.showWithPosition(
      new MenuAnchoredPosition(element, targetCorner, true),
      menuCorner,
      null,
      element,
    );
  }

  /** Shows the menu at a position, unless `beforeshow` is vetoed. `anchor` is for `getAttachedElement`. */
  showWithPosition(
    position: AbstractPosition,
    menuCorner?: Corner | null,
    margin?: Box | null,
    anchor?: Element | null,
  ): void {
    const isHidden = !this.isVisible();
    if (this.isOrWasRecentlyVisible() && this.toggles) return this.hide();
    this.anchor = anchor || null;
    if (!this.dispatchEvent(EventType.BEFORE_SHOW)) return;
    if (this.attachments.has(this.anchor)) this.opener = this.anchor;

    const element = this.getElement() as HTMLElement;
    if (isHidden) element.style.visibility = 'hidden';
    style.setElementShown(element, true);
    position.reposition(element, menuCorner === undefined ? Corner.TOP_START : menuCorner!, margin);
    if (isHidden) element.style.visibility = 'visible';
    this.setHighlightedIndex(-1);
    this.setVisible(true);
  }

  /** Hides the menu, unless that is vetoed. */
  hide(): void {
    if (!this.isVisible()) return;
    this.setVisible(false);
    if (this.isVisible()) return;
    this.hiddenAt = Date.now();
    this.anchor = null;
  }

  /** Tells whether the menu is showing, or was until the press that is under way. */
  isOrWasRecentlyVisible(): boolean {
    return this.isVisible() || this.wasRecentlyHidden();
  }

  /** Also hides the menu. */
  override handleBlur(event: BrowserEvent | null): void {
    super.handleBlur(event);
    this.hide();
  }

  /** Tells whether `hide` has hidden the menu within `PopupBase.DEBOUNCE_DELAY_MS`. */
  protected wasRecentlyHidden(): boolean {
    return Date.now() - this.hiddenAt < PopupBase.DEBOUNCE_DELAY_MS;
  }

  /** Notes the arguments of `attach`, and returns the note, or null for no element. */
  protected createAttachTarget(
    element: Element | null,
    targetCorner?: Corner | null,
    menuCorner?: Corner | null,
    isContextMenu?: boolean,
    margin?: Box | null,
  ): object | null {
    if (!element) return null;
    const attachment: Attachment = {
      element_: element,
      eventType_: isContextMenu ? DomEvent.CONTEXTMENU : DomEvent.MOUSEDOWN,
      margin_: margin,
      menuCorner_: menuCorner,
      targetCorner_: targetCorner,
    };
    this.attachments.set(element, attachment);
    return attachment;
  }

  /**
   * The note of `createAttachTarget` for an element, if there is one.
   * @closure return {?}
   */
  protected getAttachTarget(element: Element | null): object | null | undefined {
    return element ? this.attachments.get(element) : null;
  }

  /** Tells whether the menu is attached to an element. */
  protected isAttachTarget(element: Element | null): boolean {
    return this.attachments.has(element);
  }

  /** Shows the menu as a note of `createAttachTarget` says, given where the mouse is in the viewport. */
  protected showMenu(target: object, x: number, y: number): void {
    const attachment = target as Attachment;
    const corner = attachment.targetCorner_;
    const atMouse = new ViewportClientPosition(x, y);
    atMouse.setLastResortOverflow(Overflow.ADJUST_X | Overflow.ADJUST_Y);
    const position =
      corner === undefined
        ? atMouse
        : new AnchoredViewportPosition(attachment.element_, corner!, true);
    this.showWithPosition(
      position,
      attachment.menuCorner_,
      attachment.margin_,
      attachment.element_,
    );
  }

  /** Hides the menu on a press outside it. */
  protected onDocClick(event: BrowserEvent): void {
    if (this.isVisible() && !this.containsElement(event.target as Element)) this.hide();
  }

  /** The attribute `for` attaches the menu below the element with that id. */
  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    const id = element.getAttribute('for') || (element as HTMLLabelElement).htmlFor;
    if (id) this.attach(this.getDomHelper().getElement(id), Corner.BOTTOM_LEFT);
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.attachments.clear();
    this.opener = null;
  }

  private forget(attachment: Attachment): void {
    if (this.isInDocument()) this.listenToTarget(attachment, false);
    this.attachments.delete(attachment.element_);
    if (this.opener === attachment.element_) this.opener = null;
  }

  private listenToTarget(attachment: Attachment, isOn: boolean): void {
    const set = setListening(this.getHandler(), attachment.element_, isOn);
    set(attachment.eventType_, this.onTargetPress);
    // The browser sends `contextmenu` for its own key.
    if (attachment.eventType_ !== DomEvent.CONTEXTMENU) set(DomEvent.KEYDOWN, this.onTargetKey);
  }

  private onTargetPress(event: BrowserEvent): void {
    if (!(this.yieldsToShift && event.shiftKey && event.button === MouseButton.RIGHT))
      this.openFor(event);
  }

  private onTargetKey(event: BrowserEvent): void {
    const key = event.keyCode;
    if (key === KeyCodes.ENTER || key === KeyCodes.SPACE || key === KeyCodes.DOWN)
      this.openFor(event);
    if (key === KeyCodes.DOWN) this.highlightFirst();
  }

  private openFor(event: BrowserEvent): void {
    const attachment = this.attachments.get(event.currentTarget as Element);
    if (!attachment) return;
    this.showMenu(attachment, event.clientX, event.clientY);
    event.preventDefault();
    event.stopPropagation();
  }

  /** The items have no focus of their own, so their elements' listeners get Enter and Space from here. */
  private onMenuKey(event: BrowserEvent): void {
    if (!this.attachments.size) return;
    const key = event.keyCode;
    const opener = this.opener as HTMLElement | null;
    if (key === KeyCodes.ESC) return opener?.focus();
    const item = this.getChildAt(this.getHighlightedIndex());
    const element = item && item.getElement();
    if (!element || (key !== KeyCodes.ENTER && key !== KeyCodes.SPACE)) return;
    const copy = new BrowserEvent(event.getBrowserEvent(), element);
    copy.target = element;
    events.fireListeners(element, DomEvent.KEYDOWN, false, copy);
    if (key === KeyCodes.SPACE) this.hide();
  }
}
