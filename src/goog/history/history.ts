/**
 * @fileoverview History that is kept in a fragment: the page's, or a hidden frame's.
 * @provide goog.History = History
 * @provide goog.History.Event
 * @provide goog.History.EventType
 */

import {global} from '../../base/base.js';
import {replaceLocation, setLocationHref} from '../dom/safe.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {SafeUrl} from '../html/safeurl.js';
import {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import {urlDecode, urlEncode} from '../string/_escape.js';
import {Timer} from '../timer/timer.js';
import * as userAgent from '../useragent/useragent.js';
import {fragmentOf} from './_fragment.js';
import {Event as HistoryEvent} from './event.js';

export {Event} from './event.js';
export {EventType} from './eventtype.js';

/** The milliseconds between looks at a hidden frame. */
export enum PollingType {
  NORMAL = 150,
  /** While the frame cannot be read. */
  LONG = 10000,
}

let instanceCount = 0;

function appendHidden(tagName: string, id: string): any {
  const element = document.createElement(tagName);
  element.id = id;
  element.style.display = 'none';
  return (document.body || document.documentElement).appendChild(element);
}

function go(view: Window, url: string, replace: boolean): void {
  // Tests stub these two, as no browser lets them replace `location`.
  const trusted = SafeUrl.createSafeUrlSecurityPrivateDoNotAccessOrElse(url);
  if (replace) replaceLocation(view.location, trusted);
  else setLocationHref(view.location, trusted);
}

/** Gives each state of a page a token and an entry in the browser's history, and sends `NAVIGATE` when it changes. */
class GoogHistory extends GoogEventTarget {
  /** Always false. */
  static LEGACY_IE: boolean = false;
  /** Whether the address ends in `#` even when the token is empty. */
  static HASH_ALWAYS_REQUIRED: boolean = false;

  /** Whether `onDocumentLoaded` has been called. */
  protected documentLoaded: boolean = false;
  private readonly input: HTMLInputElement;
  private readonly view: Window;
  /** Null if the token is in the page's own address. */
  private frame: HTMLIFrameElement | null = null;
  private blankPage: string = '';
  private readonly poll: Timer;
  private readonly listeners: EventHandler<GoogHistory>;
  private isEnabled: boolean = false;
  private reportedToken: string | null = null;
  /** The token that the frame was sent to, until it has arrived there. */
  private awaitedToken: string | null = null;

  /**
   * @param invisible Whether to keep the token in a hidden frame, and out of the address bar.
   * @param blankPageUrl A page of the same origin for that frame.
   * @param input A hidden field that holds the token, and whose window is used. If it and `frame` are
   *     in the page's markup, browsers restore an invisible token when the user comes back to the page.
   */
  constructor(
    invisible?: boolean,
    blankPageUrl?: TrustedResourceUrl,
    input?: HTMLInputElement | null,
    frame?: HTMLIFrameElement | null,
  ) {
    super();
    if (invisible && !blankPageUrl)
      throw new Error("Can't use invisible history without providing a blank page.");
    const serial = instanceCount++;
    this.input = input || appendHidden('input', `history_state${serial}`);
    if (!input) this.input.name = this.input.id;
    this.view = this.input.ownerDocument.defaultView || window;
    this.poll = new Timer(PollingType.NORMAL);
    this.listeners = new EventHandler<GoogHistory>(this);
    if (invisible) {
      this.blankPage = TrustedResourceUrl.unwrap(blankPageUrl!);
      this.frame = frame || appendHidden('iframe', `history_iframe${serial}`);
      this.sendFrameTo(this.input.value, false);
    } else {
      this.sendPageTo(this.getToken(), true);
    }
  }

  /** Tells whether there are `hashchange` events, as there are in every page. */
  static isOnHashChangeSupported(): boolean {
    return 'onhashchange' in global;
  }

  /** Starts or stops reporting the user's moves. Starting sends the current token. */
  setEnabled(enabled: boolean): void {
    if (this.isEnabled == enabled) return;
    this.isEnabled = enabled;
    this.listeners.removeAll();
    this.poll.stop();
    if (!enabled) return;

    if (userAgent.GECKO) this.listeners.listen(this.view, 'pageshow', this.onPageShow);
    const onMove = () => this.reportIfChanged(true);
    if (this.frame) {
      this.reportedToken = this.getToken();
      this.listeners.listen(this.poll, Timer.TICK, onMove);
      this.poll.start();
    } else {
      this.listeners.listen(this.view, 'hashchange', onMove);
    }
    this.dispatchEvent(new HistoryEvent(this.getToken(), false));
  }

  /** Gives the current token. A visible one is as the address has it, escapes and all. */
  getToken(): string {
    return this.awaitedToken ?? this.readToken();
  }

  /** Adds an entry for `token`, unless it is the current one. Browsers ignore the title. */
  setToken(token: string, title?: string): void {
    this.moveTo(token, false);
  }

  /** Changes the token of the current entry. Browsers ignore the title. */
  replaceToken(token: string, title?: string): void {
    this.moveTo(token, true);
  }

  /** Sets `documentLoaded`. Nothing here waits for the document, so only a subclass calls this. */
  protected onDocumentLoaded(): void {
    this.documentLoaded = true;
  }

  /** Stops reporting. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.setEnabled(false);
    this.listeners.dispose();
    this.poll.dispose();
  }

  /** Starts afresh on a page that comes back from Firefox's cache. */
  private onPageShow(event: BrowserEvent): void {
    if (!(event.getBrowserEvent() as PageTransitionEvent)['persisted']) return;
    this.setEnabled(false);
    this.setEnabled(true);
  }

  private readToken(): string {
    if (!this.frame) return fragmentOf(this.view);
    let token = '';
    let interval = PollingType.NORMAL;
    try {
      const frameView = this.frame.contentWindow;
      if (frameView) token = urlDecode(fragmentOf(frameView));
    } catch {
      // The frame shows an error page, which is of another origin.
      interval = PollingType.LONG;
    }
    if (this.poll.getInterval() !== interval) this.poll.setInterval(interval);
    return token;
  }

  private sendPageTo(token: string, replace: boolean): void {
    const current = this.view.location.href;
    const page = current.split('#')[0];
    const url =
      token || page !== current || GoogHistory.HASH_ALWAYS_REQUIRED ? `${page}#${token}` : page;
    if (url !== current) go(this.view, url, replace);
  }

  private sendFrameTo(token: string, replace: boolean): void {
    const frameView = this.frame!.contentWindow;
    if (frameView) go(frameView, `${this.blankPage}#${urlEncode(token)}`, replace);
  }

  private moveTo(token: string, replace: boolean): void {
    if (this.getToken() == token) return;
    if (this.frame) {
      this.sendFrameTo(token, replace);
      this.input.value = this.reportedToken = this.awaitedToken = token;
      this.dispatchEvent(new HistoryEvent(token, false));
    } else {
      this.sendPageTo(token, replace);
      if (this.isEnabled) this.reportIfChanged(false);
    }
  }

  private reportIfChanged(isNavigation: boolean): void {
    const token = this.readToken();
    if (token == this.awaitedToken) this.awaitedToken = null;
    if (this.awaitedToken !== null || token == this.reportedToken) return;
    this.input.value = this.reportedToken = token;
    // A frame that cannot be read is brought back to the blank page.
    if (this.poll.getInterval() === PollingType.LONG) this.sendFrameTo(token, false);
    this.dispatchEvent(new HistoryEvent(this.getToken(), isNavigation));
  }
}

export {GoogHistory as History};
