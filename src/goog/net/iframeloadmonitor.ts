/**
 * @fileoverview Waits for an iframe of this origin to have a body.
 * @provide goog.net.IframeLoadMonitor = IframeLoadMonitor
 */

import {getFrameContentDocument} from '../dom/dom.js';
import * as events from '../events/events.js';
import {EventTarget} from '../events/eventtarget.js';

/** A body may be there long before the frame's `load`. */
const POLL_INTERVAL = 100;

/**
 * Fires `LOAD_EVENT` once, unless the iframe `isLoaded` from the start.
 * @final
 */
export class IframeLoadMonitor extends EventTarget {
  /** The type of its event. */
  static LOAD_EVENT: string = 'ifload';

  private readonly frame: HTMLIFrameElement;
  private readonly needsContent: boolean;
  private loaded: boolean;
  private poller = 0;

  /** Set `needsContent` if the body will not be empty. Otherwise, a new iframe's blank page counts. */
  constructor(frame: HTMLIFrameElement, needsContent?: boolean) {
    super();
    this.frame = frame;
    this.needsContent = !!needsContent;
    this.loaded = this.hasBody();
    if (this.loaded) return;
    events.listen(frame, 'load', this.check, false, this);
    this.poller = window.setInterval(() => this.check(), POLL_INTERVAL);
  }

  /** Tells whether the wait is over. */
  isLoaded(): boolean {
    return this.loaded;
  }

  /** What it watches. */
  getIframe(): HTMLIFrameElement {
    return this.frame;
  }

  protected override disposeInternal(): void {
    this.stop();
    super.disposeInternal();
  }

  private hasBody(): boolean {
    try {
      const {body} = getFrameContentDocument(this.frame);
      return !!(this.needsContent ? body?.firstChild : body);
    } catch {
      // It is not in a page, or shows another origin.
      return false;
    }
  }

  private stop(): void {
    if (this.poller) window.clearInterval(this.poller);
    this.poller = 0;
    events.unlisten(this.frame, 'load', this.check, false, this);
  }

  private check(): void {
    if (!this.hasBody()) return;
    this.stop();
    this.loaded = true;
    this.dispatchEvent(IframeLoadMonitor.LOAD_EVENT);
  }
}
