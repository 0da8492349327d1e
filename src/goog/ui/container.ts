/**
 * @fileoverview The base class of menus, toolbars and tab bars.
 * @provide goog.ui.Container = Container
 * @provide goog.ui.Container.EventType
 * @provide goog.ui.Container.Orientation
 */

import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {assert, assertInstanceof} from '../asserts/asserts.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import type {KeyEvent} from '../events/keyevent.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import * as style from '../style/style.js';
import {consumeIf, releaseCapture, setListening} from './_controls.js';
import {Orientation} from './_orientation.js';
import {
  Component,
  Error as ComponentError,
  EventType as ComponentEvent,
  State,
} from './component.js';
import * as ComponentUtil from './componentutil.js';
import {ContainerRenderer} from './containerrenderer.js';
import {Control} from './control.js';

export {Orientation} from './_orientation.js';

/** What a container sends besides the events of any component. */
export enum EventType {
  AFTER_SHOW = 'aftershow',
  AFTER_HIDE = 'afterhide',
}

const NO_ELEMENT = 'The DOM element for the container cannot be null.';

const forwards = (index: number, count: number): number => (index + 1) % count;
const backwards = (index: number, count: number): number => (index > 0 ? index : count) - 1;

/**
 * A row or column of controls, of which at most one is highlighted and one is open. It holds the
 * focus and listens to the mouse and the keys for all of them.
 */
export class Container extends Component {
  private renderer: ContainerRenderer;
  private orientation: Orientation;
  private keyTarget: Element | null | undefined = null;
  private keyHandler: KeyHandler | null = null;
  private childByElementId: {[id: string]: Control} | null = null;
  private openItem: Control | null = null;
  private highlightedIndex: number = -1;
  private visible: boolean = true;
  private enabled: boolean = true;
  private focusable: boolean = true;
  private allowsFocusableChildren: boolean = false;
  private openFollowsHighlight: boolean = true;
  private isPressed: boolean = false;

  constructor(
    orientation?: Orientation | null,
    renderer?: ContainerRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.renderer = renderer || ContainerRenderer.getInstance();
    this.orientation = orientation || this.renderer.getDefaultOrientation();
  }

  /** The renderer, until the container is disposed of. */
  getRenderer(): ContainerRenderer {
    return this.renderer;
  }

  /** Changes the renderer, before there is an element. */
  setRenderer(renderer: ContainerRenderer): void {
    if (this.getElement()) throw new Error(ComponentError.ALREADY_RENDERED);
    this.renderer = renderer;
  }

  /** Whether it is a row or a column. */
  getOrientation(): Orientation {
    return this.orientation;
  }

  /** Makes it a row or a column, before there is an element. */
  setOrientation(orientation: Orientation): void {
    if (this.getElement()) throw new Error(ComponentError.ALREADY_RENDERED);
    this.orientation = orientation;
  }

  override createDom(): void {
    this.setElementInternal(this.renderer.createDom(this));
  }

  override canDecorate(element: Element): boolean {
    return this.renderer.canDecorate(element);
  }

  override getContentElement(): Element | null {
    return this.renderer.getContentElement(this.getElement());
  }

  override enterDocument(): void {
    super.enterDocument();
    this.forEachChild(this.noteElementOf, this);
    const element = this.getElement()!;
    this.renderer.initializeDom(this);
    this.setVisible(this.visible, true);

    const {MOUSEDOWN, MOUSEUP, MOUSECANCEL} = ComponentUtil.getMouseEventType(this);
    const {MOUSEOVER, MOUSEOUT, CONTEXTMENU} = DomEvent;
    const forChildren = [MOUSEDOWN, MOUSEUP, MOUSECANCEL, MOUSEOVER, MOUSEOUT, CONTEXTMENU];
    const handler = this.getHandler()
      .listen(this, ComponentEvent.ENTER, this.handleEnterItem)
      .listen(this, ComponentEvent.HIGHLIGHT, this.handleHighlightItem)
      .listen(this, ComponentEvent.UNHIGHLIGHT, this.handleUnHighlightItem)
      .listen(this, ComponentEvent.OPEN, this.handleOpenItem)
      .listen(this, ComponentEvent.CLOSE, this.handleCloseItem)
      .listen(element, MOUSEDOWN, this.handleMouseDown)
      .listen(element, forChildren, this.handleChildMouseEvents)
      .listen(dom.getOwnerDocument(element), [MOUSEUP, MOUSECANCEL], this.handleDocumentMouseUp);
    if (this.pointerEventsEnabled())
      handler.listen(element, DomEvent.GOTPOINTERCAPTURE, releaseCapture);
    if (this.isFocusable()) this.listenToKeyTarget(true);
  }

