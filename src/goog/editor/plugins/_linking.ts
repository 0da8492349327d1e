/** @fileoverview Makes and removes the link at the selection. */

import type {AbstractRange} from '../../dom/abstractrange.js';
import {type DomHelper, flattenElement, getAncestorByTagNameAndClass} from '../../dom/dom.js';
import {createFromNodeContents} from '../../dom/range.js';
import {TagName} from '../../dom/tagname.js';
import {createUniqueString} from '../../string/string.js';
import {MSG_LINK_TO} from '../../ui/editor/messages.js';
import {runNative} from '../_native.js';
import {Command} from '../command.js';
import type {Field} from '../field.js';
import {Link} from '../link.js';
import {isEditable} from '../node.js';
import {saveUsingNormalizedCarets} from '../range.js';

/** The link of a field that holds all of the range, or null. */
export function linkAround(range: AbstractRange | null): Element | null {
  const anchor = range && getAncestorByTagNameAndClass(range.getContainerElement(), 'A');
  return isEditable(anchor) ? anchor : null;
}

/** An empty anchor at a caret, or else one for each block of the selection. */
function newAnchors(field: Field, dom: DomHelper, range: AbstractRange): HTMLAnchorElement[] {
  if (range.isCollapsed()) {
    const anchor = dom.createElement(TagName.A);
    range.getTextRange(0).getBrowserRangeObject().insertNode(anchor);
    return [anchor];
  }
  // The browser does not say what it has made, so an address that nothing else has marks it.
  const mark = createUniqueString();
  runNative(dom.getDocument(), 'createLink', mark);
  const made = field.getElement().querySelectorAll(`a[href$=${mark}]`);
  return Array.prototype.slice.call(made);
}

/** Links the selection to `url`. Null if there is nothing to link. */
export function createLink(
  field: Field,
  dom: DomHelper,
  range: AbstractRange | null,
  url: string,
  target?: string,
): Link | null {
  if (!range || range.getContainerElement()?.tagName === 'IMG') return null;
  const anchors = newAnchors(field, dom, range);
  const last = anchors.pop();
  if (!last) return null;
  // In a list of addresses, each leads to itself.
  if (anchors.every((anchor) => Link.isLikelyUrl(anchor.textContent!)))
    anchors.splice(0).forEach((anchor) => Link.createNewLinkFromText(anchor, target));
  anchors.forEach((anchor) => Link.createNewLink(anchor, url, target));
  return Link.createNewLink(last, url, target, anchors);
}

/** For a field with no dialog. False if the user gave no address, and the link is gone again. */
function promptForAddress(field: Field, link: Link): boolean {
  const url = field.getAppWindow().prompt(MSG_LINK_TO, 'http://');
  if (url) {
    link.setTextAndUrl(link.getCurrentText() || url, url);
    link.getExtraAnchors().forEach((anchor) => (anchor.href = url));
    link.placeCursorRightOf();
  } else {
    const saved = saveUsingNormalizedCarets(createFromNodeContents(link.getAnchor()));
    link.removeLink();
    saved.restore();
  }
  return !!url;
}

/** Removes the link around the selection, or else makes one and gives it. */
export function toggleLink(field: Field, dom: DomHelper, target?: string): Link | null {
  if (!field.isSelectionEditable()) dom.getWindow().focus();
  const range = field.getRange();
  const old = linkAround(range);
  if (old) {
    flattenElement(old);
    field.dispatchChange();
    field.dispatchSelectionChangeEvent();
    return null;
  }
  const link = createLink(field, dom, range, '/', target);
  const isKept =
    link && (field.execCommand(Command.MODAL_LINK_EDITOR, link) || promptForAddress(field, link));
  return isKept ? link : null;
}
