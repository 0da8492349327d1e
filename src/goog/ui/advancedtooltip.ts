/**
 * @fileoverview A tooltip that the pointer can travel to.
 * @provide goog.ui.AdvancedTooltip = AdvancedTooltip
 */

import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {listen, unlisten} from '../events/events.js';
import {EventType as Dom} from '../events/eventtype.js';
import {Box} from '../math/box.js';
import type {Coordinate} from '../math/coordinate.js';
import {getBounds} from '../style/style.js';
import {State, Tooltip} from './tooltip.js';

/** For content with links or controls: it stays while the pointer is near it, or heading for it. */
export class AdvancedTooltip extends Tooltip {
  private padding!: Box | null;
  private tracksCursor = false;
  private trackingDelay = 100;
  /** Whether the pointer has yet to reach the tooltip that shows. */
  private isTracking = false;
  /** Where the tooltip and its anchor were in the page when it was shown. */
  private ownBox: Box | null = null;
  private anchorBox: Box | null = null;

  constructor(
    anchor?: Element | string | null,
    text?: string | null,
    domHelper?: DomHelper | null,
  ) {
    super(anchor, text, domHelper);
  }

  /** How far the area that counts as inside reaches beyond each edge. */
  getHotSpotPadding(): Box | null {
    return this.padding;
  }

  /** Sets how far the area that counts as inside reaches beyond each edge. */
  setHotSpotPadding(padding?: Box | null): void {
    this.padding = padding || null;
  }

  /** @deprecated It does nothing, since the area is measured when it is needed. */
  resetHotSpot(): void {}

  /** Tells whether the tooltip stays while the pointer comes nearer. */
  getCursorTracking(): boolean {
    return this.tracksCursor;
  }

  /** Sets whether the tooltip stays while the pointer comes nearer. */
  setCursorTracking(isOn: boolean): void {
    this.tracksCursor = isOn;
  }

  /** How many milliseconds it waits to hide after the pointer has turned away: 100 by default. */
  getCursorTrackingHideDelayMs(): number {
    return this.trackingDelay;
  }

  /** Sets how long it waits to hide after the pointer has turned away. */
  setCursorTrackingHideDelayMs(delay: number): void {
    this.trackingDelay = delay;
  }

  /** The delay that applies now. */
  override getHideDelayMs(): number {
    return this.isTracking ? this.trackingDelay : super.getHideDelayMs();
  }

  /** Tells whether the pointer was last seen in the tooltip or its padding. */
  isMouseInTooltip(): boolean {
    return this.isCoordinateInTooltip(this.cursorPosition);
  }

  /** Tells whether a point of the page is in the tooltip or its padding. */
  override isCoordinateInTooltip(point: Coordinate | null): boolean {
    if (!this.padding) return super.isCoordinateInTooltip(point);
    return getBounds(this.getElement()).toBox().expand(this.padding).contains(point);
  }

  /** Ends the wait to hide: it hides, unless it has moved on from `anchor` or the pointer is near. */
  override maybeHide(anchor: Element | null | undefined): void {
    this.hideTimer = undefined;
    if (anchor != this.anchor || this.isNear(this.cursorPosition)) return;
    if (!this.getActiveElement() && !this.hasActiveChild()) this.setVisible(false);
  }

  /** Starts to follow the pointer through the whole document. */
  protected override onShow(): void {
    super.onShow();
    this.ownBox = getBounds(this.getElement()).toBox();
    if (this.anchor) this.anchorBox = getBounds(this.anchor).toBox();
    this.isTracking = this.tracksCursor;
    listen(this.getDomHelper().getDocument(), Dom.MOUSEMOVE, this.handleMouseMove, false, this);
  }

  /** Stops following the pointer. */
  protected override onHide(target?: Node | null): void {
    unlisten(this.getDomHelper().getDocument(), Dom.MOUSEMOVE, this.handleMouseMove, false, this);
    this.ownBox = this.anchorBox = null;
    this.isTracking = false;
    super.onHide();
  }

  /** Starts or gives up the wait to hide, by where the pointer is going. */
  protected override handleMouseMove(event: BrowserEvent | null): void {
    if (this.isLeaving(event!)) {
      this.startHideTimer();
      // A quick pointer may have left without a `mouseout`.
      this.setActiveElement(null);
      const child = this.getChildTooltip() as AdvancedTooltip | null;
      child?.setActiveElement(null);
    } else if (this.getState() == State.WAITING_TO_HIDE) {
      this.clearHideTimer();
    }
    super.handleMouseMove(event);
  }

  /** The pointer has arrived. */
  protected override handleTooltipMouseOver(event: BrowserEvent | null): void {
    if (this.getActiveElement() == this.getElement()) return;
    this.isTracking = false;
    this.setActiveElement(this.getElement());
  }

  private isNear(point: Coordinate): boolean {
    return !!(
      this.anchorBox?.contains(point) ||
      this.isCoordinateInTooltip(point) ||
      this.getChildTooltip()?.isCoordinateInTooltip(point)
    );
  }

  private isLeaving({clientX, clientY}: BrowserEvent): boolean {
    const box = this.ownBox;
    const isVisible = this.isVisible();
    if (!box) return isVisible;
    const point = this.getDomHelper().getDocumentScroll().clone().translate(clientX, clientY);
    if (this.isNear(point)) return false;
    return this.isTracking
      ? Box.distance(box, point) >= Box.distance(box, this.cursorPosition)
      : isVisible;
  }
}
