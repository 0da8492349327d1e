/**
 * @fileoverview The base class of widgets that the user points at, presses and focuses.
 * @provide goog.ui.Control = Control
 * @sideEffects
 */

import type {Role} from '../a11y/aria/roles.js';
import {insert, remove} from '../array/array.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import type {KeyEvent} from '../events/keyevent.js';
import {KeyCodes} from '../events/keycodes.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import {collapseBreakingSpaces} from '../string/string.js';
import {consumeIf, copyModifiers, isCancel, releaseCapture, setListening} from './_controls.js';
import {setDecorator} from './_decorators.js';
import {setRendererClass} from './_default-renderers.js';
import {
  Component,
  Error as ComponentError,
  EventType,
  getStateTransitionEvent,
  State,
} from './component.js';
import * as ComponentUtil from './componentutil.js';
import type {ControlContent} from './controlcontent.js';
import {ControlRenderer} from './controlrenderer.js';
import * as registry from './registry.js';

const withBits = (mask: number, bits: number, areOn: boolean): number =>
  areOn ? mask | bits : mask & ~bits;

/**
 * A component with content and states, whose markup is its renderer's affair. Three masks say, for
 * each state, whether the control has it at all, whether input changes it, and whether a change is
 * announced. A click or Enter sends `action`.
 */
export class Control extends Component {
  /** @internal Whether it was disabled already when its container was. */
  wasDisabled?: boolean;

  private renderer: ControlRenderer;
  private content: ControlContent = null;
  private keyHandler: KeyHandler | null = null;
  private extraClassNames: string[] | null = null;
  private preferredRole: Role | null = null;
  private label: string | null = null;
  private state: number = 0;
  private supportedStates: number = State.DISABLED | State.HOVER | State.ACTIVE | State.FOCUSED;
  private autoStates: number = State.ALL;
  private announcedStates: number = 0;
  private visible: boolean = true;
  private handlesMouse: boolean = true;
  private allowsTextSelection: boolean = false;

  constructor(
    content?: ControlContent,
    renderer?: ControlRenderer | null,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.renderer = renderer || registry.getDefaultRenderer(this.constructor)!;
    this.setContentInternal(content ?? null);
  }

  /** @deprecated Use `goog.ui.registry.setDecoratorByClassName`. */
  static registerDecorator(className: string, create: () => Component | null): void {
    registry.setDecoratorByClassName(className, create);
  }

  /** @deprecated Use `goog.ui.registry.getDecorator`. */
  static getDecorator(element: Element): Control | null {
    return registry.getDecorator(element) as Control | null;
  }

  /** The renderer, until the control is disposed of. */
  getRenderer(): ControlRenderer {
    return this.renderer;
  }

  /** Changes the renderer, outside the document, and drops the element that the last one made. */
  setRenderer(renderer: ControlRenderer): void {
    if (this.isInDocument()) throw new Error(ComponentError.ALREADY_RENDERED);
    if (this.getElement()) this.setElementInternal(null);
    this.renderer = renderer;
  }

  override createDom(): void {
    const element = this.renderer.createDom(this);
    this.adopt(element);
    if (!this.isVisible()) this.renderer.setVisible(element, false);
  }

  override canDecorate(element: Element): boolean {
    return this.renderer.canDecorate(element);
  }

  override getContentElement(): Element | null {
    return this.renderer.getContentElement(this.getElement());
  }

  /** The element that takes the focus and the keys. */
  getKeyEventTarget(): Element | null {
    return this.renderer.getKeyEventTarget(this);
  }

