/**
 * @fileoverview Moving an element with a mouse, a finger or a pen.
 * @provide goog.fx.Dragger = Dragger
 * @provide goog.fx.Dragger.EventType
 * @provide goog.fx.DragEvent
 */

import {createDom, getDomHelper, getOwnerDocument, getWindow} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {listen, unlisten} from '../events/events.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType as Dom} from '../events/eventtype.js';
import type {Coordinate} from '../math/coordinate.js';
import {Rect} from '../math/rect.js';
import {getOffsetStart} from '../style/bidi.js';
import {getComputedPosition, getComputedStyle, isRightToLeft} from '../style/style.js';
import {followTouch, touchIdOf} from './_touch.js';

/** The events of a `Dragger`. All but `EARLY_CANCEL` are `DragEvent`s. */
export enum EventType {
  /** A press did not become a drag. */
  EARLY_CANCEL = 'earlycancel',
  /** A listener may veto the drag. */
  START = 'start',
  /** A listener may veto this one move. */
  BEFOREDRAG = 'beforedrag',
  DRAG = 'drag',
  END = 'end',
}

/** A step of a drag. */
class GoogDragEvent extends GoogEvent {
  /** The sender. */
  dragger: Dragger;
  /** The pointer's distance from the left of the window. */
  clientX: number;
  /** The pointer's distance from the top of the window. */
  clientY: number;
  /** What the user did. */
  browserEvent: BrowserEvent;
  /** Where the target's left edge goes. */
  left: number;
  /** Where the target's top edge goes. */
  top: number;
  /** Whether the drag was broken off rather than finished. */
  dragCanceled: boolean;

  constructor(
    type: string,
    dragger: Dragger | null,
    clientX: number,
    clientY: number,
    browserEvent: BrowserEvent | null,
    left?: number,
    top?: number,
    isCanceled?: boolean,
  ) {
    super(type);
    this.dragger = dragger!;
    this.clientX = clientX;
    this.clientY = clientY;
    this.browserEvent = browserEvent!;
    this.left = left ?? dragger!.deltaX;
    this.top = top ?? dragger!.deltaY;
    this.dragCanceled = !!isCanceled;
  }
}

export {GoogDragEvent as DragEvent};

const noLimits = (): Rect => new Rect(NaN, NaN, NaN, NaN);

function confine(value: number, start: number, length: number): number {
  return isNaN(start) ? value : Math.min(Math.max(value, start), start + (length || 0));
}

/**
 * Moves a positioned element while its handle is dragged. Positions are those of its border in its
 * offset parent. Browsers report a pen as a mouse or as a touch, so those two cover it.
 */
export class Dragger extends GoogEventTarget {
  /** What moves. */
  target: Element | null;
  /** What the user takes hold of. */
  handle: Element | null;
  /** Where the target's corner may go. An axis whose start is NaN is free. */
  limits: Rect;
  /** Where in the window the pointer was pressed, from the left. */
  startX: number = 0;
  /** Where in the window the pointer was pressed, from the top. */
  startY: number = 0;
  /** Where in the window the pointer is, from the left. */
  clientX: number = 0;
  /** Where in the window the pointer is, from the top. */
  clientY: number = 0;
  /** @deprecated Use `clientX`. */
  screenX: number = 0;
  /** @deprecated Use `clientY`. */
  screenY: number = 0;
  /** Where the target's left edge would be without limits. */
  deltaX: number = 0;
  /** Where the target's top edge would be without limits. */
  deltaY: number = 0;
  /** How far the page was scrolled at the last step. */
  pageScroll!: Coordinate | null;

  private readonly doc: Document;
  /** Holds the listeners that last from a press to its release. */
  private readonly handler: EventHandler = new EventHandler(this);
  private enabled = true;
  private dragging = false;
  private hysteresis = 0;
  private preventsMouseDown = true;
  private scrollTarget?: EventTarget | null;
  private usesRightInRtl = false;
  private rightToLeft?: boolean;
  private touchId?: number;
  /** A fixed target does not move with the page. */
  private isFixed = false;
  /** How far the target's border is from what `left` and `top` say: its margin, or its place in the flow. */
  private slackX = 0;
  private slackY = 0;

  constructor(target: Element | null, handle?: Element | null, limits?: Rect | null) {
    super();
    this.target = target;
    this.handle = handle || target;
    this.limits = limits || noLimits();
    this.doc = getOwnerDocument(target);
    this.registerDisposable(this.handler);
    listen(this.handle, [Dom.TOUCHSTART, Dom.MOUSEDOWN], this.startDrag, false, this);
  }