  override exitDocument(): void {
    this.setHighlightedIndex(-1);
    this.openItem?.setOpen(false);
    this.isPressed = false;
    super.exitDocument();
  }

  /** Adds a control after the others: see `addChildAt`. */
  override addChild(child: Component, render?: boolean): void {
    assertInstanceof(child, Control, 'The child of a container must be a control');
    super.addChild(child, render);
  }

  /** Adds or moves a control, and takes over its mouse events and, as a rule, its focus. */
  override addChildAt(child: Component, index: number, render?: boolean): void {
    const control = assertInstanceof(child, Control);
    control.setDispatchTransitionEvents(State.HOVER, true);
    control.setDispatchTransitionEvents(State.OPENED, true);
    if (this.isFocusable() || !this.isFocusableChildrenAllowed())
      control.setSupportedState(State.FOCUSED, false);
    control.setHandleMouseEvents(false);

    const from = control.getParent() === this ? this.indexOfChild(control) : -1;
    super.addChildAt(control, index, render);
    if (this.isInDocument()) this.noteElementOf(control);
    const to = Math.min(index, this.getChildCount() - 1);
    this.highlightedIndex = indexAfterMove(this.highlightedIndex, from, to);
  }

  /** Removes a control, which then listens to the mouse itself. */
  override removeChild(child: string | Component | null, unrender?: boolean): Control | null {
    const control = (typeof child === 'string' ? this.getChild(child) : child) as Control | null;
    assertInstanceof(control, Control);
    if (control) {
      const index = this.indexOfChild(control);
      if (index >= 0 && index === this.highlightedIndex) {
        control.setHighlighted(false);
        this.highlightedIndex = -1;
      } else if (index >= 0 && index < this.highlightedIndex) this.highlightedIndex--;
      const element = control.getElement();
      if (element && this.childByElementId) delete this.childByElementId[element.id];
    }
    const removed = super.removeChild(control, unrender) as Control;
    removed.setHandleMouseEvents(true);
    return removed;
  }

  override getChild(id: string): Control | null {
    return super.getChild(id) as Control | null;
  }

  override getChildAt(index: number): Control | null {
    return super.getChildAt(index) as Control | null;
  }

  /** Tells whether the container is shown, whatever its ancestors are. */
  isVisible(): boolean {
    return this.visible;
  }

  /** Shows or hides the container unless a listener vetoes it, and tells whether it did. `force` sends no event. */
  setVisible(visible: boolean, force?: boolean): boolean {
    const type = visible ? ComponentEvent.SHOW : ComponentEvent.HIDE;
    if (!force && (this.visible == visible || !this.dispatchEvent(type))) return false;
    this.visible = visible;
    const element = this.getElement();
    if (element) {
      style.setElementShown(element, visible);
      this.updateTabIndex();
      if (!force) this.dispatchEvent(this.visible ? EventType.AFTER_SHOW : EventType.AFTER_HIDE);
    }
    return true;
  }

  /** Tells whether the container responds to the user. */
  isEnabled(): boolean {
    return this.enabled;
  }

  /** Disables the container with its children, or enables it with those that it disabled. */
  setEnabled(enable: boolean): void {
    const type = enable ? ComponentEvent.ENABLE : ComponentEvent.DISABLE;
    if (this.enabled == enable || !this.dispatchEvent(type)) return;
    // The children change only while their parent is enabled.
    this.enabled = true;
    this.forEachChild((child: Control) => {
      if (enable ? child.wasDisabled : !child.isEnabled()) child.wasDisabled = !enable;
      else child.setEnabled(!!enable);
    });
    this.enabled = !!enable;
    if (!enable) this.setMouseButtonPressed(false);
    this.updateTabIndex();
  }