  override enterDocument(): void {
    super.enterDocument();
    this.renderer.setAriaStates(this, this.getElementStrict());
    this.renderer.initializeDom(this);
    // Such a control is only for show.
    if (!(this.supportedStates & ~State.DISABLED)) return;

    if (this.isHandleMouseEvents()) this.listenToMouse(true);
    const target = this.isSupportedState(State.FOCUSED) ? this.getKeyEventTarget() : null;
    if (!target) return;
    const keys = this.getKeyHandler();
    keys.attach(target);
    this.getHandler()
      .listen(keys, KeyEventType.KEY, this.handleKeyEvent)
      .listen(target, DomEvent.FOCUS, this.handleFocus)
      .listen(target, DomEvent.BLUR, this.handleBlur);
  }

  override exitDocument(): void {
    super.exitDocument();
    this.keyHandler?.detach();
    if (this.isVisible() && this.isEnabled()) this.renderer.setFocusable(this, false);
  }

  /** What the control shows. */
  getContent(): ControlContent {
    return this.content;
  }

  /** Changes what the control shows. */
  setContent(content: ControlContent): void {
    this.renderer.setContent(this.getElement(), content);
    this.setContentInternal(content);
  }

  /** Notes the content, without touching the markup. This is for renderers. */
  setContentInternal(content: ControlContent): void {
    this.content = content;
  }

  /** The content as text, with its white space collapsed. */
  getCaption(): string {
    const content = this.getContent() || '';
    if (typeof content === 'string') return collapseBreakingSpaces(content);
    return collapseBreakingSpaces(
      Array.isArray(content)
        ? content.map((node) => dom.getRawTextContent(node!)).join('')
        : dom.getTextContent(content as Node),
    );
  }

  /** Makes a text the content. */
  setCaption(caption: string): void {
    this.setContent(caption);
  }

  /** The classes from `addClassName`, or null if there are none. */
  getExtraClassNames(): string[] | null {
    return this.extraClassNames;
  }

  /** Adds a class to the root element, now or when it is made. */
  addClassName(className: string): void {
    if (!className) return;
    insert((this.extraClassNames ||= []), className);
    this.renderer.enableExtraClassName(this, className, true);
  }

  /** Undoes `addClassName`. */
  removeClassName(className: string): void {
    if (!this.extraClassNames || !remove(this.extraClassNames, className)) return;
    if (!this.extraClassNames.length) this.extraClassNames = null;
    this.renderer.enableExtraClassName(this, className, false);
  }

  /** Calls `addClassName` or `removeClassName`. */
  enableClassName(className: string, enable: boolean): void {
    if (enable) this.addClassName(className);
    else this.removeClassName(className);
  }

  /** The role that goes before the renderer's, or null. */
  getPreferredAriaRole(): Role | null {
    return this.preferredRole;
  }

  /** Sets a role that goes before the renderer's. It applies when the element is made or decorated. */
  setPreferredAriaRole(role: Role | null): void {
    this.preferredRole = role;
  }

  /** What `setAriaLabel` was given, or null. */
  getAriaLabel(): string | null {
    return this.label;
  }

  /** Sets the name that assistive technology reads in place of the content. */
  setAriaLabel(label: string): void {
    this.label = label;
    const element = this.getElement();
    if (element) this.renderer.setAriaLabel(element, label);
  }

  override setRightToLeft(rightToLeft: boolean): void {
    super.setRightToLeft(rightToLeft);
    const element = this.getElement();
    if (element) this.renderer.setRightToLeft(element, rightToLeft);
  }

  /** Tells whether the user can select the control's text. By default not. */
  isAllowTextSelection(): boolean {
    return this.allowsTextSelection;
  }

  /** Lets the user select the control's text, or not. */
  setAllowTextSelection(allow: boolean): void {
    this.allowsTextSelection = allow;
    const element = this.getElement();
    if (element) this.renderer.setAllowTextSelection(element, allow);
  }

  /** Tells whether the control listens to the mouse itself. In a container, it does not. */
  isHandleMouseEvents(): boolean {
    return this.handlesMouse;
  }

  /** Starts or stops listening to the mouse. */
  setHandleMouseEvents(enable: boolean): void {
    if (this.isInDocument() && enable != this.handlesMouse) this.listenToMouse(enable);
    this.handlesMouse = enable;
  }

