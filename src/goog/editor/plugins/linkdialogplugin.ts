/**
 * @fileoverview Edits links in a dialog.
 * @provide goog.editor.plugins.LinkDialogPlugin = LinkDialogPlugin
 */

import {getMsg} from '../../../base/base.js';
import {flattenElement} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {EventHandler} from '../../events/eventhandler.js';
import type {SafeHtml} from '../../html/safehtml.js';
import {EventType as DialogEvent} from '../../ui/editor/abstractdialog.js';
import {EventType as LinkDialogEvent, LinkDialog} from '../../ui/editor/linkdialog.js';
import type {BeforeTestLinkEvent, OkEvent} from '../../ui/editor/linkdialog.js';
import {Command} from '../command.js';
import type {Link} from '../link.js';
import {SchemeFilter} from './_schemes.js';
import {AbstractDialogPlugin} from './abstractdialogplugin.js';

/** Runs `MODAL_LINK_EDITOR`, which takes a `goog.editor.Link`. Cancelling removes a link that is new. */
export class LinkDialogPlugin extends AbstractDialogPlugin {
  protected currentLink_: Link | null = null;
  private readonly dialogListeners: EventHandler = new EventHandler(this);
  private readonly testable = new SchemeFilter();
  private emailWarning?: SafeHtml;
  private offersNewWindow = false;
  private wantsNewWindow = false;
  private offersNoFollow = false;
  private focusesEmptyText = false;
  private hidesReferrer = false;
  private hidesOpener = false;

  constructor() {
    super(Command.MODAL_LINK_EDITOR);
  }

  override getTrogClassId(): string {
    return 'LinkDialogPlugin';
  }

  /** Sets whether only the safe schemes can be tested, as by default. Any can be saved. */
  setBlockOpeningUnsafeSchemes(block: boolean): void {
    this.testable.isOn = block;
  }

  /** Sets the safe schemes, in lower case. By default they are `http`, `https` and `ftp`. */
  setSafeToOpenSchemes(schemes: string[]): void {
    this.testable.schemes = schemes;
  }

  /** Offers a checkbox for `target=_blank`. For a new link it starts as the user last left it. */
  showOpenLinkInNewWindow(isCheckedAtFirst: boolean): void {
    this.offersNewWindow = true;
    this.wantsNewWindow = isCheckedAtFirst;
  }

  /** How the user last left that checkbox. */
  getOpenLinkInNewWindowCheckedState(): boolean {
    return this.wantsNewWindow;
  }

  /** Offers a checkbox for `rel=nofollow`. */
  showRelNoFollow(): void {
    this.offersNoFollow = true;
  }

  /** See `LinkDialog`'s method of this name. */
  focusTextToDisplayOnOpenIfEmpty(): void {
    this.focusesEmptyText = true;
  }

  /** See `LinkDialog`'s method of this name. */
  setEmailWarning(warning: SafeHtml): void {
    this.emailWarning = warning;
  }

  /** Keeps a tested link from learning this page's address. */
  stopReferrerLeaks(): void {
    this.hidesReferrer = true;
  }

  /** Keeps a tested link from reaching this window. */
  stopTabNabbing(): void {
    this.hidesOpener = true;
  }

  /** Holds listeners until the dialog is answered. */
  protected getEventHandler(): EventHandler {
    return this.dialogListeners;
  }

  /** The link whose dialog is open, if any. */
  protected getCurrentLink(): Link | null {
    return this.currentLink_;
  }

  protected override execCommandInternal(command: string, link?: unknown): any {
    this.currentLink_ = link as Link;
    const result = super.execCommandInternal(command, link);
    // A dialog that was still open has forgotten the link as it closed.
    if (this.getDialog()?.isOpen()) this.currentLink_ = link as Link;
    return result;
  }

  protected override createDialog(domHelper: DomHelper | null, link?: unknown): LinkDialog {
    const dialog = new LinkDialog(domHelper, link as Link);
    if (this.emailWarning) dialog.setEmailWarning(this.emailWarning);
    if (this.offersNewWindow) dialog.showOpenLinkInNewWindow(this.wantsNewWindow);
    if (this.focusesEmptyText) dialog.focusTextToDisplayOnOpenIfEmpty();
    if (this.offersNoFollow) dialog.showRelNoFollow();
    dialog.setStopReferrerLeaks(this.hidesReferrer);
    dialog.setStopTabNabbing(this.hidesOpener);
    this.dialogListeners
      .listen(dialog, DialogEvent.OK, this.handleOk)
      .listen(dialog, DialogEvent.CANCEL, this.handleCancel)
      .listen(dialog, LinkDialogEvent.BEFORE_TEST_LINK, this.handleBeforeTestLink);
    return dialog;
  }

  /** Writes the answer into each of the link's anchors, and puts the caret after the link. */
  protected handleOk(answer: OkEvent | null): void {
    const link = this.currentLink_!;
    const {linkText, linkUrl, openInNewWindow, noFollow} = answer!;
    this.disposeOriginalSelection();
    link.setTextAndUrl(linkText, linkUrl);
    if (this.offersNewWindow) this.wantsNewWindow = openInNewWindow;
    anchorsOf(link).forEach((anchor, index, all) => {
      if (index) anchor.href = all[0].href;
      if (this.offersNewWindow) setNewWindow(anchor, openInNewWindow);
      if (this.offersNoFollow) setNoFollow(anchor, noFollow);
    });
    link.placeCursorRightOf();

    const field = this.getFieldObject();
    field.focus();
    field.dispatchSelectionChangeEvent();
    field.dispatchChange();
    this.dialogListeners.removeAll();
  }

  /** Turns a new link back into text. */
  protected handleCancel(event: GoogEvent | null): void {
    if (this.currentLink_!.isNew()) {
      anchorsOf(this.currentLink_!).forEach((anchor) => flattenElement(anchor));
      this.getFieldObject().dispatchChange();
    }
    this.dialogListeners.removeAll();
  }

  /** Refuses, with an alert, to test what `shouldOpenUrl` does not allow. */
  protected handleBeforeTestLink(event: BeforeTestLinkEvent | null): void {
    if (this.shouldOpenUrl(event!.url)) return;
    /** @desc An alert: the address that the user typed might be harmful to open. */
    const MSG_UNSAFE_LINK = getMsg('This link cannot be tested.');
    alert(MSG_UNSAFE_LINK);
    event!.preventDefault();
  }

  /** Tells whether an address may be tested. */
  protected shouldOpenUrl(url: string): boolean {
    return this.testable.allows(url);
  }

  protected override handleAfterHide(event: GoogEvent | null): void {
    super.handleAfterHide(event);
    this.currentLink_ = null;
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.dialogListeners.dispose();
  }
}

/** A link that crosses paragraphs has an anchor in each. */
function anchorsOf(link: Link): HTMLAnchorElement[] {
  return [link.getAnchor()!].concat(link.getExtraAnchors());
}

/** A target with a name is no new window, so switching off leaves it. */
function setNewWindow(anchor: HTMLAnchorElement, isOn: boolean): void {
  if (isOn || anchor.target == '_blank') anchor.target = isOn ? '_blank' : '';
}

function setNoFollow(anchor: HTMLAnchorElement, isOn: boolean): void {
  const rel = anchor.rel;
  if (LinkDialog.hasNoFollow(rel) == !!isOn) return;
  anchor.rel = isOn ? `${rel && `${rel} `}nofollow` : LinkDialog.removeNoFollow(rel);
}
