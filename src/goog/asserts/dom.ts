/**
 * @fileoverview Checks of an element's kind. Each gives its argument back, with the narrower type.
 * @provide goog.asserts.dom
 */

import {describeType} from '../dom/_describe.js';
import {isElement, isHtmlElement, isHtmlElementOfType} from '../dom/element.js';
import {TagName} from '../dom/tagname.js';
import {ENABLE_ASSERTS, fail} from './asserts.js';

function reject(value: unknown, expected: string): void {
  fail(`Argument is not an ${expected}; got: ${describeType(value)}`);
}

/**
 * Checks for an element, in any namespace.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsElement(value: unknown): Element {
  if (ENABLE_ASSERTS && !isElement(value)) reject(value, 'Element');
  return value as Element;
}

/**
 * Checks for an HTML element.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlElement(value: unknown): HTMLElement {
  if (ENABLE_ASSERTS && !isHtmlElement(value)) reject(value, 'HTML Element');
  return value as HTMLElement;
}

/**
 * Checks for an HTML element with this tag.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlElementOfType<T>(value: unknown, tagName: TagName<T>): T {
  if (ENABLE_ASSERTS && !isHtmlElementOfType(value, tagName)) {
    reject(value, `HTML Element with tag name ${tagName}`);
  }
  return value as T;
}

/**
 * Checks for an `<a>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlAnchorElement(value: unknown): HTMLAnchorElement {
  return assertIsHtmlElementOfType(value, TagName.A);
}

/**
 * Checks for an `<audio>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlAudioElement(value: unknown): HTMLAudioElement {
  return assertIsHtmlElementOfType(value, TagName.AUDIO);
}

/**
 * Checks for a `<button>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlButtonElement(value: unknown): HTMLButtonElement {
  return assertIsHtmlElementOfType(value, TagName.BUTTON);
}

/**
 * Checks for a `<canvas>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlCanvasElement(value: unknown): HTMLCanvasElement {
  return assertIsHtmlElementOfType(value, TagName.CANVAS);
}

/**
 * Checks for an `<embed>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlEmbedElement(value: unknown): HTMLEmbedElement {
  return assertIsHtmlElementOfType(value, TagName.EMBED);
}

/**
 * Checks for a `<form>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlFormElement(value: unknown): HTMLFormElement {
  return assertIsHtmlElementOfType(value, TagName.FORM);
}

/**
 * Checks for a `<frame>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlFrameElement(value: unknown): HTMLFrameElement {
  return assertIsHtmlElementOfType(value, TagName.FRAME);
}

/**
 * Checks for an `<iframe>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlIFrameElement(value: unknown): HTMLIFrameElement {
  return assertIsHtmlElementOfType(value, TagName.IFRAME);
}

/**
 * Checks for an `<img>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlImageElement(value: unknown): HTMLImageElement {
  return assertIsHtmlElementOfType(value, TagName.IMG);
}

/**
 * Checks for an `<input>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlInputElement(value: unknown): HTMLInputElement {
  return assertIsHtmlElementOfType(value, TagName.INPUT);
}

/**
 * Checks for a `<link>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlLinkElement(value: unknown): HTMLLinkElement {
  return assertIsHtmlElementOfType(value, TagName.LINK);
}

/**
 * Checks for an `<object>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlObjectElement(value: unknown): HTMLObjectElement {
  return assertIsHtmlElementOfType(value, TagName.OBJECT);
}

/**
 * Checks for a `<script>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlScriptElement(value: unknown): HTMLScriptElement {
  return assertIsHtmlElementOfType(value, TagName.SCRIPT);
}

/**
 * Checks for a `<textarea>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlTextAreaElement(value: unknown): HTMLTextAreaElement {
  return assertIsHtmlElementOfType(value, TagName.TEXTAREA);
}

/**
 * Checks for a `<video>`.
 * @closure closurePrimitive {asserts.matchesReturn}
 */
export function assertIsHtmlVideoElement(value: unknown): HTMLVideoElement {
  return assertIsHtmlElementOfType(value, TagName.VIDEO);
}
