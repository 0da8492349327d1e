/**
 * @fileoverview Scrolling a container while something is dragged at its edge.
 * @provide goog.fx.DragScrollSupport = DragScrollSupport
 */

import {Disposable} from '../disposable/disposable.js';
import {getDomHelper, getOwnerDocument, getViewportSize} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventType as Dom} from '../events/eventtype.js';
import {Coordinate} from '../math/coordinate.js';
import {Rect} from '../math/rect.js';
import {getBounds} from '../style/style.js';
import {Timer} from '../timer/timer.js';

const STEP_PIXELS = 8;
const STEP_MILLISECONDS = 50;

/** `rect` without a margin, which takes at most a quarter from each side. */
function inset({left, top, width, height}: Rect, margin: number): Rect {
  const x = Math.min(margin, width / 4);
  const y = Math.min(margin, height / 4);
  return new Rect(left + x, top + y, width - 2 * x, height - 2 * y);
}

/** Make one as a drag starts, since it measures the container only once, and dispose of it at the end. */
export class DragScrollSupport extends Disposable {
  /** A margin that suits most containers. */
  static readonly MARGIN: number = 32;

  private readonly container: Element;
  /** The root element and the body stand for the window. */
  private readonly isPage: boolean;
  private readonly bounds: Rect;
  /** Where the pointer causes no scrolling. */
  private readonly calm: Rect;
  private readonly hasMargin: boolean;
  private readonly timer = new Timer(STEP_MILLISECONDS);
  private readonly handler: EventHandler = new EventHandler(this);
  private stepX = 0;
  private stepY = 0;
  private staysInside = false;
  private scrollsAcross = true;

  /**
   * @param margin How far inside the edges the scrolling starts.
   * @param isToldOfMoves Whether the caller calls `onMouseMove`. Otherwise this listens by itself.
   */
  constructor(container: Element | null, margin?: number, isToldOfMoves?: boolean) {
    super();
    this.container = container!;
    this.isPage = /^(BODY|HTML)$/.test(container!.tagName);
    this.bounds = getBounds(container);
    if (this.isPage) {
      const {width, height} = getViewportSize();
      this.bounds.width = width;
      this.bounds.height = height;
    }
    this.calm = inset(this.bounds, margin || 0);
    this.hasMargin = !!margin;
    this.handler.listen(this.timer, Timer.TICK, this.scroll);
    if (isToldOfMoves) return;
    const doc = getOwnerDocument(container);
    this.handler
      .listen(doc, Dom.MOUSEMOVE, this.onMouseMove)
      .listen(doc, Dom.TOUCHMOVE, this.onTouchMove)
      .listen(doc, [Dom.TOUCHEND, Dom.TOUCHCANCEL], () => this.timer.stop(), true);
  }

  /** Has scrolling stop when the pointer leaves the container. This needs a margin. */
  setConstrainScroll(staysInside: boolean): void {
    this.staysInside = this.hasMargin && staysInside;
  }

  /** Sets whether the container scrolls sideways too, as it does by default. */
  setHorizontalScrolling(scrollsAcross: boolean): void {
    this.scrollsAcross = scrollsAcross;
  }

  /** Starts, turns or stops the scrolling, by the event's `clientX` and `clientY`. */
  onMouseMove(event: GoogEvent | null): void {
    const {clientX, clientY} = event as BrowserEvent;
    const scroll = this.isPage
      ? new Coordinate()
      : getDomHelper(this.container).getDocumentScroll();
    const point = new Coordinate(clientX + scroll.x, clientY + scroll.y);
    const {left, top, width, height} = this.calm;
    this.stepX = this.scrollsAcross ? this.calculateScrollDelta(point.x, left, width) : 0;
    this.stepY = this.calculateScrollDelta(point.y, top, height);
    const mayScroll = !this.staysInside || this.bounds.contains(point);
    if (mayScroll && (this.stepX || this.stepY)) this.timer.start();
    else this.timer.stop();
  }

  /** The pixels to scroll in each step along one axis, given the pointer and the calm stretch of it. */
  protected calculateScrollDelta(position: number, start: number, length: number): number {
    return position < start ? -STEP_PIXELS : position > start + length ? STEP_PIXELS : 0;
  }

  /** Stops scrolling and listening. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.handler.dispose();
    this.timer.dispose();
  }

  private onTouchMove(event: BrowserEvent): void {
    // A drag cancels its moves. With any other touch, the browser does the scrolling.
    if (event.defaultPrevented) this.onMouseMove(event);
  }

  private scroll(): void {
    this.container.scrollTop += this.stepY;
    this.container.scrollLeft += this.stepX;
  }
}
