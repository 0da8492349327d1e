/**
 * @fileoverview Writes the document of a field's frame.
 * @provide goog.editor.icontent
 * @provide goog.editor.icontent.FieldFormatInfo
 * @provide goog.editor.icontent.FieldStyleInfo
 */

import {getFrameContentDocument} from '../dom/dom.js';
import {documentWrite, getStyleNonce, setInnerHtml} from '../dom/safe.js';
import {safeHtmlFromString} from '../html/legacyconversions.js';
import {getPaddingBox, setStyle} from '../style/style.js';
import {GECKO} from '../useragent/useragent.js';
import {HAS_CONTENT_EDITABLE} from './browserfeature.js';

/**
 * How a field is laid out. One that is blended looks like a part of the page.
 * @final
 */
export class FieldFormatInfo {
  readonly fieldId_: string;
  readonly standards_: boolean;
  readonly blended_: boolean;
  readonly fixedHeight_: boolean;
  readonly extraStyles_: object;

  /** `extraStyles` has CSS properties for the body. */
  constructor(
    fieldId: string,
    isStandardsMode: boolean,
    isBlended: boolean,
    hasFixedHeight: boolean,
    extraStyles?: object | null,
  ) {
    this.fieldId_ = fieldId;
    this.standards_ = isStandardsMode;
    this.blended_ = isBlended;
    this.fixedHeight_ = hasFixedHeight;
    this.extraStyles_ = extraStyles || {};
  }
}

/**
 * The element around a frame, and the rules for inside it.
 * @final
 */
export class FieldStyleInfo {
  readonly wrapper_: Element | null;
  readonly css_: string;

  constructor(wrapper: Element | null, css: string) {
    this.wrapper_ = wrapper;
    this.css_ = css;
  }
}

const CLEAR = 'background:none transparent;min-width:0;';

let alwaysStandards = false;

/** Puts all later frames in standards mode. Otherwise only a blended one follows its page into that. */
export function forceStandardsModeIframes(): void {
  alwaysStandards = true;
}

function bodyStyleOf(format: FieldFormatInfo): string {
  let css = 'min-width:0';
  if (GECKO && format.blended_) {
    // In quirks mode, 100% would be the height of the frame, which could then never shrink.
    css = `${CLEAR}width:100%;border:0;margin:0;height:${format.standards_ ? '100%' : 'auto'};`;
    css += format.fixedHeight_ ? 'overflow:auto' : 'overflow:auto hidden';
  }
  const extra = format.extraStyles_ as {[property: string]: string};
  for (const property in extra) css += `;${property}:${extra[property]}`;
  return css;
}

/** Replaces the frame's document by one whose body holds `html`, which is trusted as it is. */
export function writeNormalInitialIframe(
  format: FieldFormatInfo,
  html: string,
  style: FieldStyleInfo | null,
  frame: HTMLIFrameElement,
): void {
  const doc = getFrameContentDocument(frame);
  const doctype =
    alwaysStandards || (format.blended_ && format.standards_) ? '<!DOCTYPE HTML>' : '';
  const editable = HAS_CONTENT_EDITABLE ? ' contenteditable' : '';
  doc.open();
  documentWrite(
    doc,
    safeHtmlFromString(
      `${doctype}<body g_editable="true" hidefocus="true"${editable} class="editable ">${html}`,
    ),
  );
  doc.close();

  // Set through the DOM, these need no escaping, and pass a Content Security Policy.
  const height = format.blended_ ? `height:${format.fixedHeight_ ? '100%' : 'auto'}` : '';
  doc.documentElement.style.cssText = CLEAR + height;
  doc.body.id = format.fieldId_;
  doc.body.style.cssText = bodyStyleOf(format);
  const sheet = doc.createElement('style');
  const nonce = getStyleNonce();
  if (nonce) sheet.setAttribute('nonce', nonce);
  sheet.textContent = style?.css_ || '';
  // Firefox would give a broken image no box, and so no way to delete it.
  if (GECKO && format.standards_) sheet.append(' img {-moz-force-broken-image-icon: 1;}');
  doc.head.append(sheet);
}

/** Like `writeNormalInitialIframe`. A blended frame also spreads over the padding of its wrapper. */
export function writeNormalInitialBlendedIframe(
  format: FieldFormatInfo,
  html: string,
  style: FieldStyleInfo | null,
  frame: HTMLIFrameElement,
): void {
  if (format.blended_) {
    const box = getPaddingBox(style!.wrapper_);
    const sides = [box.top, box.right, box.bottom, box.left];
    if (sides.some(Boolean)) setStyle(frame, 'margin', sides.map((side) => `${-side}px`).join(' '));
  }
  writeNormalInitialIframe(format, html, style, frame);
}

/** Makes the body of a document that has been loaded into a field that holds `html`. */
export function writeHttpsInitialIframe(
  format: FieldFormatInfo,
  doc: Document,
  html: string,
): void {
  const body = doc.body;
  if (HAS_CONTENT_EDITABLE) body.contentEditable = 'true';
  body.className = 'editable';
  body.setAttribute('g_editable', 'true');
  body.id = format.fieldId_;
  setStyle(body, format.extraStyles_);
  setInnerHtml(body, safeHtmlFromString(html));
}