  /** Tells whether the container takes the focus and the keys. */
  isFocusable(): boolean {
    return this.focusable;
  }

  /** Lets the container take the focus and the keys, or not. */
  setFocusable(focusable: boolean): void {
    if (focusable != this.focusable && this.isInDocument()) this.listenToKeyTarget(focusable);
    this.focusable = focusable;
    if (this.enabled && this.visible)
      this.renderer.enableTabIndex(this.getKeyEventTarget(), focusable);
  }

  /** See `setFocusableChildrenAllowed`. */
  isFocusableChildrenAllowed(): boolean {
    return this.allowsFocusableChildren;
  }

  /** Says whether controls that are added later keep their own focus, if the container takes none. */
  setFocusableChildrenAllowed(allow: boolean): void {
    this.allowsFocusableChildren = allow;
  }

  /** The element that takes the focus and the keys. */
  getKeyEventTarget(): Element | null {
    return this.keyTarget || this.renderer.getKeyEventTarget(this);
  }

  /** Takes the keys from another element, or with none from its own again. It must be focusable. */
  setKeyEventTarget(element: Element | null | undefined): void {
    if (!this.focusable)
      throw new Error(
        "Can't set key event target for container that doesn't support keyboard focus!",
      );
    const isListening = this.isInDocument();
    if (isListening) this.listenToKeyTarget(false);
    this.keyTarget = element;
    const target = this.getKeyEventTarget();
    if (!isListening) return;
    this.getKeyHandler().attach(target);
    this.listenToKeyTarget(true);
  }

  /** The source of the container's key events. */
  getKeyHandler(): KeyHandler {
    return (this.keyHandler ||= new KeyHandler(this.getKeyEventTarget()));
  }

  /** The index of the highlighted child, or -1. */
  getHighlightedIndex(): number {
    return this.highlightedIndex;
  }

  /** Highlights the child at the index, or none if there is none. */
  setHighlightedIndex(index: number): void {
    const child = this.getChildAt(index);
    if (child) child.setHighlighted(true);
    else if (this.highlightedIndex >= 0) this.getHighlighted()!.setHighlighted(false);
  }

  /** The highlighted child, or null. */
  getHighlighted(): Control | null {
    return this.getChildAt(this.highlightedIndex);
  }

  /** Highlights a child, or none. */
  setHighlighted(child: Control | null): void {
    this.setHighlightedIndex(this.indexOfChild(child));
  }

  /** Highlights the first child that can be. */
  highlightFirst(): void {
    this.highlightHelper(forwards, this.getChildCount() - 1);
  }

  /** Highlights the last child that can be. */
  highlightLast(): void {
    this.highlightHelper(backwards, 0);
  }

  /** Moves the highlight on, from the last child round to the first. */
  highlightNext(): void {
    this.highlightHelper(forwards, this.highlightedIndex);
  }

  /** Moves the highlight back, from the first child round to the last. */
  highlightPrevious(): void {
    this.highlightHelper(backwards, this.highlightedIndex);
  }

  /** The open child, or null. */
  getOpenItem(): Control | null {
    return this.openItem;
  }

  /** See `setOpenFollowsHighlight`. */
  isOpenFollowsHighlight(): boolean {
    return this.openFollowsHighlight;
  }

  /** Says whether, while a child is open, highlighting another opens that instead. By default it does. */
  setOpenFollowsHighlight(follow: boolean): void {
    this.openFollowsHighlight = follow;
  }

  /** Tells whether a mouse button went down in the container and is still held. */
  isMouseButtonPressed(): boolean {
    return this.isPressed;
  }

  /** Notes that a mouse button is held, so that the child it is dragged to becomes active. */
  setMouseButtonPressed(isPressed: boolean): void {
    this.isPressed = isPressed;
  }

