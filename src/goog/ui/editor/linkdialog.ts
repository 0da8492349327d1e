/**
 * @fileoverview The dialog that asks for a link's text and address.
 * @provide goog.ui.editor.LinkDialog = LinkDialog
 * @provide goog.ui.editor.LinkDialog.BeforeTestLinkEvent
 * @provide goog.ui.editor.LinkDialog.EventType
 * @provide goog.ui.editor.LinkDialog.OkEvent
 */

import {getViewportSize} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import {focusInputField} from '../../editor/focus.js';
import {Link} from '../../editor/link.js';
import {Event as GoogEvent} from '../../events/event.js';
import {EventHandler} from '../../events/eventhandler.js';
import {EventType as Dom} from '../../events/eventtype.js';
import type {SafeHtml} from '../../html/safehtml.js';
import {isEmptyOrWhitespace, trimLeft} from '../../string/string.js';
import {setStyle} from '../../style/style.js';
import {open as openWindow} from '../../window/window.js';
import {EventType as ComponentEvent} from '../component.js';
import type {Component} from '../component.js';
import type {Dialog} from '../dialog.js';
import {EMAIL_TAB, LinkForm, noFollowLabel, WEB_TAB} from './_link-form.js';
import {AbstractDialog, Builder, EventType as DialogEvent} from './abstractdialog.js';
import {MSG_EDIT_LINK, MSG_OPEN_IN_NEW_WINDOW} from './messages.js';

const NO_FOLLOW = /\bnofollow\b/i;
/** The window that tests a link is this many pixels smaller than the page's, and no smaller than this. */
const WINDOW_INSET = 50;

/** What a link dialog sends besides the events of any dialog. */
export enum EventType {
  BEFORE_TEST_LINK = 'beforetestlink',
}

/** What the user has entered. */
export class OkEvent extends GoogEvent {
  linkText: string;
  linkUrl: string;
  openInNewWindow: boolean;
  noFollow: boolean;

  constructor(text: string, url: string, openInNewWindow: boolean, noFollow: boolean) {
    super(DialogEvent.OK);
    this.linkText = text;
    this.linkUrl = url;
    this.openInNewWindow = openInNewWindow;
    this.noFollow = noFollow;
  }
}

/** The user wants to try an address. A veto keeps it from being opened. */
export class BeforeTestLinkEvent extends GoogEvent {
  url: string;

  constructor(url: string) {
    super(EventType.BEFORE_TEST_LINK);
    this.url = url;
  }
}

/** It only asks: whoever listens for its `OkEvent` changes the link. Set it up before the first `show`. */
export class LinkDialog extends AbstractDialog {
  private readonly link: Link;
  private readonly handler: EventHandler = new EventHandler(this);
  private form!: LinkForm;
  private newWindowBox?: HTMLInputElement;
  private noFollowBox?: HTMLInputElement;

  private emailWarning: SafeHtml | null = null;
  private offersNewWindow = false;
  private wantsNewWindow = false;
  private offersNoFollow = false;
  private focusesEmptyText = false;
  private hidesReferrer = false;
  private hidesOpener = false;

  private allowsCopying = true;
  /** Whether the text is a copy of the address for now, and changes with it. */
  private copiesAddress = false;
  /** The address was taken from the text, so their being equal does not make the text a copy. */
  private textCameFirst = false;

  constructor(domHelper: DomHelper | null, link: Link | null) {
    super(domHelper);
    this.link = link!;
    this.registerDisposable(this.handler);
  }

  /** Tells whether a `rel` has the word `nofollow`. */
  static hasNoFollow(rel: string): boolean {
    return NO_FOLLOW.test(rel);
  }

  /** A `rel` without the word `nofollow`. The spaces round it stay. */
  static removeNoFollow(rel: string): string {
    return rel.replace(NO_FOLLOW, '');
  }

  /** Adds a note under the field for an e-mail address. */
  setEmailWarning(warning: SafeHtml): void {
    this.emailWarning = warning;
  }

  /** Adds a checkbox for `target=_blank`, with the state that it has for a new link. */
  showOpenLinkInNewWindow(isChecked: boolean): void {
    this.offersNewWindow = true;
    this.wantsNewWindow = isChecked;
  }

  /** Adds a checkbox for `rel=nofollow`. */
  showRelNoFollow(): void {
    this.offersNoFollow = true;
  }

  /** Has the focus start at the text rather than at the address, if the link has none. */
  focusTextToDisplayOnOpenIfEmpty(): void {
    this.focusesEmptyText = true;
  }

  /** Sets whether a tested link is kept from learning this page's address. */
  setStopReferrerLeaks(stop: boolean): void {
    this.hidesReferrer = stop;
  }

  /** Sets whether a tested link is kept from reaching this window through `opener`. */
  setStopTabNabbing(stop: boolean): void {
    this.hidesOpener = stop;
  }

  /** Sets whether an empty text is filled with the address as that is typed. By default it is. */
  setAutogenFeatureEnabled(enable: boolean): void {
    this.allowsCopying = enable;
  }

  /** Shows or hides the field for the text. It has no effect before the first `show`. */
  setTextToDisplayVisible(visible: boolean): void {
    if (this.form) setStyle(this.form.textRow, 'display', visible ? 'block' : 'none');
  }

