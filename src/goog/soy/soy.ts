/**
 * @fileoverview Putting the output of Soy templates into the DOM. Sanitized HTML is used as it is, a
 * primitive is escaped, and any other object fails an assertion and is shown as `zSoyz`.
 * @provide goog.soy
 */

import {define, isObject} from '../../base/base.js';
import {assert, assertString, ENABLE_ASSERTS, fail} from '../asserts/asserts.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {NodeType} from '../dom/nodetype.js';
import * as safe from '../dom/safe.js';
import {SafeHtml} from '../html/safehtml.js';
import type {SanitizedContent, SanitizedHtml} from './data.js';

/** @define Whether generated templates look for a stub to call in their place. */
export const shouldStub: boolean = define('goog.soy.SHOULD_STUB', false);

/** @define Whether generated templates are always stubbed. */
export const alwaysStub: boolean = define('goog.soy.ALWAYS_STUB', false);

let isStubbing = true;

/** True until `disableStubbingAtRuntime` is called. */
export function shouldStubAtRuntime(): boolean {
  return isStubbing;
}

/** Makes generated templates ignore their stubs from now on. */
export function disableStubbingAtRuntime(): void {
  isStubbing = false;
}

/** Injected data. Generated code declares its fields. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface IjData {}

/** Injected data, typed or as a map. */
export type CompatibleIj = IjData | {[name: string]: unknown};

/** A strict template of any kind. */
export type StrictTemplate = (
  data?: any,
  injected?: CompatibleIj | null,
) => string | SanitizedContent;

/** A strict template of kind `html`. */
export type StrictHtmlTemplate = (data?: any, injected?: CompatibleIj | null) => SanitizedHtml;

/** A strict template of kind `text`. */
export type TextTemplate = (data?: any, injected?: CompatibleIj | null) => string;

function htmlOf(output: any): SafeHtml {
  if (!isObject(output)) return SafeHtml.htmlEscape(String(output));
  const content: SanitizedContent = output;
  const html = content.toSafeHtml?.();
  if (html instanceof SafeHtml) return html;
  fail(`Soy template output is unsafe for use as HTML: ${output}`);
  return SafeHtml.htmlEscape('zSoyz');
}

/** Like `htmlOf`, for markup that is parsed in a `<div>`, where the parser drops the parts of a table or page. */
function flowHtmlOf(output: any): SafeHtml {
  const html = htmlOf(output);
  if (ENABLE_ASSERTS) {
    const tag = /^<(?:body|caption|col|colgroup|head|html|t(?:body|d|foot|h|head|r))>/i.exec(
      String(html),
    );
    assert(
      !tag,
      'This template starts with a %s, which cannot be a child of a <div>, as required by soy internals. Consider using goog.soy.renderElement instead.\nTemplate output: %s',
      tag,
      html,
    );
  }
  return html;
}

/** Replaces the content of `element` with a template's output. */
export function renderHtml(element: Element | ShadowRoot | null, output: SanitizedContent): void {
  assert(element);
  if (output?.renderElement) output.renderElement(element!);
  else safe.unsafeSetInnerHtmlDoNotUseOrElse(element, htmlOf(output));
}

/** Replaces the content of `element` with what `template` gives. */
export function renderElement<D>(
  element: Element | ShadowRoot | null,
  template: (data: D, injected?: any) => unknown,
  data?: D,
  injected?: object | null,
): void {
  renderHtml(element, run(template, data, injected));
}

/** The one node that `template` gives, or a fragment if it gives several. */
export function renderAsFragment<D>(
  template: (data: D, injected?: any) => unknown,
  data?: D,
  injected?: object | null,
  helper?: DomHelper | null,
): Node {
  const output: SanitizedContent = run(template, data, injected);
  if (output?.renderAsElement) return output.renderAsElement();
  return (helper || dom.getDomHelper()).safeHtmlToNode(flowHtmlOf(output));
}

/** The one element that `template` gives, or else a `<div>` around its output. */
export function renderAsElement<D>(
  template: (data: D, injected?: any) => unknown,
  data?: D,
  injected?: object | null,
  helper?: DomHelper | null,
): Element {
  return convertToElement(run(template, data, injected), helper);
}

/** The one element in a template's output, or else a `<div>` around it. */
export function convertToElement(output: SanitizedContent, helper?: DomHelper | null): Element {
  let holder: Element;
  if (output?.renderAsElement) {
    holder = output.renderAsElement();
  } else {
    holder = (helper || dom.getDomHelper()).createElement('DIV');
    safe.unsafeSetInnerHtmlDoNotUseOrElse(holder, flowHtmlOf(output));
  }
  const first = holder.firstChild;
  return first && !first.nextSibling && first.nodeType === NodeType.ELEMENT
    ? (first as Element)
    : holder;
}

/** The output of a template of kind `text`. */
export function renderAsText<D>(
  template: (data: D, injected?: any) => unknown,
  data?: D,
  injected?: object | null,
): string {
  const output = run(template, data, injected);
  assertString(output, 'renderText was called with a template of kind other than "text"');
  return String(output);
}

function run(template: Function, data: any, injected: any): any {
  // Templates that were compiled before 2020 take injected data as their third argument.
  return template(data || {}, injected, injected);
}