  /** Lets the mouse enter a child. An override may return false. */
  handleEnterItem(event: GoogEvent): boolean {
    return true;
  }

  /** Moves the highlight to the child that announces it, and tells assistive technology. */
  handleHighlightItem(event: GoogEvent): void {
    const target = event.target as Control;
    const index = this.indexOfChild(target);
    if (index >= 0 && index !== this.highlightedIndex) {
      this.getHighlighted()?.setHighlighted(false);
      this.highlightedIndex = index;
      const child = this.getHighlighted()!;
      if (this.isMouseButtonPressed()) child.setActive(true);
      if (this.openFollowsHighlight && this.openItem && this.openItem !== child) {
        if (child.isSupportedState(State.OPENED)) child.setOpen(true);
        else this.openItem.setOpen(false);
      }
    }
    // The target may be further down, in a submenu.
    const element = assert(this.getElement(), NO_ELEMENT)!;
    const active = target.getElement();
    if (active) aria.setState(element, AriaState.ACTIVEDESCENDANT, active.id);
  }

  /** Notes that a child loses the highlight. */
  handleUnHighlightItem(event: GoogEvent): void {
    if (event.target === this.getHighlighted()) this.highlightedIndex = -1;
    aria.removeState(assert(this.getElement(), NO_ELEMENT)!, AriaState.ACTIVEDESCENDANT);
  }

  /** Notes that a child opens, and closes the one before. */
  handleOpenItem(event: GoogEvent): void {
    const child = event.target as Control | null;
    if (!child || child === this.openItem || child.getParent() !== this) return;
    this.openItem?.setOpen(false);
    this.openItem = child;
  }

  /** Notes that a child closes. If it is highlighted, assistive technology goes back to it. */
  handleCloseItem(event: GoogEvent): void {
    const child = event.target as Control;
    if (child === this.openItem) this.openItem = null;
    const element = this.getElement();
    const active = child.getElement();
    if (element && child.isHighlighted() && active) aria.setActiveDescendant(element, active);
  }

  /** Takes the focus, or leaves it where it is if the container takes none. */
  handleMouseDown(event: BrowserEvent): void {
    if (this.enabled) this.setMouseButtonPressed(true);
    const target = this.getKeyEventTarget();
    if (target && dom.isFocusableTabIndex(target)) (target as HTMLElement).focus();
    else event.preventDefault();
  }

  /** Notes that the mouse button is up, wherever that happens. */
  handleDocumentMouseUp(event: BrowserEvent): void {
    this.setMouseButtonPressed(false);
  }

  /** Hands a mouse event to the child that it happened in. */
  handleChildMouseEvents(event: BrowserEvent): void {
    const mouse = ComponentUtil.getMouseEventType(this);
    const child = this.getOwnerControl(event.target as Node);
    const type = event.type;
    if (!child) return;
    if (type === DomEvent.MOUSEOVER) child.handleMouseOver(event);
    else if (type === DomEvent.MOUSEOUT) child.handleMouseOut(event);
    else if (type === DomEvent.CONTEXTMENU) child.handleContextMenu(event);
    else if (type === mouse.MOUSEDOWN) child.handleMouseDown(event);
    else if (type === mouse.MOUSEUP || type === mouse.MOUSECANCEL) child.handleMouseUp(event);
  }

  /** Does nothing. An override is called when the container gets the focus. */
  handleFocus(event: BrowserEvent | null): void {}

  /** Drops the highlight, and closes the open child. */
  handleBlur(event: BrowserEvent | null): void {
    this.setHighlightedIndex(-1);
    this.setMouseButtonPressed(false);
    this.openItem?.setOpen(false);
  }

  /** Offers a key to `handleKeyEventInternal`, and tells whether that used it. If so, it goes no further. */
  handleKeyEvent(event: KeyEvent): boolean {
    const takesKeys =
      this.isEnabled() && this.isVisible() && !!(this.getChildCount() || this.keyTarget);
    return consumeIf(takesKeys && this.handleKeyEventInternal(event), event);
  }

