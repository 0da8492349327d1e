/**
 * @fileoverview History that is kept with `pushState`.
 * @provide goog.history.Html5History = Html5History
 * @provide goog.history.Html5History.TokenTransformer
 */

import {assert} from '../asserts/asserts.js';
import {listenWhileAlive} from '../events/_relay.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {fragmentOf} from './_fragment.js';
import {Event as HistoryEvent} from './event.js';

/**
 * Converts between tokens and addresses, for a history that does not use the fragment.
 * @closure interface
 */
export interface TokenTransformer {
  /** Gives the token that `location` stands for. */
  retrieveToken(pathPrefix: string, location: Location | null): string;

  /** Gives the address for `token`, when the page is at `location`. */
  createUrl(token: string, pathPrefix: string, location: Location | null): string;
}

/** Keeps a token in the address's fragment, or in its path, and sends `NAVIGATE` when it changes. */
export class Html5History extends GoogEventTarget {
  private readonly view: Window;
  private readonly transformer: TokenTransformer | null | undefined;
  private isEnabled: boolean = false;
  private usesFragment: boolean = true;
  private pathPrefix: string = '/';
  private reportedFragment: string | null = null;

  constructor(view?: Window | null, transformer?: TokenTransformer | null) {
    super();
    assert(Html5History.isSupported(view), 'HTML5 history is not supported.');
    this.view = view || window;
    this.transformer = transformer;
    listenWhileAlive(this, this.view, ['popstate', 'hashchange'], this.onMove);
  }

  /** Tells whether a window has `pushState`. */
  static isSupported(view?: Window | null): boolean {
    const history: any = (view || window).history;
    return !!history?.pushState;
  }

  /** Starts or stops reporting the user's moves. Starting sends the current token. */
  setEnabled(enabled: boolean): void {
    const starts = enabled && !this.isEnabled;
    this.isEnabled = enabled;
    if (starts) this.report(this.getToken(), false);
  }

  /** Gives the current token. */
  getToken(): string {
    if (this.usesFragment) return fragmentOf(this.view);
    const location = this.view.location;
    if (this.transformer) return this.transformer.retrieveToken(this.pathPrefix, location);
    return location.pathname.slice(this.pathPrefix.length);
  }

  /** Adds an entry for `token`, unless it is the current one. */
  setToken(token: string, title?: string): void {
    if (this.getToken() == token) return;
    this.view.history.pushState(null, this.titleOr(title), this.urlFor(token));
    this.report(token, false);
  }

  /** Changes the token of the current entry. */
  replaceToken(token: string, title?: string): void {
    this.view.history.replaceState(null, this.titleOr(title), this.urlFor(token));
    this.report(token, false);
  }

  /** Tells whether the token is in the fragment, as it is at first. */
  getUseFragment(): boolean {
    return this.usesFragment;
  }

  /** Chooses between the fragment and the path. */
  setUseFragment(useFragment: boolean): void {
    this.usesFragment = useFragment;
  }

  /** Gives what comes before the token in the path: `/` at first. */
  getPathPrefix(): string {
    return this.pathPrefix;
  }

  /** Sets what comes before the token in the path. It should start and end with a slash. */
  setPathPrefix(pathPrefix: string): void {
    this.pathPrefix = pathPrefix;
  }

  private titleOr(title?: string): string {
    return title || this.view.document.title || '';
  }

  private report(token: string, isNavigation: boolean): void {
    this.dispatchEvent(new HistoryEvent(token, isNavigation));
  }

  private urlFor(token: string): string {
    if (this.usesFragment) return `#${token}`;
    const location = this.view.location;
    if (this.transformer) return this.transformer.createUrl(token, this.pathPrefix, location);
    // The page keeps its query, before any fragment, unless the token brings its own.
    return (
      this.pathPrefix + String(token).replace(/^[^?#]*(?=#|$)/, (path) => path + location.search)
    );
  }

  private onMove(event: BrowserEvent): void {
    if (!this.isEnabled) return;
    const fragment = this.usesFragment ? fragmentOf(this.view) : null;
    // A move between fragments causes both events, and is reported once.
    const isEcho =
      event.type === 'hashchange' && (fragment === null || fragment === this.reportedFragment);
    if (isEcho) return;
    this.reportedFragment = fragment;
    this.report(this.getToken(), true);
  }
}