  /** Tells whether the control is shown, whatever its ancestors are. */
  isVisible(): boolean {
    return this.visible;
  }

  /** Shows or hides the control unless a listener vetoes it, and tells whether it did. `force` asks no one. */
  setVisible(visible: boolean, force?: boolean): boolean {
    const type = visible ? EventType.SHOW : EventType.HIDE;
    if (!force && (this.visible == visible || !this.dispatchEvent(type))) return false;
    const element = this.getElement();
    if (element) this.renderer.setVisible(element, visible);
    if (this.isEnabled()) this.renderer.setFocusable(this, visible);
    this.visible = visible;
    return true;
  }

  /** Tells whether the control responds to the user. */
  isEnabled(): boolean {
    return !this.hasState(State.DISABLED);
  }

  /** Enables or disables the control, unless its parent is disabled. */
  setEnabled(enable: boolean): void {
    // Any parent may have the method, and containers do.
    const parent: any = this.getParent();
    if (typeof parent?.isEnabled === 'function' && !parent.isEnabled()) return;
    if (!this.isTransitionAllowed(State.DISABLED, !enable)) return;
    if (!enable) {
      this.setActive(false);
      this.setHighlighted(false);
    }
    if (this.isVisible()) this.renderer.setFocusable(this, enable);
    this.setState(State.DISABLED, !enable, true);
  }

  /** Tells whether the control is in the state `HOVER`. */
  isHighlighted(): boolean {
    return this.hasState(State.HOVER);
  }

  /** Enters or leaves `HOVER`, if `isTransitionAllowed`. */
  setHighlighted(highlight: boolean): void {
    this.requestState(State.HOVER, highlight);
  }

  /** Tells whether the control is in the state `ACTIVE`. */
  isActive(): boolean {
    return this.hasState(State.ACTIVE);
  }

  /** Enters or leaves `ACTIVE`, if `isTransitionAllowed`. */
  setActive(active: boolean): void {
    this.requestState(State.ACTIVE, active);
  }

  /** Tells whether the control is in the state `SELECTED`. */
  isSelected(): boolean {
    return this.hasState(State.SELECTED);
  }

  /** Enters or leaves `SELECTED`, if `isTransitionAllowed`. */
  setSelected(select: boolean): void {
    this.requestState(State.SELECTED, select);
  }

  /** Tells whether the control is in the state `CHECKED`. */
  isChecked(): boolean {
    return this.hasState(State.CHECKED);
  }

  /** Enters or leaves `CHECKED`, if `isTransitionAllowed`. */
  setChecked(check: boolean): void {
    this.requestState(State.CHECKED, check);
  }

  /** Tells whether the control is in the state `FOCUSED`. */
  isFocused(): boolean {
    return this.hasState(State.FOCUSED);
  }

  /** Enters or leaves `FOCUSED`, if `isTransitionAllowed`. The browser's focus does not move. */
  setFocused(focused: boolean): void {
    this.requestState(State.FOCUSED, focused);
  }

  /** Tells whether the control is in the state `OPENED`. */
  isOpen(): boolean {
    return this.hasState(State.OPENED);
  }

  /** Enters or leaves `OPENED`, if `isTransitionAllowed`. */
  setOpen(open: boolean): void {
    this.requestState(State.OPENED, open);
  }

  /** All the states that the control is in, as a mask. */
  getState(): number {
    return this.state;
  }

  /** Tells whether the control is in a state. */
  hasState(state: State): boolean {
    return !!(this.state & state);
  }

  /** Enters or leaves a supported state, unannounced. `DISABLED` goes by way of `setEnabled`. */
  setState(state: State, enable: boolean, isFromSetEnabled?: boolean): void {
    if (state === State.DISABLED && !isFromSetEnabled) {
      this.setEnabled(!enable);
    } else if (this.isSupportedState(state) && this.hasState(state) != enable) {
      this.renderer.setState(this, state, enable);
      this.state = withBits(this.state, state, enable);
    }
  }

