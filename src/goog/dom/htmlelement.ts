/**
 * @fileoverview A type for the compiler's sake.
 * @provide goog.dom.HtmlElement = HtmlElement
 */

/** `HTMLElement` to the type checkers only, so that this file loads with no DOM. */
const Parent: new () => HTMLElement = Object as any;

/**
 * An element with no interface of its own, such as `<b>`. A plain `HTMLElement` might be a script;
 * conformance rules know that this is not. It has no instances.
 * @closure extends {HTMLElement}
 */
export class HtmlElement extends Parent {}
