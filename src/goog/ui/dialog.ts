/**
 * @fileoverview A modal box with a title, content and buttons.
 * @provide goog.ui.Dialog = Dialog
 * @provide goog.ui.Dialog.ButtonSet
 * @provide goog.ui.Dialog.ButtonSet.DefaultButtons
 * @provide goog.ui.Dialog.DefaultButtonCaptions
 * @provide goog.ui.Dialog.DefaultButtonKeys
 * @provide goog.ui.Dialog.Event
 * @provide goog.ui.Dialog.EventType
 */

import {getCssName} from '../../base/base.js';
import {setRole, setState} from '../a11y/aria/aria.js';
import {State} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {enableAll} from '../dom/classlist.js';
import {append, getTextContent, removeChildren, setTextContent} from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {setInnerHtml} from '../dom/safe.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {listen} from '../events/events.js';
import {EventType as Dom} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {Dragger, EventType as DragEventType} from '../fx/dragger.js';
import {SafeHtml} from '../html/safehtml.js';
import {setElementShown, setOpacity} from '../style/style.js';
import {ButtonSet} from './_button-set.js';
import {closeLabel} from './_close-button.js';
import {DialogEvent, EventType} from './_dialog-events.js';
import {completeParts, isMade, keyForEnter, markAsHeading} from './_dialog-parts.js';
import type {DialogParts} from './_dialog-parts.js';
import {dragLimitsOf, spaceAround} from './_modal-metrics.js';
import {ModalPopup} from './modalpopup.js';

export * from './_button-set.js';
export {DialogEvent as Event, EventType, SELECT_EVENT} from './_dialog-events.js';

/**
 * Asks the user something, and sends `SELECT` with the answer. It renders itself into the body when
 * it is first shown, or asked for one of its elements.
 */
export class Dialog extends ModalPopup {
  private readonly prefix: string;
  private parts: DialogParts | null = null;
  private title = '';
  private content: SafeHtml | null = null;
  private buttons: ButtonSet | null = ButtonSet.createOkCancel();
  private role: Role = Role.DIALOG;
  private isDescribedByContent = false;
  private modal = true;
  private maskOpacity = 0.5;
  private hasCross = true;
  private escapeCancels = true;
  private disposesOnHide = false;

  private draggable = true;
  private dragger: Dragger | null = null;
  private space: {left: number; right: number; top: number; bottom: number} | null = null;

  /** @param cssClass The element's class, and the start of its parts'. By default, `modal-dialog`. */
  constructor(cssClass?: string, useIframeMask?: boolean, domHelper?: DomHelper | null) {
    super(useIframeMask, domHelper);
    this.prefix = cssClass || getCssName('modal-dialog');
  }

  /** The element's class. */
  getClass(): string {
    return this.getCssClass();
  }

  /** The title. */
  getTitle(): string {
    return this.title;
  }

  /** Sets the title, which is text. */
  setTitle(title: string): void {
    this.title = title;
    if (this.parts) setTextContent(this.parts.titleText, title);
  }

  /** The content that was set, as markup. */
  getContent(): string {
    return this.content ? SafeHtml.unwrap(this.content) : '';
  }

  /** The content that was set, or null. */
  getSafeHtmlContent(): SafeHtml | null {
    return this.content;
  }

  /** Sets the content to text, in which line breaks show. */
  setTextContent(text: string): void {
    this.setSafeHtmlContent(SafeHtml.htmlEscapePreservingNewlines(text));
  }

  /** Sets the content. */
  setSafeHtmlContent(html: SafeHtml): void {
    this.content = html;
    if (this.parts) setInnerHtml(this.parts.content, html);
  }

  /** The buttons: OK and Cancel, by default. */
  getButtonSet(): ButtonSet | null {
    return this.buttons;
  }

  /** Sets the buttons. With null, their row is hidden. */
  setButtonSet(buttons: ButtonSet | null): void {
    this.buttons = buttons;
    if (this.parts) this.renderButtons();
  }