  /** Notes the mask of states, without touching the markup. This is for renderers. */
  setStateInternal(states: number): void {
    this.state = states;
  }

  /** Tells whether the control can be in a state. */
  isSupportedState(state: State): boolean {
    return !!(this.supportedStates & state);
  }

  /** Gives the control a state, or takes it away. In the document, it must not be in one that goes. */
  setSupportedState(state: State, support: boolean): void {
    const isRendered = this.isInDocument();
    if (this.hasState(state) && !support) {
      if (isRendered) throw new Error(ComponentError.ALREADY_RENDERED);
      this.setState(state, false);
    }
    this.supportedStates = withBits(this.supportedStates, state, support);
  }

  /** Tells whether the user's input changes a state. */
  isAutoState(state: State): boolean {
    return !!(this.autoStates & state) && this.isSupportedState(state);
  }

  /** Says whether the user's input changes these states. By default it changes all. */
  setAutoStates(states: number, enable: boolean): void {
    this.autoStates = withBits(this.autoStates, states, enable);
  }

  /** Tells whether an event announces each change of a state. */
  isDispatchTransitionEvents(state: State): boolean {
    return !!(this.announcedStates & state) && this.isSupportedState(state);
  }

  /** Says whether an event announces each change of these states. By default none does. */
  setDispatchTransitionEvents(states: number, enable: boolean): void {
    this.announcedStates = withBits(this.announcedStates, states, enable);
  }

  /** Sends `enter` and highlights the control, if the mouse comes from outside. */
  handleMouseOver(event: BrowserEvent): void {
    if (this.crosses(event, EventType.ENTER) && this.isEnabled()) this.autoHighlight(true);
  }

  /** Sends `leave` and lets go of the control, if the mouse goes outside. */
  handleMouseOut(event: BrowserEvent): void {
    if (!this.crosses(event, EventType.LEAVE)) return;
    if (this.isAutoState(State.ACTIVE)) this.setActive(false);
    this.autoHighlight(false);
  }

  /** Highlights the control, and with the main button presses and focuses it. */
  handleMouseDown(event: GoogEvent): void {
    const press = event as BrowserEvent;
    if (this.isEnabled()) {
      this.autoHighlight(true);
      if (press.isMouseActionButton()) {
        if (this.isAutoState(State.ACTIVE)) this.setActive(true);
        // A listener may have disposed of the control.
        if (this.renderer?.isFocusable(this)) (this.getKeyEventTarget() as HTMLElement).focus();
      }
    }
    if (!this.isAllowTextSelection() && press.isMouseActionButton()) press.preventDefault();
  }

  /** Performs the action of a pressed control. A touch that turns into a scroll only lets go of it. */
  handleMouseUp(event: GoogEvent): void {
    if (!this.isEnabled()) return;
    this.autoHighlight(true);
    const isOver = this.isActive() && (isCancel(event) || this.performActionInternal(event));
    if (isOver && this.isAutoState(State.ACTIVE)) this.setActive(false);
  }

  /** Performs the action. Today's browsers need no listener for it. */
  handleDblClick(event: GoogEvent): void {
    if (this.isEnabled()) this.performActionInternal(event);
  }

  /** Does nothing. An override is called for `contextmenu`. */
  handleContextMenu(event: BrowserEvent): void {}

  /** Enters `FOCUSED`. */
  handleFocus(event: GoogEvent | null): void {
    if (this.isAutoState(State.FOCUSED)) this.setFocused(true);
  }

  /** Leaves `ACTIVE` and `FOCUSED`. */
  handleBlur(event: GoogEvent | null): void {
    if (this.isAutoState(State.ACTIVE)) this.setActive(false);
    if (this.isAutoState(State.FOCUSED)) this.setFocused(false);
  }

