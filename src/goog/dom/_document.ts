/** @fileoverview Documents, windows and frames, and their measurements. */

import {define, isObject} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {Coordinate} from '../math/coordinate.js';
import {Size} from '../math/size.js';
import {NodeType} from './nodetype.js';

/** @define Whether every document is known to be in quirks mode. */
export const ASSUME_QUIRKS_MODE: boolean = define('goog.dom.ASSUME_QUIRKS_MODE', false);

/** @define Whether every document is known to be in standards mode. */
export const ASSUME_STANDARDS_MODE: boolean = define('goog.dom.ASSUME_STANDARDS_MODE', false);

/** Tells whether `doc` is in standards mode. */
export function isInStandardsMode(doc: Document): boolean {
  return ASSUME_STANDARDS_MODE || (!ASSUME_QUIRKS_MODE && doc.compatMode === 'CSS1Compat');
}

/** The document of a node or a window. A document is its own. */
export function getOwnerDocument(node: Node | Window | null): Document {
  assert(node, 'Node cannot be null or undefined.');
  const owned: any = node;
  return owned.nodeType === NodeType.DOCUMENT ? owned : owned.ownerDocument || owned.document;
}

/** The window that shows `doc`. */
export function windowOf(doc: Document): Window {
  return doc.defaultView as Window;
}

/** Tells whether `value` is a window, of any frame. */
export function isWindow(value: any): boolean {
  return isObject(value) && value['window'] == value;
}

/** The document in a frame. Throws if it has another origin. */
export function getFrameContentDocument(frame: Element | null): Document {
  const iframe = frame as HTMLIFrameElement;
  return iframe.contentDocument || iframe.contentWindow!.document;
}

/** The window in a frame, or null. */
export function getFrameContentWindow(frame: Element | null): Window | null {
  const iframe = frame as HTMLIFrameElement | null;
  return iframe?.contentWindow || iframe?.contentDocument?.defaultView || null;
}

/** The element of `doc` that has the focus. Null if there is none, or `doc` cannot be read. */
export function getActiveElement(doc: Document | null): Element | null {
  try {
    const active = doc!.activeElement;
    return active && active.nodeName ? active : null;
  } catch {
    return null;
  }
}

/** The size of what `view`, or this window, shows, without scroll bars. */
export function getViewportSize(view?: Window | null): Size {
  const doc = (view || window).document;
  const box = isInStandardsMode(doc) ? doc.documentElement : doc.body;
  return new Size(box.clientWidth, box.clientHeight);
}

/** The height of the content of `view`, which may be less than the viewport's. 0 if it has no body. */
export function getDocumentHeightForWindow(view: Window): number {
  const doc = view.document;
  if (!doc?.body) return 0;
  const root = doc.documentElement as HTMLElement;
  const viewport = getViewportSize(view).height;
  // A scroll height is never less than the viewport's, so a short page is measured by its box.
  if (isInStandardsMode(doc) && root.scrollHeight) {
    return root.scrollHeight === viewport ? root.offsetHeight : root.scrollHeight;
  }
  const box = root.clientHeight === root.offsetHeight ? root : doc.body;
  return (box.scrollHeight > viewport ? Math.max : Math.min)(box.scrollHeight, box.offsetHeight);
}

/** The element whose scroll position is that of `doc`. */
export function scrollerOf(doc: Document): Element {
  return doc.scrollingElement || doc.body || doc.documentElement;
}

/** How far `doc` is scrolled. */
export function scrollOf(doc: Document): Coordinate {
  const view = windowOf(doc);
  return new Coordinate(
    view.pageXOffset ?? scrollerOf(doc).scrollLeft,
    view.pageYOffset ?? scrollerOf(doc).scrollTop,
  );
}

/** The 2D context of a canvas. */
export function getCanvasContext2D(
  canvas: HTMLCanvasElement | OffscreenCanvas,
): CanvasRenderingContext2D {
  return (canvas as HTMLCanvasElement).getContext('2d') as CanvasRenderingContext2D;
}
