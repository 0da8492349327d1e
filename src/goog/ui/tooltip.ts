/**
 * @fileoverview A hint that appears when the pointer rests on an element, or the focus does.
 * @provide goog.ui.Tooltip = Tooltip
 * @provide goog.ui.Tooltip.CursorTooltipPosition
 * @provide goog.ui.Tooltip.ElementTooltipPosition
 * @provide goog.ui.Tooltip.State
 */

import {getCssName, getUid} from '../../base/base.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {setInnerHtml} from '../dom/safe.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {listen, unlisten} from '../events/events.js';
import {EventType as Dom} from '../events/eventtype.js';
import {EventType as FocusEventType, FocusHandler} from '../events/focushandler.js';
import type {SafeHtml} from '../html/safehtml.js';
import {Coordinate} from '../math/coordinate.js';
import type {AbstractPosition} from '../positioning/abstractposition.js';
import {Set as StructsSet} from '../structs/set.js';
import {getBounds} from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {CursorTooltipPosition, ElementTooltipPosition} from './_tooltip-positions.js';
import {Popup} from './popup.js';

export * from './_tooltip-positions.js';

/** What a tooltip is doing. */
export enum State {
  INACTIVE = 0,
  WAITING_TO_SHOW = 1,
  SHOWING = 2,
  WAITING_TO_HIDE = 3,
  /** It shows for one anchor, and is waiting to show for another. */
  UPDATING = 4,
}

/** What brought a tooltip up. */
export enum Activation {
  CURSOR = 0,
  FOCUS = 1,
}

/** Those that show. Only a tooltip whose anchor is in another shows along with it. */
let showing: Tooltip[] = [];

/** A popup that serves any number of elements, its anchors. */
export class Tooltip extends Popup {
  /** The class that the element gets as it shows. */
  className!: string;
  /** The anchor for which it shows, or is about to. */
  protected anchor: Element | null | undefined;
  /** Where in the page the pointer was last seen. */
  protected cursorPosition: Coordinate = new Coordinate(1, 1);
  /** Set while it waits to show. */
  protected showTimer: number | undefined;
  /** Set while it waits to hide. */
  protected hideTimer: number | undefined;

  private readonly dom_: DomHelper;
  private readonly anchors = new StructsSet<Element>();
  /** The anchor, or the tooltip's own element, that has the pointer or the focus. */
  private active: Element | null = null;
  private showDelay = 500;
  private hideDelay = 0;
  private needsInteraction = false;
  private hasSeenInteraction = false;
  private parent?: Tooltip;
  private child?: Tooltip;
  /** Set by `setElement`, which first runs before the initializers do. */
  private innerFocus?: FocusHandler | null;
  /** The anchor whose `aria-describedby` is ours. */
  private described?: Element | null;

  /** @param anchor An element, or its id. */
  constructor(
    anchor?: Element | string | null,
    text?: string | null,
    domHelper?: DomHelper | null,
  ) {
    const helper = domHelper || dom.getDomHelper(anchor ? dom.getElement(anchor) : undefined);
    super(helper.createDom('DIV', {'style': 'position:absolute;display:none', 'role': 'tooltip'}));
    this.dom_ = helper;
    if (anchor) this.attach(anchor);
    if (text != null) this.setText(text);
  }

  /** The helper for the tooltip's document. */
  getDomHelper(): DomHelper {
    return this.dom_;
  }

  /** Replaces the tooltip's element, and puts the new one in the body. */
  override setElement(element: Element | null): void {
    const old = this.getElement();
    if (old) dom.removeNode(old);
    super.setElement(element);
    this.innerFocus?.dispose();
    this.innerFocus = element && new FocusHandler(element);
    if (!element) return;
    const {body} = this.dom_ ? this.dom_.getDocument() : element.ownerDocument;
    body.insertBefore(element, body.lastChild);
    listen(this.innerFocus!, FocusEventType.FOCUSIN, () => this.clearHideTimer());
    listen(this.innerFocus!, FocusEventType.FOCUSOUT, () => this.startHideTimer());
  }

  /** The content, as text. */
  getText(): string {
    return dom.getTextContent(this.getElement());
  }

  /** Sets the content to text. */
  setText(text: string): void {
    dom.setTextContent(this.getElement(), text);
  }

  /** The content, as markup. */
  getHtml(): string {
    return this.getElement()!.innerHTML;
  }

  /** Sets the content. */
  setSafeHtml(html: SafeHtml): void {
    const element = this.getElement();
    if (element) setInnerHtml(element, html);
  }

  /** How many milliseconds it waits to show: 500 by default. */
  getShowDelayMs(): number {
    return this.showDelay;
  }

  /** Sets how long it waits to show. */
  setShowDelayMs(delay: number): void {
    this.showDelay = delay;
  }

  /** How many milliseconds it waits to hide: none by default. */
  getHideDelayMs(): number {
    return this.hideDelay;
  }

  /** Sets how long it waits to hide. */
  setHideDelayMs(delay: number): void {
    this.hideDelay = delay;
  }

