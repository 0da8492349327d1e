/**
 * @fileoverview Checks of DOM objects that let a test's stand-in pass: they refuse only nothing at
 * all, or a real element or location of the wrong kind.
 * @provide goog.dom.asserts
 */

import {global} from '../../base/base.js';
import {assert, ENABLE_ASSERTS, fail} from '../asserts/asserts.js';
import {describeType} from './_describe.js';

/** Tells whether `value` cannot serve as an instance of the DOM interface `type`. */
function isMismatch(value: any, type: string): boolean {
  try {
    const view = value?.ownerDocument?.defaultView || global;
    const [wanted, element, location] = [type, 'Element', 'Location'].map(
      (name) => (view as any)[name],
    );
    if (!wanted || !element || !location || value instanceof wanted) return false;
    return !value || value instanceof element || value instanceof location;
  } catch {
    // The location of another origin lets nothing be read.
    return false;
  }
}

/** Checks for a `Location`, and gives it back. */
export function assertIsLocation(value: object | null): Location {
  if (ENABLE_ASSERTS && isMismatch(value, 'Location')) {
    fail('Argument is not a Location (or a non-Element mock); got: %s', describeType(value));
  }
  return value as Location;
}

function checkElement(value: object | null, type: string): any {
  assert(
    !ENABLE_ASSERTS || !isMismatch(value, type),
    'Argument is not a %s (or a non-Element, non-Location mock); got: %s',
    type,
    describeType(value),
  );
  return value;
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlAnchorElement`. */
export function assertIsHTMLAnchorElement(value: object | null): HTMLAnchorElement {
  return checkElement(value, 'HTMLAnchorElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlAudioElement`. */
export function assertIsHTMLAudioElement(value: object | null): HTMLAudioElement {
  return checkElement(value, 'HTMLAudioElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlButtonElement`. */
export function assertIsHTMLButtonElement(value: object | null): HTMLButtonElement {
  return checkElement(value, 'HTMLButtonElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlCanvasElement`. */
export function assertIsHTMLCanvasElement(value: object | null): HTMLCanvasElement {
  return checkElement(value, 'HTMLCanvasElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlEmbedElement`. */
export function assertIsHTMLEmbedElement(value: object | null): HTMLEmbedElement {
  return checkElement(value, 'HTMLEmbedElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlFormElement`. */
export function assertIsHTMLFormElement(value: object | null): HTMLFormElement {
  return checkElement(value, 'HTMLFormElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlFrameElement`. */
export function assertIsHTMLFrameElement(value: object | null): HTMLFrameElement {
  return checkElement(value, 'HTMLFrameElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlIFrameElement`. */
export function assertIsHTMLIFrameElement(value: object | null): HTMLIFrameElement {
  return checkElement(value, 'HTMLIFrameElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlImageElement`. */
export function assertIsHTMLImageElement(value: object | null): HTMLImageElement {
  return checkElement(value, 'HTMLImageElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlInputElement`. */
export function assertIsHTMLInputElement(value: object | null): HTMLInputElement {
  return checkElement(value, 'HTMLInputElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlLinkElement`. */
export function assertIsHTMLLinkElement(value: object | null): HTMLLinkElement {
  return checkElement(value, 'HTMLLinkElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlObjectElement`. */
export function assertIsHTMLObjectElement(value: object | null): HTMLObjectElement {
  return checkElement(value, 'HTMLObjectElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlScriptElement`. */
export function assertIsHTMLScriptElement(value: object | null): HTMLScriptElement {
  return checkElement(value, 'HTMLScriptElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlTextAreaElement`. */
export function assertIsHTMLTextAreaElement(value: object | null): HTMLTextAreaElement {
  return checkElement(value, 'HTMLTextAreaElement');
}

/** @deprecated Use `goog.asserts.dom.assertIsHtmlVideoElement`. */
export function assertIsHTMLVideoElement(value: object | null): HTMLVideoElement {
  return checkElement(value, 'HTMLVideoElement');
}
