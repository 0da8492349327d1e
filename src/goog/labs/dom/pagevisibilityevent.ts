/**
 * @fileoverview The event of a `PageVisibilityMonitor`.
 * @provide goog.labs.dom.PageVisibilityEvent = PageVisibilityEvent
 */

import {Event as GoogEvent} from '../../events/event.js';
import {EventType} from '../../events/eventtype.js';
import type {PageVisibilityState} from './pagevisibilitystate.js';

/** Says that the page has been hidden or shown. */
export class PageVisibilityEvent extends GoogEvent {
  /** Whether the page is hidden now. */
  hidden: boolean;
  /** The page's new state. */
  visibilityState: PageVisibilityState;

  constructor(hidden: boolean, visibilityState: PageVisibilityState) {
    super(EventType.VISIBILITYCHANGE);
    this.hidden = hidden;
    this.visibilityState = visibilityState;
  }
}
