/**
 * @fileoverview Rich text that looks like the page around it, and may grow with its contents.
 * @suppress {visibility} The logger is set on the prototype.
 * @provide goog.editor.SeamlessField = SeamlessField
 */

import {global} from '../../base/base.js';
import {getElementContext} from '../cssom/iframe/style.js';
import {removeNode} from '../dom/dom.js';
import {clearSelection} from '../dom/range.js';
import type {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import * as log from '../log/log.js';
import {pure} from '../reflect/_pure.js';
import {getComputedOverflowY, installSafeStyleSheet} from '../style/style.js';
import {fitToContent, fitToWrapper, replaceContent} from './_blending.js';
import {runNative} from './_native.js';
import {CLEARS_SELECTION_WHEN_FOCUS_LEAVES, HAS_CONTENT_EDITABLE} from './browserfeature.js';
import {EventType, Field} from './field.js';
import {FieldFormatInfo, FieldStyleInfo, writeNormalInitialBlendedIframe} from './icontent.js';
import {isStandardsMode} from './node.js';

/** The page has one set of rules for all its seamless fields: that of the first. */
let hasInstalledStyles = false;

/** Is edited where it stands, except in Firefox. There it is a frame that copies the page's styles. */
export class SeamlessField extends Field {
  private minHeight: number = 0;
  private chosenFixed: boolean | null = null;
  private foundFixed: boolean = false;
  private frameCss: string = '';
  private isDraggedOver: boolean = false;
  private readonly timers = new Set<number>();

  constructor(id: string, doc?: Document | null) {
    super(id, doc);
  }

  override usesIframe(): boolean {
    return !HAS_CONTENT_EDITABLE;
  }

  /** Unless it is overridden, this is whether a frame replaced content with `overflow-y: auto`. */
  override isFixedHeight(): boolean {
    return this.chosenFixed ?? this.foundFixed;
  }

  /** Sets whether a frame keeps its height, whatever the styles say. */
  overrideFixedHeight(isFixed: boolean): void {
    this.chosenFixed = isFixed;
  }

  /** Sets the least height of a frame that grows, in pixels. */
  setMinHeight(height: number): void {
    if (height === this.minHeight) return;
    this.minHeight = height;
    if (this.usesIframe()) this.doFieldSizingGecko();
  }

  /** The rules that make a frame's body look like the original element. They are kept unless `renews`. */
  getIframeableCss(renews?: boolean): string {
    const element = renews || !this.frameCss ? this.getOriginalElement() : null;
    if (element) this.frameCss = getElementContext(element, renews);
    return this.frameCss;
  }

  /** Sets those rules. With `''` they are worked out again. */
  setIframeableCss(css: string): void {
    this.frameCss = css;
  }

  /** Fits a frame to the page and to its contents. Call it when the page's layout has changed. */
  doFieldSizingGecko(): void {
    const body = this.getElement() as HTMLElement;
    const frame = body && this.getEditableIframe();
    if (!frame) return;
    // The width decides where the lines break, and so comes first.
    if (fitToWrapper(frame, body, this.isFixedHeight()))
      this.dispatchEvent(EventType.IFRAME_RESIZED);
    this.grow();
  }

  override handleChange(): void {
    if (this.isEventStopped(EventType.CHANGE)) return;
    super.handleChange();
    if (this.usesIframe()) this.grow();
  }

  protected override makeEditableInternal(source?: TrustedResourceUrl): void {
    if (this.usesIframe()) return super.makeEditableInternal(source);
    const element = this.getOriginalElement() as HTMLElement;
    if (!element) return;
    this.setupFieldObject(element);
    element.contentEditable = 'true';
    this.injectContents(element.innerHTML, element);
    this.handleFieldLoad();
  }

  protected override handleFieldLoad(): void {
    if (this.usesIframe()) {
      // The copied rules may give other sizes, which show only once the frame is drawn.
      this.soon(() => this.doFieldSizingGecko());
      this.addListener('dragover', () => void (this.isDraggedOver = true));
    }
    super.handleFieldLoad();
  }

  /** Has a frame grow when an image in it has loaded. */
  protected override setupMutationEventHandlersGecko(): void {
    if (this.getEditableIframe()) this.addListener('load', this.grow, true);
  }

  protected override installStyles(): void {
    if (this.usesIframe() || hasInstalledStyles) return;
    hasInstalledStyles = true;
    if (this.cssStyles.getTypedStringValue())
      installSafeStyleSheet(this.cssStyles, this.getElement());
  }

  protected override dispatchBlur(): void {
    if (this.isEventStopped(EventType.BLUR)) return;
    super.dispatchBlur();
    if (HAS_CONTENT_EDITABLE || CLEARS_SELECTION_WHEN_FOCUS_LEAVES) return;
    this.isDraggedOver = false;
    this.soon(() => this.hideSelection());
  }

  protected override getIframeAttributes(): object {
    return {'frameBorder': 0, 'style': 'padding:0;'};
  }

  protected override attachIframe(frame: HTMLIFrameElement): void {
    const element = this.getOriginalElement() as HTMLElement;
    this.foundFixed = getComputedOverflowY(element) === 'auto';
    replaceContent(element, frame, this.isFixedHeight());
  }

  protected override getFieldFormatInfo(styles: object | null): FieldFormatInfo {
    const element = this.getOriginalElement();
    if (!element) throw new Error(`There is no element with the id "${this.id}".`);
    const isStandard = isStandardsMode(element);
    return new FieldFormatInfo(this.id, isStandard, true, this.isFixedHeight(), styles);
  }

  protected override writeIframeContent(
    frame: HTMLIFrameElement,
    html: string,
    styles: object | null,
  ): void {
    const format = this.getFieldFormatInfo(styles);
    const css = this.cssStyles.getTypedStringValue() + this.getIframeableCss();
    const style = new FieldStyleInfo(this.getOriginalElement(), css);
    writeNormalInitialBlendedIframe(format, html, style, frame);
    this.doFieldSizingGecko();
    // It shows even in a page that hides its frames until they have loaded.
    frame.style.visibility = 'visible';
  }

  protected override turnOnDesignModeGecko(): void {
    super.turnOnDesignModeGecko();
    const doc = this.getEditableDomHelper().getDocument();
    runNative(doc, 'enableInlineTableEditing', 'false');
    runNative(doc, 'enableObjectResizing', 'false');
  }

  protected override restoreDom(): void {
    if (this.usesIframe()) removeNode(this.getEditableIframe());
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.timers.forEach((timer) => global.clearTimeout(timer));
    this.timers.clear();
  }

  /** Runs `task` after the current event, unless the field is disposed of by then. */
  private soon(task: () => void): void {
    const timer: number = global.setTimeout(() => (this.timers.delete(timer), task()), 0);
    this.timers.add(timer);
  }

  private grow(): void {
    const frame = this.getEditableIframe();
    if (frame && !this.isFixedHeight() && fitToContent(frame, this.minHeight))
      this.dispatchEvent(EventType.IFRAME_RESIZED);
  }

  /** Firefox would show a selection in each frame. The caret stays, and so does text that is being dragged. */
  private hideSelection(): void {
    if (this.isDraggedOver || !this.editableDomHelper) return;
    const range = this.getRange();
    clearSelection(this.editableDomHelper.getWindow());
    range?.collapse(true);
    range?.select();
  }
}

SeamlessField.prototype.logger = pure(() => log.getLogger('goog.editor.SeamlessField'));