  /** Offers a key to the highlighted child and the open one, then moves by it. Tells whether it was used. */
  handleKeyEventInternal(event: KeyEvent): boolean {
    const highlighted = this.getHighlighted();
    if (highlighted?.handleKeyEvent?.(event)) return true;
    if (this.openItem !== highlighted && this.openItem?.handleKeyEvent?.(event)) return true;
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return false;

    const key = event.keyCode;
    const isRow = this.orientation === Orientation.HORIZONTAL;
    const isBack = key === (isRow ? KeyCodes.LEFT : KeyCodes.UP);
    if (isBack || key === (isRow ? KeyCodes.RIGHT : KeyCodes.DOWN)) {
      if (isBack !== (isRow && !!this.isRightToLeft())) this.highlightPrevious();
      else this.highlightNext();
    } else if (key === KeyCodes.HOME) this.highlightFirst();
    else if (key === KeyCodes.END) this.highlightLast();
    else if (key === KeyCodes.ESC && this.isFocusable())
      (this.getKeyEventTarget() as HTMLElement).blur();
    else return false;
    return true;
  }

  /**
   * Steps from `start`, or if that is negative from the open child, until it can highlight one. Tells
   * whether it found any.
   */
  protected highlightHelper(
    step: (this: Container, index: number, count: number) => number,
    start: number,
  ): boolean {
    let index = start < 0 ? this.indexOfChild(this.openItem) : start;
    const count = this.getChildCount();
    for (let steps = 0; steps <= count; steps++) {
      index = step.call(this, index, count);
      const child = this.getChildAt(index);
      if (!child || !this.canHighlightItem(child)) continue;
      this.setHighlightedIndexFromKeyEvent(index);
      return true;
    }
    return false;
  }

  /** Tells whether the keys stop at a child. */
  protected canHighlightItem(child: Control): boolean {
    return child.isVisible() && child.isEnabled() && child.isSupportedState(State.HOVER);
  }

  /** Highlights the child that a key has led to. */
  protected setHighlightedIndexFromKeyEvent(index: number): void {
    this.setHighlightedIndex(index);
  }

  /** The child whose element holds the node, or null. */
  protected getOwnerControl(node: Node | null): Control | null {
    const byId = this.childByElementId;
    if (!byId) return null;
    for (const root = this.getElement(); node && node !== root; node = node.parentNode) {
      const child = byId[(node as Element).id];
      if (child) return child;
    }
    return null;
  }

  protected override decorateInternal(element: Element): void {
    this.setElementInternal(this.renderer.decorate(this, element));
    if ((element as HTMLElement).style.display === 'none') this.visible = false;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.keyHandler?.dispose();
    this.keyHandler = this.keyTarget = this.childByElementId = this.openItem = null;
    this.renderer = null!;
  }

  /** The element gets an id, by which both the mouse and `aria-activedescendant` find it. */
  private noteElementOf(child: Control): void {
    if (!child.isInDocument()) return;
    const byId: {[id: string]: Control} = (this.childByElementId ||= Object.create(null));
    byId[(child.getElement()!.id ||= child.getId())] = child;
  }

  private updateTabIndex(): void {
    if (this.isFocusable())
      this.renderer.enableTabIndex(this.getKeyEventTarget(), this.enabled && this.visible);
  }

  private listenToKeyTarget(isOn: boolean): void {
    const handler = this.getHandler();
    const set = setListening(handler, this.getKeyEventTarget(), isOn);
    set(DomEvent.FOCUS, this.handleFocus);
    set(DomEvent.BLUR, this.handleBlur);
    setListening(handler, this.getKeyHandler(), isOn)(KeyEventType.KEY, this.handleKeyEvent);
  }
}

/** Where the child at `index` is, once the one at `from`, or for -1 a new one, has been put at `to`. */
function indexAfterMove(index: number, from: number, to: number): number {
  if (index < 0) return index;
  if (index === from) return to;
  const without = from >= 0 && from < index ? index - 1 : index;
  return to <= without ? without + 1 : without;
}
