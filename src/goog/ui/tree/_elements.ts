/**
 * @fileoverview Makes the parts of a node without markup. That is quicker than the parser, and a page
 * that forbids `style` attributes allows it.
 */

import type {DomHelper} from '../../dom/dom.js';
import {setInnerHtml} from '../../dom/safe.js';
import {SafeHtml} from '../../html/safehtml.js';

export function newElement(helper: DomHelper, tag: string, className?: string | null): HTMLElement {
  const element = helper.getDocument().createElement(tag) as HTMLElement;
  if (className != null) element.className = className;
  return element;
}

export function newIcon(helper: DomHelper, className: string, type?: string): HTMLElement {
  const icon = newElement(helper, 'span', className);
  if (type) icon.setAttribute('type', type);
  icon.style.display = 'inline-block';
  return icon;
}

/** What `newIcon` makes, for a subclass that builds on markup. */
export function iconMarkup(className: string, type?: string): SafeHtml {
  const style = {'display': 'inline-block'};
  return SafeHtml.create('span', {'type': type, 'style': style, 'class': className});
}

export function newLabel(helper: DomHelper, html: SafeHtml, className?: string): HTMLElement {
  const label = newElement(helper, 'span', className);
  const markup = SafeHtml.unwrap(html);
  if (/[<&\r\0]/.test(markup)) setInnerHtml(label, html);
  else if (markup) label.textContent = markup;
  return label;
}