  /** Tells whether the title has a cross that cancels, as it does by default. */
  getHasTitleCloseButton(): boolean {
    return this.hasCross;
  }

  /** Sets whether the title has a cross that cancels. */
  setHasTitleCloseButton(hasCross: boolean): void {
    this.hasCross = hasCross;
    if (this.parts) setElementShown(this.parts.cross, hasCross);
  }

  /** Tells whether Escape cancels, as it does by default. */
  isEscapeToCancel(): boolean {
    return this.escapeCancels;
  }

  /** Sets whether Escape cancels. */
  setEscapeToCancel(cancels: boolean): void {
    this.escapeCancels = cancels;
  }

  /** Tells whether hiding disposes of the dialog. */
  getDisposeOnHide(): boolean {
    return this.disposesOnHide;
  }

  /** Sets whether hiding disposes of the dialog. */
  setDisposeOnHide(disposes: boolean): void {
    this.disposesOnHide = disposes;
  }

  /** The element's role. */
  getPreferredAriaRole(): Role {
    return this.role;
  }

  /** Sets the role, such as `ALERTDIALOG`, before the dialog is rendered. */
  setPreferredAriaRole(role: Role): void {
    this.role = role;
  }

  /** Tells whether screen readers read the content out as the dialog opens. */
  isAriaDescribedByContent(): boolean {
    return this.isDescribedByContent;
  }

  /** Has screen readers read the content out. Both this and the content must be set before rendering. */
  setIsAriaDescribedByContent(isDescribed: boolean): void {
    this.isDescribedByContent = isDescribed;
  }

  /** The mask's opacity: 0.5 by default. */
  getBackgroundElementOpacity(): number {
    return this.maskOpacity;
  }

  /** Sets the mask's opacity. */
  setBackgroundElementOpacity(opacity: number): void {
    this.maskOpacity = opacity;
    const mask = this.getElement() && this.getBackgroundElement();
    if (mask) setOpacity(mask, opacity);
  }

  /** Tells whether a mask covers the page, as it does by default. */
  getModal(): boolean {
    return this.modal;
  }

  /** Sets whether a mask covers the page. */
  setModal(modal: boolean): void {
    if (modal == this.modal) return;
    this.modal = modal;
    this.applyModality();
  }

  /** Tells whether the dialog can be dragged by its title, as it can by default. */
  getDraggable(): boolean {
    return this.draggable;
  }

  /** Sets whether the dialog can be dragged by its title. */
  setDraggable(draggable: boolean): void {
    this.draggable = draggable;
    this.enableDragging(draggable && this.isInDocument());
  }

  /** The room between each side and the window's edge, at the last showing or drag. Null unless tracked. */
  getSurroundingSpace(): {left: number; right: number; top: number; bottom: number} | null {
    const space = this.space;
    return space && {left: space.left, right: space.right, top: space.top, bottom: space.bottom};
  }

  /** Sets whether `getSurroundingSpace` is kept up to date. */
  setTrackSurroundingSpace(isTracked: boolean): void {
    this.space = isTracked ? {left: 1, right: 1, top: 1, bottom: 1} : null;
    this.measureSpace();
  }

  /** Called after each step of a drag. */
  handleDrag(): void {
    this.measureSpace();
  }

  /** The root element. */
  getDialogElement(): Element | null {
    this.renderedParts();
    return this.getElement();
  }

  /** The mask. */
  override getBackgroundElement(): Element | null {
    this.renderedParts();
    return super.getBackgroundElement();
  }

  /** The title bar. */
  getTitleElement(): Element | null {
    return this.renderedParts()?.titleBar || null;
  }

  /** The element of the title's text. */
  getTitleTextElement(): Element | null {
    return this.renderedParts()?.titleText || null;
  }

