/**
 * @fileoverview Opening windows.
 * @provide goog.window
 */

import {createElement} from '../dom/dom.js';
import * as safe from '../dom/safe.js';
import {TagName} from '../dom/tagname.js';
import {SafeHtml} from '../html/safehtml.js';
import {SafeUrl} from '../html/safeurl.js';
import * as platform from '../labs/useragent/platform.js';
import {htmlEscape} from '../string/internal.js';

/** The height of a `popup`, in pixels. */
export const DEFAULT_POPUP_HEIGHT: number = 500;
/** The width of a `popup`, in pixels. */
export const DEFAULT_POPUP_WIDTH: number = 690;
/** The name of a `popup`'s window. */
export const DEFAULT_POPUP_TARGET: string = 'google_popup';

/** The features for `window.open`. Sizes and positions are numbers, and the rest are switches. */
function featuresOf(options: any): string {
  const features: string[] = [];
  for (const name in options) {
    if (/^(?:target|noopener|noreferrer)$/.test(name)) continue;
    const value = options[name];
    features.push(`${name}=${/^(?:width|height|top|left)$/.test(name) ? value : value ? 1 : 0}`);
  }
  return features.join();
}

/** An app on the iOS home screen can leave for the browser only through a link. */
function followLink(url: SafeUrl, target: string, view: Window, hidesReferrer: boolean): void {
  const anchor = createElement(TagName.A);
  safe.setAnchorHref(anchor, url);
  anchor.target = target;
  if (hidesReferrer) anchor.rel = 'noreferrer';
  anchor.dispatchEvent(new MouseEvent('click', {bubbles: true, cancelable: true, view, detail: 1}));
}

/** Has a blank window go to `url` by itself, so that the request names no referrer. */
function forward(blank: Window, url: SafeUrl): void {
  const doc = blank.document;
  if (!doc?.write) return;
  // A refresh with no address would load the blank page again and again.
  const address = htmlEscape(SafeUrl.unwrap(url) || "javascript:''");
  const page = `<meta name="referrer" content="no-referrer"><meta http-equiv="refresh" content="0; url=${address}">`;
  safe.documentWrite(doc, SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(page));
  doc.close();
}

/**
 * Opens a URL, or the `href` of an object such as a link, once it is sanitized. Gives null if the
 * window was blocked, and an empty object from an app on the iOS home screen.
 *
 * `options` holds `target` and the features of `window.open`. `noopener` and `noreferrer` both cut
 * the new window's `opener`. The referrer is left to the page's policy, so `noreferrer` throws if
 * that is `unsafe-url`. Only in a browser with no cross-origin isolation, such as Safari before
 * 15.2, does `noreferrer` itself hide it.
 */
export function open(
  link: SafeUrl | string | object | null,
  options?: object | null,
  parent?: Window | null,
): Window | null {
  const source: any = link;
  const settings: any = options || {};
  const view = parent || window;
  const url = SafeUrl.sanitize(
    link instanceof SafeUrl ? link : source.href !== undefined ? source.href : String(link),
  );
  const hidesReferrer = !!settings['noreferrer'] && self['crossOriginIsolated'] === undefined;
  const trustsPolicy = settings['noreferrer'] && !hidesReferrer;
  if (trustsPolicy && window['Request'] && new Request('/')['referrerPolicy'] === 'unsafe-url') {
    throw new Error(
      'Cannot use the noreferrer option on a page that sets a referrer-policy of `unsafe-url` in modern browsers!',
    );
  }
  const target = settings['target'] || source.target;
  const browser: any = view.navigator;
  if (browser?.['standalone'] && platform.isIos() && target && target !== '_self') {
    followLink(url, target, view, hidesReferrer);
    return {} as Window;
  }
  const opened = safe.openInWindow(hidesReferrer ? '' : url, view, target, featuresOf(settings));
  if (opened && (settings['noopener'] || settings['noreferrer'])) opened.opener = null;
  if (opened && hidesReferrer) forward(opened, url);
  return opened;
}

/** Opens an empty window that shows `message` as text, to be sent somewhere later. */
export function openBlank(
  message?: string,
  options?: object | null,
  parent?: Window | null,
): Window | null {
  const opened = open('', options, parent);
  if (message && opened?.document?.body) opened.document.body.textContent = message;
  return opened;
}

/**
 * Opens and focuses a small window, writing the defaults into `options`. Gives true if it was
 * blocked, so that a link's `onclick` can return the result.
 */
export function popup(link: SafeUrl | string | object | null, options?: object | null): boolean {
  const source: any = link;
  const settings: any = options || {};
  settings['target'] ||= source['target'] || DEFAULT_POPUP_TARGET;
  settings['width'] ||= DEFAULT_POPUP_WIDTH;
  settings['height'] ||= DEFAULT_POPUP_HEIGHT;
  const opened = open(link, settings);
  opened?.focus?.();
  return !opened;
}