  /** Has it ignore an anchor that has merely come to lie under a pointer at rest. */
  setRequireInteraction(isRequired: boolean): void {
    this.needsInteraction = isRequired;
  }

  /** Adds an anchor, given it or its id. */
  attach(anchor: Element | string | null): void {
    const element = dom.getElement(anchor)!;
    this.anchors.add(element);
    this.wireAnchor(listen, element);
  }

  /** Removes an anchor, or all of them. */
  detach(anchor?: Element | string | null): void {
    (anchor ? [dom.getElement(anchor)!] : this.anchors.getValues()).forEach((element) => {
      this.wireAnchor(unlisten, element);
      this.anchors.remove(element);
    });
  }

  /** What it is doing. */
  getState(): State {
    if (this.showTimer) return this.isVisible() ? State.UPDATING : State.WAITING_TO_SHOW;
    if (this.hideTimer) return State.WAITING_TO_HIDE;
    return this.isVisible() ? State.SHOWING : State.INACTIVE;
  }

  /** The anchor, or the tooltip's own element, that has the pointer or the focus. */
  getActiveElement(): Element | null {
    return this.active;
  }

  /** Tells whether the tooltip shows and covers this point of the page. */
  isCoordinateInTooltip(point: Coordinate | null): boolean {
    return this.isVisible() && getBounds(this.getElement()).contains(point);
  }

  /** Makes `anchor` an anchor, and shows the tooltip for it at once. */
  showForElement(anchor: Element | null, position?: AbstractPosition | null): void {
    this.attach(anchor);
    this.active = anchor;
    this.showAt(anchor, position);
  }

  /** Ends the wait to show: it shows if `anchor` is still the one. */
  maybeShow(anchor: Element | null, position?: AbstractPosition | null): void {
    if (this.anchor == anchor && this.anchors.contains(anchor!)) {
      if (this.needsInteraction && !this.hasSeenInteraction) {
        this.anchor = undefined;
      } else {
        this.setVisible(false);
        if (!this.isVisible()) this.showAt(anchor, position);
      }
    }
    this.showTimer = undefined;
  }

  /** Ends the wait to hide: it hides, unless it has moved on from `anchor` or the user has come back. */
  maybeHide(anchor: Element | null | undefined): void {
    this.hideTimer = undefined;
    if (anchor != this.anchor) return;
    const active = this.active;
    const isWanted =
      this.holds(this.getDomHelper().getActiveElement()) ||
      (active && (active == this.getElement() || this.anchors.contains(active)));
    if (!isWanted && !this.hasActiveChild()) this.setVisible(false);
  }

  /**
   * The anchors.
   * @closure return {!goog.structs.Set}
   */
  protected getElements(): StructsSet<Element> {
    return this.anchors;
  }

  /** Sets what `getActiveElement` gives. */
  protected setActiveElement(element: Element | null): void {
    this.active = element;
  }

  /** The tooltip whose anchor inside this one was last entered. */
  protected getChildTooltip(): Tooltip | null {
    return this.child!;
  }

  /** Tells whether the user is at the child tooltip or its anchor. */
  protected hasActiveChild(): boolean {
    return !!this.child?.active;
  }

  /** The nearest anchor around `element`, or null. */
  protected getAnchorFromElement(element: Element | null): Element | null {
    while (element && !this.anchors.contains(element)) element = element.parentNode as Element;
    return element;
  }

  /** Where to show, unless told otherwise. */
  protected getPositioningStrategy(activation: Activation): AbstractPosition {
    return activation == Activation.CURSOR
      ? new CursorTooltipPosition(this.cursorPosition.clone())
      : new ElementTooltipPosition(this.active);
  }

  /** The pointer has entered an anchor, or something in it. */
  protected handleMouseOver(event: BrowserEvent | null): void {
    const anchor = (this.active = this.getAnchorFromElement(event!.target as Element));
    this.clearHideTimer();
    if (anchor == this.anchor) return;
    this.anchor = anchor;
    this.startShowTimer(anchor);
    this.findParent();
    this.noteCursor(event!);
  }

  /** The pointer has moved over an anchor. */
  protected handleMouseMove(event: BrowserEvent | null): void {
    this.noteCursor(event!);
    this.hasSeenInteraction = true;
  }

  /** An anchor has got the focus. */
  protected handleFocus(event: BrowserEvent | null): void {
    const anchor = (this.active = this.getAnchorFromElement(event!.target as Element));
    this.hasSeenInteraction = true;
    if (anchor == this.anchor) return;
    this.anchor = anchor;
    const position = this.getPositioningStrategy(Activation.FOCUS);
    this.clearHideTimer();
    this.startShowTimer(anchor, position);
    this.findParent();
  }

  /** The pointer or the focus has left an anchor, or something in it. */
  protected handleMouseOutAndBlur(event: BrowserEvent | null): void {
    const to = event!.relatedTarget as Element | null;
    const anchor = this.getAnchorFromElement(event!.target as Element);
    if (anchor == this.getAnchorFromElement(to)) return;
    if (anchor == this.active) this.active = null;
    this.clearShowTimer();
    this.hasSeenInteraction = false;
    if (this.isVisible() && !this.holds(to)) this.startHideTimer();
    else this.anchor = undefined;
  }