  /** The title's cross. */
  getTitleCloseElement(): Element | null {
    return this.renderedParts()?.cross || null;
  }

  /** The element of the content. */
  override getContentElement(): Element | null {
    return this.renderedParts()?.content || null;
  }

  /** The row of buttons. */
  getButtonElement(): Element | null {
    return this.renderedParts()?.buttonBar || null;
  }

  /** Shows or hides the dialog, unless a listener vetoes that. */
  override setVisible(visible: boolean): void {
    if (visible == this.isVisible()) return;
    if (!this.isInDocument()) this.render();
    super.setVisible(visible);
  }

  /** Makes the dialog's elements. */
  override createDom(): void {
    super.createDom();
    const root = this.getElement()!;
    const {titleText, content} = this.completeDom();
    append(titleText, this.title);
    markAsHeading(titleText);
    content.id = this.makeId('contentEl');
    setRole(root, this.getPreferredAriaRole());
    if (this.content && this.isDescribedByContent) setState(root, State.DESCRIBEDBY, content.id);
    this.setBackgroundElementOpacity(this.maskOpacity);
  }

  /** Starts to listen for keys, clicks and drags. */
  override enterDocument(): void {
    super.enterDocument();
    const root = this.getElement()!;
    const {buttonBar, cross, titleText} = this.parts!;
    this.getHandler()
      .listen(root, Dom.KEYDOWN, this.onKeyDown)
      .listen(root, Dom.KEYPRESS, this.onKeyPress)
      .listen(buttonBar, Dom.CLICK, this.onButtonClick)
      .listen(cross, Dom.CLICK, this.pressCross);
    this.enableDragging(this.draggable);
    setRole(root, this.getPreferredAriaRole());
    if (titleText.id) setState(root, State.LABELLEDBY, titleText.id);
    if (this.modal) root.setAttribute('aria-modal', 'true');
    else this.applyModality();
  }

  /** Hides the dialog, and stops listening. */
  override exitDocument(): void {
    if (this.isVisible()) this.setVisible(false);
    this.enableDragging(false);
    super.exitDocument();
  }

  /** The class that the dialog was made with. */
  protected override getCssClass(): string {
    return this.prefix;
  }

  /** What screen readers call the title's cross. */
  protected getDialogCloseMessage(): string {
    return closeLabel();
  }

  /** Makes what moves the dialog. */
  protected createDragger(): Dragger {
    return new Dragger(this.getElement(), this.parts!.titleBar);
  }

  /** Takes the title, content and buttons from the markup, and adds the parts that it lacks. */
  protected override decorateInternal(element: Element | null): void {
    super.decorateInternal(element!);
    const parts = this.completeDom();
    if (!isMade(parts, parts.titleText)) this.title = getTextContent(parts.titleText);
    if (!isMade(parts, parts.buttonBar)) {
      this.buttons = new ButtonSet(this.getDomHelper());
      this.buttons.decorate(parts.buttonBar);
    }
    this.setBackgroundElementOpacity(this.maskOpacity);
  }

  /** Sends `SHOW` and `AFTER_SHOW`. */
  protected override onShow(): void {
    super.onShow();
    this.measureSpace();
    this.dispatchEvent(EventType.AFTER_SHOW);
  }

  /** Sends `HIDE` and `AFTER_HIDE`. */
  protected override onHide(): void {
    super.onHide();
    this.dispatchEvent(EventType.AFTER_HIDE);
    if (this.disposesOnHide) this.dispose();
  }

  private renderedParts(): DialogParts | null {
    if (!this.getElement()) this.render();
    return this.parts;
  }

  private completeDom(): DialogParts {
    const helper = this.getDomHelper();
    const parts = completeParts(helper, this.getElement()!, this.prefix, () => this.getId());
    this.parts = parts;
    if (isMade(parts, parts.content) && this.content) setInnerHtml(parts.content, this.content);
    if (isMade(parts, parts.buttonBar)) this.renderButtons();
    setElementShown(parts.cross, this.hasCross);
    return parts;
  }

