/**
 * @fileoverview When the user last did something.
 * @provide goog.ui.ActivityMonitor = ActivityMonitor
 */

import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';

/** The event of an `ActivityMonitor`. */
enum ActivityEvent {
  ACTIVITY = 'activity',
}
export {ActivityEvent as Event};

// prettier-ignore
const SIGNS_OF_LIFE = [
  'keydown', 'keyup',
  'click', 'dblclick', 'mousedown', 'mousemove', 'mouseup',
  'touchend', 'touchmove', 'touchstart',
];

/** Notes keys, clicks, moves and touches in documents, and now and then sends `ACTIVITY`. */
export class ActivityMonitor extends GoogEventTarget {
  /** The least time between two `ACTIVITY` events, in milliseconds. */
  static MIN_EVENT_SPACING: number = 3000;

  private readonly handler: EventHandler = new EventHandler(this);
  private readonly captures: boolean;
  private lastTime: number = Date.now();
  private lastType: string = '';
  private quietUntil: number = 0;
  private mouseAt: string = '';

  /** With `useBubble`, an event whose propagation is stopped does not count. */
  constructor(domHelpers?: DomHelper | DomHelper[] | null, useBubble?: boolean) {
    super();
    this.captures = !useBubble;
    const helpers = Array.isArray(domHelpers) ? domHelpers : [domHelpers || dom.getDomHelper()];
    helpers.forEach((helper) => this.addDocument(helper.getDocument()));
  }

  /** Watches a further document, such as a frame's. */
  addDocument(doc: Document): void {
    this.handler.listen(doc, SIGNS_OF_LIFE, this.onInput, this.captures);
  }

  /** Stops watching a document. */
  removeDocument(doc: Document): void {
    if (!this.isDisposed()) this.handler.unlisten(doc, SIGNS_OF_LIFE, this.onInput, this.captures);
  }

  /** Counts this moment as activity, of the type `manual`. */
  resetTimer(): void {
    this.updateIdleTime(Date.now(), 'manual');
  }

  /** The milliseconds from the last activity until `now`, or until the present. */
  getIdleTime(now?: number): number {
    return (now || Date.now()) - this.lastTime;
  }

  /** The type of the event that last counted, or the empty string. */
  getLastEventType(): string {
    return this.lastType;
  }

  /** The time of the last activity, or else that at which the monitor was made. */
  getLastEventTime(): number {
    return this.lastTime;
  }

  /** Notes an activity, and sends `ACTIVITY` unless it has lately. */
  protected updateIdleTime(time: number, type: string): void {
    this.lastTime = time;
    this.lastType = type;
    if (time <= this.quietUntil) return;
    this.dispatchEvent(ActivityEvent.ACTIVITY);
    this.quietUntil = time + ActivityMonitor.MIN_EVENT_SPACING;
  }

  /** Stops watching. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.handler.dispose();
  }

  private onInput(event: BrowserEvent): void {
    if (event.type == 'mousemove') {
      // Browsers also send this when the page moves under a mouse that is at rest.
      const before = this.mouseAt;
      this.mouseAt = `${event.clientX} ${event.clientY}`;
      if (!before || before == this.mouseAt) return;
    }
    this.updateIdleTime(Date.now(), event.type as string);
  }
}
