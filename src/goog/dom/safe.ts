/**
 * @fileoverview Writes to the parts of the DOM that can run code, taking only safe types. Where a
 * URL may be a string, a `javascript:` one fails an assertion and is replaced by a harmless one.
 * @provide goog.dom.safe
 * @provide goog.dom.safe.InsertAdjacentHtmlPosition
 */

import {global} from '../../base/base.js';
import {assert, ENABLE_ASSERTS} from '../asserts/asserts.js';
import * as check from '../asserts/dom.js';
import {textOf} from '../html/_sealed.js';
import {refuseScriptUrl} from '../html/_urls.js';
import {SafeHtml} from '../html/safehtml.js';
import {SafeScript} from '../html/safescript.js';
import {SafeStyle} from '../html/safestyle.js';
import {SafeUrl} from '../html/safeurl.js';
import {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import {Const} from '../string/const.js';
import {assertIsHTMLImageElement, assertIsLocation} from './asserts.js';

/** Where `insertAdjacentHtml` puts markup, in relation to the element's tags. */
export enum InsertAdjacentHtmlPosition {
  AFTERBEGIN = 'afterbegin',
  AFTEREND = 'afterend',
  BEFOREBEGIN = 'beforebegin',
  BEFOREEND = 'beforeend',
}

function linkTarget(url: any): string {
  return url instanceof SafeUrl ? SafeUrl.unwrap(url) : refuseScriptUrl(textOf(url));
}

function findNonce(selector: string, view?: Window | null): string {
  const holder: any = (view || global).document?.querySelector?.(selector);
  // Browsers hide the attribute once they have read it, and keep the property.
  const nonce = holder && (holder['nonce'] || holder.getAttribute('nonce'));
  return nonce && /^[\w+/-]+={0,2}$/.test(nonce) ? nonce : '';
}

/** The CSP nonce of the scripts in `view`, or `''`. */
export function getScriptNonce(view?: Window | null): string {
  return findNonce('script[nonce]', view);
}

/** The CSP nonce of the style sheets in `view`, or `''`. */
export function getStyleNonce(view?: Window | null): string {
  return findNonce('style[nonce],link[rel="stylesheet"][nonce]', view);
}

function copyNonce(element: Element, nonceOf: (view?: Window | null) => string): void {
  const nonce = nonceOf(element.ownerDocument?.defaultView);
  if (nonce) element.setAttribute('nonce', nonce);
}

/** Replaces the content. In a debug build, throws for elements such as `<script>`, whose content is not HTML. */
export function setInnerHtml(element: Element | ShadowRoot, html: SafeHtml): void {
  if (ENABLE_ASSERTS) {
    const tag = (element as Element).tagName;
    if (/^(?:math|script|style|svg|template)$/i.test(tag)) {
      throw new Error(`goog.dom.safe.setInnerHtml cannot be used to set content of ${tag}.`);
    }
  }
  unsafeSetInnerHtmlDoNotUseOrElse(element, html);
}

/** Like `setInnerHtml`, on any kind of element. For the library alone. */
export function unsafeSetInnerHtmlDoNotUseOrElse(
  element: Element | ShadowRoot | null,
  html: SafeHtml,
): void {
  element!.innerHTML = SafeHtml.unwrapTrustedHTML(html);
}

/** Replaces the content with markup that is written out in the program. */
export function setInnerHtmlFromConstant(element: Element, html: Const): void {
  setInnerHtml(
    element,
    SafeHtml.createSafeHtmlSecurityPrivateDoNotAccessOrElse(Const.unwrap(html)),
  );
}

/** Replaces the element itself. */
export function setOuterHtml(element: Element, html: SafeHtml): void {
  element.outerHTML = SafeHtml.unwrapTrustedHTML(html);
}

/** Adds markup in or beside an element. */
export function insertAdjacentHtml(
  node: Node,
  position: InsertAdjacentHtmlPosition,
  html: SafeHtml,
): void {
  (node as Element).insertAdjacentHTML(position, SafeHtml.unwrapTrustedHTML(html));
}

/** Writes to the document's stream. */
export function documentWrite(doc: Document, html: SafeHtml): void {
  doc.write(SafeHtml.unwrapTrustedHTML(html));
}

/** Parses `html` as if it stood at the start of `range`. */
export function createContextualFragment(range: Range, html: SafeHtml): DocumentFragment | null {
  return range.createContextualFragment(SafeHtml.unwrapTrustedHTML(html));
}

/** Parses a document of this MIME type. */
export function parseFromString(parser: DOMParser, content: SafeHtml, type: string): Document {
  return parser.parseFromString(SafeHtml.unwrapTrustedHTML(content), type as any) as Document;
}

/** Parses an HTML document. */
export function parseFromStringHtml(parser: DOMParser, html: SafeHtml): Document {
  return parseFromString(parser, html, 'text/html');
}

/** Replaces the inline style. */
export function setStyle(element: Element, style: SafeStyle): void {
  (element as HTMLElement).style.cssText = SafeStyle.unwrap(style);
}

/** Sets where a `<form>` is sent. */
export function setFormElementAction(form: Element, url: string | SafeUrl): void {
  check.assertIsHtmlFormElement(form).action = linkTarget(url);
}

/** Sets where a `<button>` sends its form. */
export function setButtonFormAction(button: Element, url: string | SafeUrl): void {
  check.assertIsHtmlButtonElement(button).formAction = linkTarget(url);
}

/** Sets where an `<input>` sends its form. */
export function setInputFormAction(input: Element, url: string | SafeUrl): void {
  check.assertIsHtmlInputElement(input).formAction = linkTarget(url);
}

/** Sets where a link leads. */
export function setAnchorHref(anchor: HTMLAnchorElement, url: string | SafeUrl): void {
  check.assertIsHtmlAnchorElement(anchor).href = linkTarget(url);
}

/** Sets what an `<audio>` plays. */
export function setAudioSrc(audio: HTMLAudioElement, url: string | SafeUrl): void {
  check.assertIsHtmlAudioElement(audio).src = linkTarget(url);
}

/** Sets what a `<video>` plays. */
export function setVideoSrc(video: HTMLVideoElement, url: string | SafeUrl): void {
  check.assertIsHtmlVideoElement(video).src = linkTarget(url);
}

/**
 * Sets what an `<img>` shows. A string must pass `SafeUrl.sanitizeAssertUnchanged`, or be a base64 image.
 * @deprecated Assign `src`: an image runs no script.
 * @suppress {deprecated}
 */
export function setImageSrc(image: HTMLImageElement, url: string | SafeUrl): void {
  assertIsHTMLImageElement(image);
  image.src = SafeUrl.unwrap(
    SafeUrl.sanitizeAssertUnchanged(url, /^data:image\//i.test(String(url))),
  );
}

/** An image that shows `blob`, whose type must be `image/…`. */
export function createImageFromBlob(blob: Blob): HTMLImageElement {
  if (!/^image\//.test(blob.type)) {
    throw new Error('goog.dom.safe.createImageFromBlob only accepts MIME type image/.*.');
  }
  const url = global.URL.createObjectURL(blob);
  const image = new global.Image();
  image.onload = () => global.URL.revokeObjectURL(url);
  image.src = url;
  return image;
}

/** Sets what an `<embed>` loads. */
export function setEmbedSrc(embed: HTMLEmbedElement, url: TrustedResourceUrl): void {
  check.assertIsHtmlEmbedElement(embed).src = TrustedResourceUrl.unwrapTrustedScriptURL(url);
}

/** Sets what an `<object>` loads. */
export function setObjectData(object: HTMLObjectElement, url: TrustedResourceUrl): void {
  check.assertIsHtmlObjectElement(object).data = TrustedResourceUrl.unwrapTrustedScriptURL(url);
}

/** Sets what a `<frame>` loads. */
export function setFrameSrc(frame: HTMLFrameElement, url: TrustedResourceUrl): void {
  check.assertIsHtmlFrameElement(frame).src = TrustedResourceUrl.unwrap(url);
}

/** Sets what an `<iframe>` loads. */
export function setIframeSrc(frame: HTMLIFrameElement, url: TrustedResourceUrl): void {
  check.assertIsHtmlIFrameElement(frame).src = TrustedResourceUrl.unwrap(url);
}

/** Sets the document of an `<iframe>`. */
export function setIframeSrcdoc(frame: HTMLIFrameElement, html: SafeHtml): void {
  check.assertIsHtmlIFrameElement(frame).srcdoc = SafeHtml.unwrapTrustedHTML(html);
}

/** Sets both, since `rel` decides what the URL may be. A style sheet needs a `TrustedResourceUrl`, and gets the page's nonce. */
export function setLinkHrefAndRel(
  link: HTMLLinkElement,
  url: string | SafeUrl | TrustedResourceUrl,
  rel: string,
): void {
  check.assertIsHtmlLinkElement(link).rel = rel;
  const isTrusted = url instanceof TrustedResourceUrl;
  const isSheet = /stylesheet/i.test(rel);
  assert(
    isTrusted || !isSheet,
    'URL must be TrustedResourceUrl because "rel" contains "stylesheet"',
  );
  // The nonce goes first: a link that is in the page starts to load as soon as it has a URL.
  if (isSheet) copyNonce(link, getStyleNonce);
  link.href =
    isTrusted || isSheet ? TrustedResourceUrl.unwrap(url as TrustedResourceUrl) : linkTarget(url);
}

/** Sets what a `<script>` loads, and gives it the page's nonce. */
export function setScriptSrc(script: HTMLScriptElement, url: TrustedResourceUrl): void {
  copyNonce(check.assertIsHtmlScriptElement(script), getScriptNonce);
  script.src = TrustedResourceUrl.unwrapTrustedScriptURL(url);
}

/** Sets the code of a `<script>`, and gives it the page's nonce. */
export function setScriptContent(script: HTMLScriptElement, code: SafeScript): void {
  copyNonce(check.assertIsHtmlScriptElement(script), getScriptNonce);
  script.textContent = SafeScript.unwrapTrustedScript(code);
}

/** Navigates by setting `href`. */
export function setLocationHref(location: Location, url: string | SafeUrl): void {
  assertIsLocation(location).href = linkTarget(url);
}

/** Navigates by calling `assign`. */
export function assignLocation(location: Location, url: string | SafeUrl): void {
  assertIsLocation(location).assign(linkTarget(url));
}

/** Navigates with no new entry in the history. */
export function replaceLocation(location: Location, url: string | SafeUrl): void {
  location.replace(linkTarget(url));
}

/** Calls `open` on `opener`, or on this window. */
export function openInWindow(
  url: string | SafeUrl,
  opener?: Window | null,
  name?: Const | string,
  features?: string,
): Window | null {
  const view: any = opener || global;
  const address = linkTarget(url);
  const target = name instanceof Const ? Const.unwrap(name) : name || '';
  return features === undefined ? view.open(address, target) : view.open(address, target, features);
}
