/**
 * @fileoverview Telling when the page is hidden or shown.
 * @provide goog.labs.dom.PageVisibilityMonitor = PageVisibilityMonitor
 */

import {getDomHelper} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import {listenWhileAlive} from '../../events/_relay.js';
import {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import {EventType} from '../../events/eventtype.js';
import {PageVisibilityEvent} from './pagevisibilityevent.js';
import type {PageVisibilityState} from './pagevisibilitystate.js';

/** Sends a `PageVisibilityEvent` each time that the page is hidden or shown. */
export class PageVisibilityMonitor extends GoogEventTarget {
  private readonly dom: DomHelper;

  constructor(domHelper?: DomHelper) {
    super();
    this.dom = domHelper || getDomHelper();
    if (!this.isSupported()) return;
    listenWhileAlive(this, this.dom.getDocument(), [EventType.VISIBILITYCHANGE], () => {
      const state = this.getVisibilityState()!;
      this.dispatchEvent(new PageVisibilityEvent(this.isHidden(), state));
    });
  }

  /** Tells whether the document reports its visibility. */
  isSupported(): boolean {
    return 'hidden' in this.dom.getDocument();
  }

  /** Tells whether the page is hidden. */
  isHidden(): boolean {
    return !!this.dom.getDocument().hidden;
  }

  /** The page's state, or null if the document does not report it. */
  getVisibilityState(): PageVisibilityState | null {
    const state: string = this.dom.getDocument().visibilityState;
    return this.isSupported() ? (state as PageVisibilityState) : null;
  }
}