  /** Opens on the tab that suits the link's address, or for a new link its text. */
  override show(): void {
    super.show();
    const link = this.link;
    const form = this.form;
    const anchor = link.getAnchor()!;
    if (link.isNew()) this.guessAddress(form.textInput.value);
    else this.showAddress(anchor.getAttribute('href') || '');
    if (this.focusesEmptyText && !link.getCurrentText()) focusInputField(form.textInput);
    this.validate();
    if (this.newWindowBox)
      this.newWindowBox.checked = link.isNew() ? this.wantsNewWindow : anchor.target == '_blank';
    if (this.noFollowBox) this.noFollowBox.checked = LinkDialog.hasNoFollow(anchor.rel);
  }

  override hide(): void {
    this.copiesAddress = true;
    this.textCameFirst = false;
    super.hide();
  }

  protected override createDialogControl(): Dialog {
    const builder = new Builder(this).setTitle(MSG_EDIT_LINK);
    const form = (this.form = new LinkForm(this.dom!, this.emailWarning));
    this.registerDisposable(form.tabs);
    this.registerDisposable(form.testButton);
    form.textInput.value = this.link.getCurrentText();
    if (this.offersNewWindow) this.newWindowBox = form.addCheckbox(MSG_OPEN_IN_NEW_WINDOW);
    if (this.offersNoFollow) this.noFollowBox = form.addCheckbox(noFollowLabel());
    this.handler
      .listen(form.textInput, Dom.INPUT, this.onTextInput)
      .listen(form.webInput, Dom.INPUT, this.onAddressInput)
      .listen(form.emailInput, Dom.INPUT, this.onAddressInput)
      .listen(form.tabs, ComponentEvent.SELECT, this.onTabSelect)
      .listen(form.testButton, ComponentEvent.ACTION, this.testAddress);
    return builder.setContent(form.root).build();
  }

  /** An e-mail address gets `mailto:` on either tab, and any other with no scheme `http://`. */
  protected override createOkEvent(): OkEvent {
    const form = this.form;
    const input = form.addressOf();
    const isEmail = input == form.emailInput || Link.isLikelyEmailAddress(input.value);
    const url = isEmail ? `mailto:${input.value}` : withScheme(input.value);
    this.copyAddress();
    this.wantsNewWindow = !!this.newWindowBox?.checked;
    return new OkEvent(form.textInput.value, url, this.wantsNewWindow, !!this.noFollowBox?.checked);
  }

  private guessAddress(text: string): void {
    const isEmail = Link.isLikelyEmailAddress(text);
    if (isEmail || Link.isLikelyUrl(text)) {
      this.fill(isEmail ? EMAIL_TAB : WEB_TAB, text);
      this.copiesAddress = false;
      this.textCameFirst = true;
    } else {
      this.copiesAddress ||= !this.link.getCurrentText();
      this.form.tabs.setSelectedTabId(WEB_TAB);
    }
  }

  private showAddress(url: string): void {
    if (Link.isMailto(url)) this.fill(EMAIL_TAB, url.slice('mailto:'.length));
    else this.fill(WEB_TAB, url);
    this.copiesAddress = this.isTextTheAddress();
  }

  private fill(tabId: string, address: string): void {
    this.form.tabs.setSelectedTabId(tabId);
    this.form.addressOf(tabId).value = address;
  }

  private isTextTheAddress(): boolean {
    return !this.textCameFirst && this.form.textInput.value == this.form.addressOf().value;
  }

  private copyAddress(): void {
    if (this.allowsCopying && this.copiesAddress)
      this.form.textInput.value = this.form.addressOf().value;
  }

  /** OK needs an address. A doubtful e-mail address only gets a warning. */
  private validate(): void {
    const {emailInput, emailComplaint} = this.form;
    const input = this.form.addressOf();
    if (input == emailInput) {
      const isDoubtful = !!input.value && !Link.isLikelyEmailAddress(input.value);
      emailComplaint.style.visibility = isDoubtful ? 'visible' : 'hidden';
    }
    (this.getOkButtonElement() as HTMLButtonElement).disabled = isEmptyOrWhitespace(input.value);
  }

  private onTextInput(): void {
    this.copiesAddress = !this.form.textInput.value || this.isTextTheAddress();
  }

  private onAddressInput(): void {
    if (this.copiesAddress) this.copyAddress();
    else this.copiesAddress = !this.form.textInput.value && this.isTextTheAddress();
    this.validate();
  }

  private onTabSelect(event: GoogEvent): void {
    const input = this.form.addressOf((event.target as Component).getId());
    focusInputField(input);
    input.style.width = `${input.offsetWidth}px`;
    this.validate();
    this.copyAddress();
  }

  private testAddress(): void {
    const url = withScheme(this.form.webInput.value);
    if (!this.dispatchEvent(new BeforeTestLinkEvent(url))) return;
    const view = this.dom!.getWindow();
    const {width, height} = getViewportSize(view);
    const inset = (length: number): number => Math.max(length - WINDOW_INSET, WINDOW_INSET);
    const features = {
      'target': '_blank',
      'width': inset(width),
      'height': inset(height),
      'toolbar': true,
      'scrollbars': true,
      'location': true,
      'statusbar': false,
      'menubar': true,
      'resizable': true,
      'noreferrer': this.hidesReferrer,
      'noopener': this.hidesOpener,
    };
    openWindow(url, features, view);
  }
}

function withScheme(address: string): string {
  return address.includes(':') ? address : `http://${trimLeft(address)}`;
}
