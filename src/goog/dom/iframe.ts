/**
 * @fileoverview Frames whose content the program writes.
 * @provide goog.dom.iframe
 */

import {SafeHtml} from '../html/safehtml.js';
import {SafeStyle} from '../html/safestyle.js';
import {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import {pure} from '../reflect/_pure.js';
import {Const} from '../string/const.js';
import {getDomHelper, getFrameContentDocument} from './dom.js';
import type {DomHelper} from './dom.js';
import {documentWrite, setIframeSrc} from './safe.js';

/** A `src` that empties a frame. */
export const BLANK_SOURCE: string = 'about:blank';

/** A `src` that leaves a new frame empty without loading anything. */
export const BLANK_SOURCE_NEW_FRAME: string = 'javascript:undefined';

/** `BLANK_SOURCE` as a trusted URL. */
export const BLANK_SOURCE_URL: TrustedResourceUrl = pure(() =>
  TrustedResourceUrl.fromConstant(Const.from('about:blank')),
);

/** `BLANK_SOURCE_NEW_FRAME` as a trusted URL. */
export const BLANK_SOURCE_NEW_FRAME_URL: TrustedResourceUrl = pure(() =>
  TrustedResourceUrl.fromConstant(Const.from('javascript:undefined')),
);

/** An empty frame with no border, not yet in the document. */
export function createBlank(dom: DomHelper | null, style?: SafeStyle): HTMLIFrameElement {
  const css = 'border:0;vertical-align:bottom;' + (style ? SafeStyle.unwrap(style) : '');
  const frame: any = dom!.createDom('IFRAME', {'frameborder': 0, 'style': css});
  setIframeSrc(frame, BLANK_SOURCE_URL);
  return frame;
}

/** Replaces the whole document of a frame that is in a page. */
export function writeSafeContent(frame: HTMLIFrameElement, html: SafeHtml): void {
  const doc = getFrameContentDocument(frame);
  doc.open();
  documentWrite(doc, html);
  doc.close();
}

/** Appends a frame to `parent` and writes its document, in standards mode unless `useQuirks`. */
export function createWithContent(
  parent: Element,
  head?: SafeHtml,
  body?: SafeHtml,
  style?: SafeStyle,
  useQuirks?: boolean,
): HTMLIFrameElement {
  const root = SafeHtml.create('html', {}, [
    SafeHtml.create('head', {}, head),
    SafeHtml.create('body', {}, body),
  ]);
  const frame = createBlank(getDomHelper(parent), style);
  parent.appendChild(frame);
  writeSafeContent(frame, useQuirks ? root : SafeHtml.concat(SafeHtml.DOCTYPE_HTML, root));
  return frame;
}