  /** The pointer has entered the tooltip, or something in it. */
  protected handleTooltipMouseOver(event: BrowserEvent | null): void {
    if (this.active == this.getElement()) return;
    this.clearHideTimer();
    this.active = this.getElement();
  }

  /** The pointer has left the tooltip, or something in it. */
  protected handleTooltipMouseOut(event: BrowserEvent | null): void {
    if (this.active != this.getElement() || this.holds(event!.relatedTarget)) return;
    this.active = null;
    this.startHideTimer();
  }

  /** Starts the wait to show, unless one is under way. */
  protected startShowTimer(anchor: Element | null, position?: AbstractPosition | null): void {
    this.showTimer ||= Timer.callOnce(() => this.maybeShow(anchor, position), this.showDelay);
  }

  /** Gives up the wait to show. */
  protected clearShowTimer(): void {
    if (this.showTimer) Timer.clear(this.showTimer);
    this.showTimer = undefined;
  }

  /** Starts the wait to hide, if the state is `SHOWING`. */
  protected startHideTimer(): void {
    if (this.getState() != State.SHOWING) return;
    const anchor = this.anchor;
    this.hideTimer = Timer.callOnce(() => this.maybeHide(anchor), this.getHideDelayMs());
  }

  /** Gives up the wait to hide. */
  protected clearHideTimer(): void {
    if (this.hideTimer) Timer.clear(this.hideTimer);
    this.hideTimer = undefined;
  }

  /** Unless a listener vetoes it, hides the other tooltips and gets this one ready. */
  protected override onBeforeShow(): boolean {
    if (!super.onBeforeShow()) return false;
    if (this.anchor)
      showing.forEach((other) => other.holds(this.anchor) || other.setVisible(false));
    if (showing.indexOf(this) < 0) showing = showing.concat(this);
    this.getElement()!.className = this.className;
    this.describe(this.anchor);
    this.clearHideTimer();
    this.wireElement(listen);
    this.clearShowTimer();
    return true;
  }

  /** Hides the tooltips that are anchored inside this one, and sends `HIDE` with no target. */
  protected override onHide(target?: Node | null): void {
    showing = showing.filter((other) => other != this);
    showing.forEach((other) => this.holds(other.anchor) && other.setVisible(false));
    this.parent?.startHideTimer();
    this.wireElement(unlisten);
    this.describe(null);
    this.anchor = undefined;
    if (this.getState() == State.INACTIVE) this.hasSeenInteraction = false;
    super.onHide();
  }

  /** Hides the tooltip, lets go of the anchors, and removes the element. */
  protected override disposeInternal(): void {
    this.setVisible(false);
    this.clearShowTimer();
    if (this.hideTimer) Timer.clear(this.hideTimer);
    this.detach();
    this.innerFocus?.dispose();
    dom.removeNode(this.getElement());
    this.active = null;
    super.disposeInternal();
  }

  /** Tells whether the node is in the tooltip. */
  private holds(node: Node | null | undefined): boolean {
    return !!node && dom.contains(this.getElement(), node);
  }

  /** `wire` is `listen` or `unlisten`. */
  private wireAnchor(wire: Function, anchor: Element): void {
    wire(anchor, Dom.MOUSEOVER, this.handleMouseOver, false, this);
    wire(anchor, Dom.MOUSEMOVE, this.handleMouseMove, false, this);
    wire(anchor, Dom.FOCUS, this.handleFocus, false, this);
    wire(anchor, [Dom.MOUSEOUT, Dom.BLUR], this.handleMouseOutAndBlur, false, this);
  }

  private wireElement(wire: Function): void {
    wire(this.getElement(), Dom.MOUSEOVER, this.handleTooltipMouseOver, false, this);
    wire(this.getElement(), Dom.MOUSEOUT, this.handleTooltipMouseOut, false, this);
  }

  private showAt(anchor: Element | null, position: AbstractPosition | null | undefined): void {
    this.anchor = anchor;
    this.setPosition(position || this.getPositioningStrategy(Activation.CURSOR));
    this.setVisible(true);
  }

  /** Has screen readers read the tooltip with `anchor`, unless that has a description of its own. */
  private describe(anchor: Element | null | undefined): void {
    this.described?.removeAttribute('aria-describedby');
    this.described = anchor?.hasAttribute('aria-describedby') ? null : anchor;
    this.described?.setAttribute(
      'aria-describedby',
      (this.getElement()!.id ||= `tooltip:${getUid(this)}`),
    );
  }

  private findParent(): void {
    showing.forEach((other) => {
      if (other.holds(this.anchor)) (this.parent = other).child = this;
    });
  }

  private noteCursor({clientX, clientY}: BrowserEvent): void {
    const scroll = this.dom_.getDocumentScroll();
    this.cursorPosition.x = clientX + scroll.x;
    this.cursorPosition.y = clientY + scroll.y;
  }
}

// On the prototype, where subclasses replace it.
Tooltip.prototype.className = getCssName('goog-tooltip');
