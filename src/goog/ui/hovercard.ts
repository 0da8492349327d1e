/**
 * @fileoverview One tooltip for all the elements of a kind.
 * @provide goog.ui.HoverCard = HoverCard
 * @provide goog.ui.HoverCard.EventType
 * @provide goog.ui.HoverCard.TriggerEvent
 */

import {getAncestor, getDocument} from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {listen, unlisten} from '../events/events.js';
import {EventType as Dom} from '../events/eventtype.js';
import type {AbstractPosition} from '../positioning/abstractposition.js';
import {AdvancedTooltip} from './advancedtooltip.js';
import {ElementTooltipPosition, State} from './tooltip.js';

/** The events of a popup, and two `TriggerEvent`s. */
export enum EventType {
  /** The wait to show begins: the time to fetch the content. A listener may veto it. */
  TRIGGER = 'trigger',
  /** That wait was given up. */
  CANCEL_TRIGGER = 'canceltrigger',
  BEFORE_SHOW = 'beforeshow',
  SHOW = 'show',
  BEFORE_HIDE = 'beforehide',
  HIDE = 'hide',
}

/** Names the anchor that a card is about to show for, or no longer is. */
export class TriggerEvent extends GoogEvent {
  /** The anchor. */
  anchor: Element | null;
  /** What was given to `triggerForElement`. */
  data: object | null | undefined;

  constructor(
    type: EventType,
    card: HoverCard | null,
    anchor: Element | null,
    data?: object | null,
  ) {
    super(type, card);
    this.anchor = anchor;
    this.data = data;
  }
}

const isWaiting = (state: State): boolean =>
  state == State.WAITING_TO_SHOW || state == State.UPDATING;

/** Watches the whole document for its anchors, so that they need not be attached one by one. */
export class HoverCard extends AdvancedTooltip {
  private readonly rule: any;
  private readonly watched: Document;
  private looksUp: boolean;
  private maxSteps?: number;
  /** The anchor for which the card shows. `anchor` may already be the next. */
  private shownFor: Element | null | undefined;
  /** The anchors that are attached only while the card is about them. */
  private readonly borrowed: Element[] = [];

  /**
   * @param isAnchor A test for nodes, or the attribute that marks an anchor, by upper-case tag name.
   * @param checkDescendants Whether what is inside an anchor triggers the card too. By default it does.
   * @param watched Where the anchors are, if not in the card's own document.
   */
  constructor(
    isAnchor: ((node: any) => unknown) | object | null,
    checkDescendants?: boolean,
    domHelper?: DomHelper | null,
    watched?: Document | null,
  ) {
    super(null, null, domHelper);
    this.rule = isAnchor;
    this.looksUp = checkDescendants != false;
    this.watched = watched || (domHelper ? domHelper.getDocument() : getDocument());
    listen(this.watched, [Dom.MOUSEOVER, Dom.FOCUSIN], this.onEnter, false, this);
  }

  /** Limits how many ancestors are tested beyond the parent. With 0, none is, for good. */
  setMaxSearchSteps(steps: number): void {
    this.maxSteps = steps;
    if (!steps) this.looksUp = false;
  }

  /** The anchor for which the card shows, or else is about to. */
  getAnchorElement(): Element | null {
    return this.shownFor || this.anchor!;
  }

  /** Sends `TRIGGER` with `data`, and starts the wait to show for `anchor`. */
  triggerForElement(
    anchor: Element | null,
    position?: AbstractPosition | null,
    data?: object | null,
  ): void {
    if (anchor == this.shownFor) return this.clearHideTimer();
    if (anchor == this.anchor) return;
    if (isWaiting(this.getState())) this.cancelTrigger();
    if (!this.getElements().contains(anchor!)) {
      this.attach(anchor);
      this.borrowed.push(anchor!);
    }
    this.anchor = anchor;
    if (this.onTrigger(new TriggerEvent(EventType.TRIGGER, this, anchor, data))) {
      this.startShowTimer(anchor, position || this.getPosition());
    } else {
      this.onCancelTrigger();
    }
  }

  /** Gives up the wait to show. */
  cancelTrigger(): void {
    this.clearShowTimer();
    this.onCancelTrigger();
  }

  /** Ends the wait to show. If the card does not show, the trigger counts as cancelled. */
  override maybeShow(anchor: Element | null, position?: AbstractPosition | null): void {
    super.maybeShow(anchor, position);
    if (this.isVisible()) this.setShownFor(anchor);
    else this.cancelTrigger();
  }

  /** The pointer has entered an anchor that is attached. */
  override handleMouseOver(event: BrowserEvent | null): void {
    const anchor = this.getAnchorFromElement(event!.target as Element);
    if (anchor && anchor != this.anchor) this.triggerForElement(anchor);
    else super.handleMouseOver(event);
  }

  /** Leaving an anchor during the wait cancels its trigger. */
  override handleMouseOutAndBlur(event: BrowserEvent | null): void {
    const anchor = this.anchor;
    const before = this.getState();
    super.handleMouseOutAndBlur(event);
    if (!isWaiting(before) || this.getState() == before) return;
    this.anchor = anchor;
    this.onCancelTrigger();
  }

  /** Sends the event. False cancels the trigger. */
  protected onTrigger(event: TriggerEvent): boolean {
    return this.dispatchEvent(event);
  }

  /** Sends `CANCEL_TRIGGER`, and forgets the anchor. */
  protected onCancelTrigger(): void {
    this.dispatchEvent(new TriggerEvent(EventType.CANCEL_TRIGGER, this, this.anchor || null));
    this.giveBack(this.anchor);
    this.anchor = undefined;
  }

  /** Forgets the anchor, once the listeners have heard of the hiding. */
  protected override onHide(target?: Node | null): void {
    super.onHide();
    this.setShownFor(null);
  }

  /** Stops watching the document. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    unlisten(this.watched, [Dom.MOUSEOVER, Dom.FOCUSIN], this.onEnter, false, this);
  }

  private isAnchor(node: Node | null): boolean {
    if (typeof this.rule === 'function') return !!this.rule(node);
    const element = node as Element;
    return element.tagName in this.rule && !!element.getAttribute(this.rule[element.tagName]);
  }

  private onEnter(event: BrowserEvent): void {
    const target = event.target as Element | null;
    const isFocus = event.type == Dom.FOCUSIN;
    // The focus that comes with a click is the pointer's affair.
    if (!target || (isFocus && !target.matches?.(':focus-visible'))) return;
    const test = (node: Node | null): boolean => this.isAnchor(node);
    const anchor = (
      test(target) ? target : this.looksUp && getAncestor(target, test, false, this.maxSteps)
    ) as Element | null;
    if (!anchor) return;
    this.setPosition(null);
    this.triggerForElement(anchor, isFocus ? new ElementTooltipPosition(anchor) : undefined);
  }

  private setShownFor(anchor: Element | null): void {
    if (anchor != this.shownFor) this.giveBack(this.shownFor);
    this.shownFor = anchor;
  }

  private giveBack(anchor: Element | null | undefined): void {
    const index = this.borrowed.indexOf(anchor!);
    if (index >= 0) this.detach(this.borrowed.splice(index, 1)[0]);
  }
}
