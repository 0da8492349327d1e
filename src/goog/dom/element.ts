/**
 * @fileoverview Tests for kinds of element. They use no `instanceof`, so they work across frames.
 * @provide goog.dom.element
 */

import {isObject} from '../../base/base.js';
import {NodeType} from './nodetype.js';
import {TagName} from './tagname.js';

/** Tells whether `value` is an element, in any namespace. */
export function isElement(value: unknown): value is Element {
  return isObject(value) && (value as Node).nodeType === NodeType.ELEMENT;
}

/** Tells whether `value` is an element in HTML's namespace, or in none. */
export function isHtmlElement(value: unknown): value is HTMLElement {
  if (!isElement(value)) return false;
  const namespace = (value as Element).namespaceURI;
  return !namespace || namespace === 'http://www.w3.org/1999/xhtml';
}

/** Tells whether `value` is an HTML element with this tag. */
export function isHtmlElementOfType<T>(value: unknown, tagName: TagName<T>): value is T {
  return isHtmlElement(value) && (value as Element).tagName.toUpperCase() === String(tagName);
}

/** Tells whether `value` is an `<a>`. */
export function isHtmlAnchorElement(value: unknown): value is HTMLAnchorElement {
  return isHtmlElementOfType(value, TagName.A);
}

/** Tells whether `value` is an `<audio>`. */
export function isHtmlAudioElement(value: unknown): value is HTMLAudioElement {
  return isHtmlElementOfType(value, TagName.AUDIO);
}

/** Tells whether `value` is a `<button>`. */
export function isHtmlButtonElement(value: unknown): value is HTMLButtonElement {
  return isHtmlElementOfType(value, TagName.BUTTON);
}

/** Tells whether `value` is a `<canvas>`. */
export function isHtmlCanvasElement(value: unknown): value is HTMLCanvasElement {
  return isHtmlElementOfType(value, TagName.CANVAS);
}

/** Tells whether `value` is an `<embed>`. */
export function isHtmlEmbedElement(value: unknown): value is HTMLEmbedElement {
  return isHtmlElementOfType(value, TagName.EMBED);
}

/** Tells whether `value` is a `<form>`. */
export function isHtmlFormElement(value: unknown): value is HTMLFormElement {
  return isHtmlElementOfType(value, TagName.FORM);
}

/** Tells whether `value` is a `<frame>`. */
export function isHtmlFrameElement(value: unknown): value is HTMLFrameElement {
  return isHtmlElementOfType(value, TagName.FRAME);
}

/** Tells whether `value` is an `<iframe>`. */
export function isHtmlIFrameElement(value: unknown): value is HTMLIFrameElement {
  return isHtmlElementOfType(value, TagName.IFRAME);
}

/** Tells whether `value` is an `<img>`. */
export function isHtmlImageElement(value: unknown): value is HTMLImageElement {
  return isHtmlElementOfType(value, TagName.IMG);
}

/** Tells whether `value` is an `<input>`. */
export function isHtmlInputElement(value: unknown): value is HTMLInputElement {
  return isHtmlElementOfType(value, TagName.INPUT);
}

/** Tells whether `value` is a `<link>`. */
export function isHtmlLinkElement(value: unknown): value is HTMLLinkElement {
  return isHtmlElementOfType(value, TagName.LINK);
}

/** Tells whether `value` is an `<object>`. */
export function isHtmlObjectElement(value: unknown): value is HTMLObjectElement {
  return isHtmlElementOfType(value, TagName.OBJECT);
}

/** Tells whether `value` is a `<script>`. */
export function isHtmlScriptElement(value: unknown): value is HTMLScriptElement {
  return isHtmlElementOfType(value, TagName.SCRIPT);
}

/** Tells whether `value` is a `<textarea>`. */
export function isHtmlTextAreaElement(value: unknown): value is HTMLTextAreaElement {
  return isHtmlElementOfType(value, TagName.TEXTAREA);
}

/** Tells whether `value` is a `<video>`. */
export function isHtmlVideoElement(value: unknown): value is HTMLVideoElement {
  return isHtmlElementOfType(value, TagName.VIDEO);
}