  private renderButtons(): void {
    const bar = this.parts!.buttonBar;
    if (this.buttons) this.buttons.attachToElement(bar);
    else removeChildren(bar);
    setElementShown(bar, !!this.buttons);
  }

  private applyModality(): void {
    if (this.isInDocument()) {
      const root = this.getElement()!;
      const helper = this.getDomHelper();
      root.setAttribute('aria-modal', String(this.modal));
      [this.getBackgroundIframe(), this.getBackgroundElement()].forEach((mask) => {
        if (!this.modal) helper.removeNode(mask);
        else if (mask) helper.insertSiblingBefore(mask, root);
      });
    }
    if (this.isVisible()) this.setA11YDetectBackground(this.modal);
  }

  private enableDragging(isOn: boolean): void {
    const classes = getCssName(this.prefix, 'title-draggable').trim().split(' ');
    if (this.getElement()) enableAll(this.parts!.titleBar, classes, isOn);
    if (!isOn) {
      this.dragger?.dispose();
      this.dragger = null;
    } else if (!this.dragger) {
      const dragger = (this.dragger = this.createDragger());
      listen(dragger, DragEventType.START, () => dragger.setLimits(dragLimitsOf(this)));
      listen(dragger, DragEventType.DRAG, this.handleDrag, false, this);
    }
  }

  private measureSpace(): void {
    if (this.space && this.getElement()) this.space = spaceAround(this);
  }

  /** Tells whether the listeners let the dialog close on this answer. */
  private select(key: string, caption: string | Element | null): boolean {
    return this.dispatchEvent(new DialogEvent(key, caption));
  }

  /** Presses the cancel button, or just closes if there is none. */
  private cancel(buttons: ButtonSet | null, key?: BrowserEvent): void {
    const name = buttons?.getCancel();
    const closes = !name || this.select(name, buttons!.get(name));
    if (key) consume(key);
    if (closes) this.setVisible(false);
  }

  private pressCross(): void {
    if (this.hasCross) this.cancel(this.getButtonSet());
  }

  private onButtonClick(event: BrowserEvent): void {
    let node = event.target;
    while (node && node != event.currentTarget && node.nodeName != 'BUTTON') node = node.parentNode;
    const button = node as HTMLButtonElement | null;
    if (button?.nodeName != 'BUTTON' || button.disabled) return;
    if (this.select(button.name, this.getButtonSet()!.get(button.name))) this.setVisible(false);
  }

  private onKeyDown(event: BrowserEvent): void {
    const target = event.target as HTMLSelectElement;
    const buttons = this.getButtonSet();
    if (event.keyCode == KeyCodes.ESC) {
      // Escape closes the list of a `select`.
      if (this.escapeCancels && (target.tagName != 'SELECT' || target.disabled))
        this.cancel(buttons, event);
    } else if (event.keyCode == KeyCodes.TAB && event.shiftKey && target == this.getElement()) {
      this.setupBackwardTabWrap();
    }
  }

  /** Enter waits for `keypress`, which a widget inside prevents by cancelling `keydown`. */
  private onKeyPress(event: BrowserEvent): void {
    const target = event.target as HTMLButtonElement;
    const isEnter = event.keyCode == KeyCodes.ENTER;
    const buttons = this.getButtonSet();
    if (target == this.parts!.cross && !(isEnter && target.tagName == 'BUTTON')) {
      if (isEnter || event.keyCode == KeyCodes.SPACE || event.key == ' ') this.pressCross();
      return;
    }
    const name = isEnter && buttons ? keyForEnter(target, buttons) : null;
    if (!name) return;
    const closes = this.select(name, String(buttons!.get(name)));
    consume(event);
    if (closes) this.setVisible(false);
  }
}

function consume(event: BrowserEvent): void {
  event.stopPropagation();
  event.preventDefault();
}