  /** A deep copy to drag around, with what has been typed. A row or a cell comes in a table. */
  static cloneNode(source: Element | null): Element {
    const textAreasOf = (root: Element): ArrayLike<Element> =>
      root.tagName == 'TEXTAREA' ? [root] : root.getElementsByTagName('TEXTAREA');
    let copy = source!.cloneNode(true) as Element;
    const [typed, blank] = [source!, copy].map(textAreasOf);
    for (let i = 0; i < typed.length; i++) {
      (blank[i] as HTMLTextAreaElement).value = (typed[i] as HTMLTextAreaElement).value;
    }
    if (/^T[DH]$/.test(copy.tagName)) copy = createDom('TR', null, copy);
    return copy.tagName == 'TR' ? createDom('TABLE', null, createDom('TBODY', null, copy)) : copy;
  }

  /**
   * For listeners that are removed when the drag ends.
   * @closure template T
   * @closure this {T}
   * @closure return {!goog.events.EventHandler<T>}
   * @suppress {checkTypes}
   */
  getHandler(): EventHandler<this> {
    return this.handler;
  }

  /** Tells whether the user may drag. */
  getEnabled(): boolean {
    return this.enabled;
  }

  /** Sets whether the user may drag. */
  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
  }

  /** How many pixels the pointer must move before a press becomes a drag. */
  getHysteresis(): number {
    return this.hysteresis;
  }

  /** Sets how many pixels the pointer must move before a press becomes a drag. */
  setHysteresis(distance: number): void {
    this.hysteresis = Math.abs(distance);
  }

  /** Sets `limits`. Null removes them. */
  setLimits(limits: Rect | null): void {
    this.limits = limits || noLimits();
  }

  /** Has a `scroll` event on `scrollTarget` count as a step of the drag. */
  setScrollTarget(scrollTarget: EventTarget | null): void {
    this.scrollTarget = scrollTarget;
  }

  /** Sets whether `mousedown` is cancelled, which keeps the focus and the selection. By default it is. */
  setPreventMouseDown(prevent: boolean): void {
    this.preventsMouseDown = prevent;
  }

  /** Has horizontal positions count from the right, and set `right`, if the target's text runs so. */
  enableRightPositioningForRtl(enable: boolean): void {
    this.usesRightInRtl = enable;
  }

  /** Does nothing: browsers now follow a pressed mouse out of the window by themselves. */
  setAllowSetCapture(allow: boolean): void {}

  /** Does nothing: it was for Internet Explorer. */
  setCancelIeDragStart(cancel: boolean): void {}

  /** Tells whether a drag is between its `START` and its `END`. */
  isDragging(): boolean {
    return this.dragging;
  }

  /** The nearest horizontal position within the limits. */
  limitX(x: number): number {
    return confine(x, this.limits.left, this.limits.width);
  }

  /** The nearest vertical position within the limits. */
  limitY(y: number): number {
    return confine(y, this.limits.top, this.limits.height);
  }

  /** Begins to follow the pointer. Call it to hand over an event from somewhere other than the handle. */
  startDrag(press: BrowserEvent | null): void {
    const event = press!;
    const isMouse = event.type == Dom.MOUSEDOWN;
    if (!this.enabled || this.dragging || (isMouse && !event.isMouseActionButton())) {
      this.dispatchEvent(EventType.EARLY_CANCEL);
      return;
    }
    if (!this.hysteresis && !this.begin(event)) return;
    if (isMouse && this.preventsMouseDown) event.preventDefault();
    this.setupDragHandlers();
    this.touchId = touchIdOf(event);
    this.notePointer(event);
    this.startX = event.clientX;
    this.startY = event.clientY;
    this.computeInitialPosition();
    this.pageScroll = getDomHelper(this.doc).getDocumentScroll();
  }

  /** Stops following the pointer, and sends `END`, or `EARLY_CANCEL` if no drag had started. */
  endDrag(event: BrowserEvent | null, isCanceled?: boolean): void {
    this.handler.removeAll();
    if (!this.dragging) {
      this.dispatchEvent(EventType.EARLY_CANCEL);
      return;
    }
    this.dragging = false;
    isCanceled ||= event!.type == Dom.TOUCHCANCEL;
    this.send(
      EventType.END,
      event!,
      this.limitX(this.deltaX),
      this.limitY(this.deltaY),
      isCanceled,
    );
  }

  /** Ends the drag as cancelled. The target stays where it is. */
  endDragCancel(event: BrowserEvent | null): void {
    this.endDrag(event, true);
  }

  /** Moves the target. Replace this to give a drag another effect. */
  defaultAction(x: number, y: number): void {
    const {style} = this.target as HTMLElement;
    const start = x - this.slackX + 'px';
    if (this.countsFromRight()) style.right = start;
    else style.left = start;
    style.top = y - this.slackY + 'px';
  }

  /** For the library alone. Repeats the last step, since something has scrolled under the pointer. */
  onScroll_(event: BrowserEvent): void {
    this.advance(0, 0);
    event.clientX = this.clientX;
    event.clientY = this.clientY;
    this.doDrag(event, this.limitX(this.deltaX), this.limitY(this.deltaY), true);
  }

  /** Adds the listeners that follow a press. They capture, so that content cannot hide moves from them. */
  protected setupDragHandlers(): void {
    const doc = this.doc;
    this.handler
      .listen(doc, [Dom.TOUCHMOVE, Dom.MOUSEMOVE], this.onMove, {capture: true, passive: false})
      .listen(doc, [Dom.TOUCHEND, Dom.TOUCHCANCEL, Dom.MOUSEUP], this.onRelease, true)
      .listen(getWindow(doc), Dom.BLUR, this.onRelease);
    if (this.scrollTarget) this.handler.listen(this.scrollTarget, Dom.SCROLL, this.onScroll_, true);
  }

  /** Sets `deltaX` and `deltaY` to where the target is as a drag starts. */
  protected computeInitialPosition(): void {
    const target = this.target as HTMLElement;
    this.deltaX = this.usesRightInRtl ? getOffsetStart(target) : target.offsetLeft;
    this.deltaY = target.offsetTop;
    const position = getComputedPosition(target);
    this.isFixed = position == 'fixed';
    const isPlaced = position != 'static' && target.offsetWidth;
    // Offsets are rounded, so a difference of less than a pixel is none.
    const slack = (offset: number, side: string): number =>
      isPlaced ? (offset - parseFloat(getComputedStyle(target, side))) | 0 : 0;
    this.slackX = slack(this.deltaX, this.countsFromRight() ? 'right' : 'left');
    this.slackY = slack(this.deltaY, 'top');
  }

  /** Carries out a step that was not vetoed, and sends `DRAG`. */
  protected doDrag(event: BrowserEvent | null, x: number, y: number, isFromScroll: boolean): void {
    this.defaultAction(x, y);
    this.send(EventType.DRAG, event!, x, y);
  }

  /** Stops listening. A drag under way sends no `END`. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    unlisten(this.handle, [Dom.TOUCHSTART, Dom.MOUSEDOWN], this.startDrag, false, this);
    this.target = this.handle = null;
  }

  private countsFromRight(): boolean {
    return this.usesRightInRtl && (this.rightToLeft ??= isRightToLeft(this.target));
  }

  private send(
    type: string,
    cause: BrowserEvent,
    x?: number,
    y?: number,
    isCanceled?: boolean,
  ): boolean {
    const {clientX, clientY} = cause;
    return this.dispatchEvent(
      new GoogDragEvent(type, this, clientX, clientY, cause, x, y, isCanceled),
    );
  }

  /** False if a listener vetoed the drag, or disposed of the dragger. */
  private begin(event: BrowserEvent): boolean {
    return (this.dragging = this.send(EventType.START, event) && !!this.target);
  }

  private notePointer(event: BrowserEvent): void {
    this.clientX = event.clientX;
    this.clientY = event.clientY;
    this.screenX = event.screenX;
    this.screenY = event.screenY;
  }

  /** Adds a move of the pointer, and any scrolling of the page since the last, to the position. */
  private advance(x: number, y: number): void {
    const before = this.pageScroll!;
    const now = (this.pageScroll = getDomHelper(this.doc).getDocumentScroll());
    if (!this.isFixed) {
      x += now.x - before.x;
      y += now.y - before.y;
    }
    this.deltaX += this.countsFromRight() ? -x : x;
    this.deltaY += y;
  }

  private onMove(event: BrowserEvent): void {
    if (!this.enabled || !followTouch(event, this.touchId)) return;
    const stepX = event.clientX - this.clientX;
    const stepY = event.clientY - this.clientY;
    this.notePointer(event);
    if (!this.dragging && this.isPastHysteresis() && !this.begin(event)) {
      if (!this.isDisposed()) this.endDrag(event);
      return;
    }
    this.advance(stepX, stepY);
    const x = this.limitX(this.deltaX);
    const y = this.limitY(this.deltaY);
    if (this.dragging && this.send(EventType.BEFOREDRAG, event, x, y)) {
      this.doDrag(event, x, y, false);
      event.preventDefault();
    } else if (this.touchId !== undefined) {
      // Otherwise the browser would take the rest of the gesture, to scroll the page.
      event.preventDefault();
    }
  }

  private isPastHysteresis(): boolean {
    const x = this.clientX - this.startX;
    const y = this.clientY - this.startY;
    return x * x + y * y > this.hysteresis * this.hysteresis;
  }

  private onRelease(event: BrowserEvent): void {
    if (followTouch(event, this.touchId)) this.endDrag(event);
  }
}