  /** Offers a key to `handleKeyEventInternal`, and tells whether that used it. If so, it goes no further. */
  handleKeyEvent(event: KeyEvent): boolean {
    return consumeIf(
      this.isVisible() && this.isEnabled() && this.handleKeyEventInternal(event),
      event,
    );
  }

  /** Acts on a key, and tells whether it did. Enter performs the action. */
  protected handleKeyEventInternal(event: KeyEvent): boolean {
    return event.keyCode == KeyCodes.ENTER && this.performActionInternal(event);
  }

  /** Checks, selects or opens the control, and sends `action`. False if a listener vetoes that. */
  protected performActionInternal(cause: GoogEvent | null): boolean {
    if (this.isAutoState(State.CHECKED)) this.setChecked(!this.isChecked());
    if (this.isAutoState(State.SELECTED)) this.setSelected(true);
    if (this.isAutoState(State.OPENED)) this.setOpen(!this.isOpen());
    const action = new GoogEvent(EventType.ACTION, this);
    if (cause) copyModifiers(cause, action);
    return this.dispatchEvent(action);
  }

  /** Tells whether a state is supported and would change, and no listener to its event objects. */
  protected isTransitionAllowed(state: State, enable: boolean): boolean {
    if (!this.isSupportedState(state) || this.hasState(state) == enable) return false;
    const isVetoed =
      this.announcedStates & state && !this.dispatchEvent(getStateTransitionEvent(state, enable));
    return !isVetoed && !this.isDisposed();
  }

  /** The source of the control's key events. */
  protected getKeyHandler(): KeyHandler {
    return (this.keyHandler ||= new KeyHandler());
  }

  protected override decorateInternal(element: Element): void {
    const root = this.renderer.decorate(this, element);
    this.adopt(root);
    this.visible = (root as HTMLElement).style.display !== 'none';
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.keyHandler?.dispose();
    this.content = this.keyHandler = this.extraClassNames = null;
    this.renderer = undefined!;
  }

  private adopt(element: Element | null): void {
    this.setElementInternal(element);
    this.renderer.setAriaRole(element, this.getPreferredAriaRole());
    if (!this.isAllowTextSelection()) this.renderer.setAllowTextSelection(element, false);
  }

  private requestState(state: State, enable: boolean): void {
    if (this.isTransitionAllowed(state, enable)) this.setState(state, enable);
  }

  private autoHighlight(highlight: boolean): void {
    if (this.isAutoState(State.HOVER)) this.setHighlighted(highlight);
  }

  /** Sends an event if the mouse has crossed the control's edge. False if not, or if that is vetoed. */
  private crosses({relatedTarget}: BrowserEvent, type: EventType): boolean {
    const element = this.getElement();
    return !(relatedTarget && dom.contains(element, relatedTarget)) && this.dispatchEvent(type);
  }

  private listenToMouse(isOn: boolean): void {
    const mouse = ComponentUtil.getMouseEventType(this);
    const set = setListening(this.getHandler(), this.getElement(), isOn);
    set(mouse.MOUSEDOWN, this.handleMouseDown);
    set([mouse.MOUSEUP, mouse.MOUSECANCEL], this.handleMouseUp);
    // A touch has no hovering, so these are always the mouse's own.
    set(DomEvent.MOUSEOVER, this.handleMouseOver);
    set(DomEvent.MOUSEOUT, this.handleMouseOut);
    if (this.pointerEventsEnabled()) set(DomEvent.GOTPOINTERCAPTURE, releaseCapture);
    if (this.handleContextMenu !== ignoreContextMenu)
      set(DomEvent.CONTEXTMENU, this.handleContextMenu);
  }
}

const ignoreContextMenu = Control.prototype.handleContextMenu;

setRendererClass(Control, ControlRenderer);
setDecorator(ControlRenderer.CSS_CLASS, () => new Control(null));
