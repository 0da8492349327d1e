/**
 * @fileoverview The bubble that offers to open, change or remove a link.
 * @provide goog.editor.plugins.LinkBubble = LinkBubble
 * @provide goog.editor.plugins.LinkBubble.Action
 */

import {getMsg} from '../../../base/base.js';
import {Announcer} from '../../a11y/aria/announcer.js';
import {LivePriority} from '../../a11y/aria/livepriority.js';
import {appendChild, flattenElement, getAncestorByTagNameAndClass} from '../../dom/dom.js';
import {createFromNodeContents} from '../../dom/range.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import {truncateMiddle} from '../../string/string.js';
import {setElementShown} from '../../style/style.js';
import {MSG_LINK_CAPTION} from '../../ui/editor/messages.js';
import {open as openWindow} from '../../window/window.js';
import {Command} from '../command.js';
import {Link} from '../link.js';
import {SchemeFilter} from './_schemes.js';
import {AbstractBubblePlugin} from './abstractbubbleplugin.js';

const ROOT_ID = 'tr_link-div';
const LEAD_ID = 'tr_test-link-span';
/** A longer address loses its middle. */
const MOST_CHARACTERS = 48;

/** A further link for the bubble. Both its functions are given the address. */
export class Action {
  readonly spanId: string;
  readonly linkId: string;
  readonly message: string;
  readonly appliesTo: (url: string) => boolean;
  readonly perform: (url: string) => void;

  constructor(
    spanId: string,
    linkId: string,
    message: string,
    appliesTo: (url: string) => boolean,
    perform: (url: string) => void,
  ) {
    this.spanId = spanId;
    this.linkId = linkId;
    this.message = message;
    this.appliesTo = appliesTo;
    this.perform = perform;
  }
}

/** Shows while the caret is in a link or just after it, unless the link has the attribute `data-dlb`. */
export class LinkBubble extends AbstractBubblePlugin {
  /** @desc Stands before a link's address, which can be clicked to open it. */
  static readonly MSG_LINK_BUBBLE_TEST_LINK: string = getMsg('Go to link: ');
  /** @desc The verb: opens the dialog in which a link is edited. */
  static readonly MSG_LINK_BUBBLE_CHANGE: string = getMsg('Change');
  /** @desc The verb: turns a link into plain text. */
  static readonly MSG_LINK_BUBBLE_REMOVE: string = getMsg('Remove');
  /** @desc Stands in place of a link's address that cannot be used. */
  static readonly MSG_INVALID_URL_LINK_BUBBLE: string = getMsg('invalid url');
  /** @desc What a screen reader says once a link has become plain text. */
  static readonly MSG_LINK_BUBBLE_REMOVE_ANNOUNCEMENT: string = getMsg('Removed link.');

  private readonly actions: Action[];
  private readonly testable = new SchemeFilter();
  private readonly announcer = new Announcer();
  private hidesReferrer = false;
  private redirect?: (url: string) => string;

  /** @param actions These come between Change and Remove. */
  constructor(...actions: Action[]) {
    super();
    this.actions = actions;
    this.registerDisposable(this.announcer);
  }

  override getTrogClassId(): string {
    return 'LinkBubble';
  }

  /** Keeps an opened link from learning this page's address. */
  stopReferrerLeaks(): void {
    this.hidesReferrer = true;
  }

  /** Sets whether an address without a safe scheme is mere text, as by default. */
  setBlockOpeningUnsafeSchemes(block: boolean): void {
    this.testable.isOn = block;
  }

  /** Sets the safe schemes, in lower case. By default they are `http`, `https` and `ftp`. */
  setSafeToOpenSchemes(schemes: string[]): void {
    this.testable.schemes = schemes;
  }

  /** Has what `redirect` gives for an address opened in its place. */
  setTestLinkUrlFn(redirect: (url: string) => string): void {
    this.redirect = redirect;
  }

  /** Tells whether to complain of an address rather than show it. Only an override ever does. */
  isInvalidUrl(url: string): boolean {
    return false;
  }

  override isSupportedCommand(command: string): boolean {
    return command == Command.UPDATE_LINK_BUBBLE;
  }

  override getBubbleTargetFromSelection(selected: Element | null): Element | null {
    const around = getAncestorByTagNameAndClass(selected, 'A');
    if (around) return around;
    const range = this.getFieldObject().getRange();
    const isAtStart = range?.isCollapsed() && !range.getStartOffset();
    const before = isAtStart ? range!.getStartNode().previousSibling : null;
    return before?.nodeName == 'A' ? (before as Element) : null;
  }

  /** Builds the panel again, if it shows. */
  protected override execCommandInternal(command: string, ...args: any[]): any {
    const anchor = command == Command.UPDATE_LINK_BUBBLE ? this.getTargetElement() : null;
    if (!anchor) return;
    this.closeBubble();
    this.createBubble(anchor);
  }

  protected override handleSelectionChangeInternal(selected: Element | null): boolean {
    const anchor = selected && this.getBubbleTargetFromSelection(selected);
    return !anchor?.hasAttribute('data-dlb') && super.handleSelectionChangeInternal(selected);
  }

  protected override getBubbleType(): string {
    return 'A';
  }

  protected override getBubbleTitle(): string {
    return MSG_LINK_CAPTION;
  }

  /** The link's address, as it is written. */
  protected getTargetUrl(): string {
    return this.getTargetElement()!.getAttribute('href') || '';
  }

  /** What stands before an address that can be opened. */
  protected getTestLinkMessage(): string {
    return LinkBubble.MSG_LINK_BUBBLE_TEST_LINK;
  }

  /** Tells whether the bubble may offer to open an address. */
  protected shouldOpenUrl(url: string): boolean {
    return this.testable.allows(url);
  }

  /** Opens the address in a new window. */
  protected testLink(event?: Event): void {
    const url = this.getTargetUrl();
    const options = {'target': '_blank', 'noreferrer': this.hidesReferrer};
    openWindow(
      this.redirect ? this.redirect(url) : url,
      options,
      this.getFieldObject().getAppWindow(),
    );
    event?.stopPropagation();
    event?.preventDefault();
  }

  protected override createBubbleContents(content: Element | null): void {
    const root = this.dom_.createDom('DIV', {'id': ROOT_ID}, this.addressParts());
    const offer = (spanId: string, linkId: string, text: string, action: Function): void => {
      const span = this.createLinkOption(spanId)!;
      this.createLink(linkId, text, action, span);
      root.appendChild(span);
    };
    offer('tr_change-link-span', 'tr_change-link', LinkBubble.MSG_LINK_BUBBLE_CHANGE, this.change);
    this.actions.forEach((action) =>
      offer(action.spanId, action.linkId, action.message, () =>
        action.perform(this.getTargetUrl()),
      ),
    );
    offer('tr_delete-link-span', 'tr_delete-link', LinkBubble.MSG_LINK_BUBBLE_REMOVE, this.unlink);
    this.onShow();
    appendChild(content!, root);
  }

  /** Hides the parts that do not suit the address. */
  protected override onShow(): void {
    if (!this.dom_.getElement(ROOT_ID)) return;
    const showIf = (id: string, suits: (url: string) => boolean): void => {
      const part = this.dom_.getElement(id);
      if (part) setElementShown(part, suits(this.getTargetUrl()));
    };
    showIf(LEAD_ID, (url) => !Link.isMailto(url));
    this.actions.forEach((action) => showIf(action.spanId, (url) => action.appliesTo(url)));
  }

  /** The address as text, or else a lead and a link. That is no `a`, whose menu would get round `testLink`. */
  private addressParts(): Element[] {
    const url = this.getTargetUrl();
    const isInvalid = this.isInvalidUrl(url);
    const address = Link.isMailto(url) ? url.slice('mailto:'.length) : url;
    const text = isInvalid ? LinkBubble.MSG_INVALID_URL_LINK_BUBBLE : address;
    const style = isInvalid ? 'color:red' : 'color:black';
    const span = this.dom_.createDom('SPAN', {'id': 'tr_link-text', 'style': style});
    if (!this.shouldOpenUrl(text) || isInvalid || Link.isLikelyEmailAddress(text)) {
      span.textContent = text;
      return [span];
    }
    const lead = this.dom_.createDom('SPAN', {'id': LEAD_ID}, this.getTestLinkMessage());
    this.createLink('tr_test-link', truncateMiddle(text, MOST_CHARACTERS), this.testLink, span);
    return [lead, span];
  }

  private change(event: BrowserEvent): void {
    // Or the same Enter would press the dialog's OK.
    event.preventDefault();
    const link = new Link(this.getTargetElement() as HTMLAnchorElement, false);
    this.getFieldObject().execCommand(Command.MODAL_LINK_EDITOR, link);
    this.closeBubble();
  }

  private unlink(event: BrowserEvent): void {
    // Or the same Enter would break the line.
    event.preventDefault();
    const field = this.getFieldObject();
    field.dispatchBeforeChange();
    const anchor = this.getTargetElement()!;
    const last = anchor.lastChild || anchor.appendChild(anchor.ownerDocument.createTextNode(''));
    flattenElement(anchor);
    const scrollBack = this.saveScrollPosition();
    const caret = createFromNodeContents(last);
    caret.collapse(false);
    caret.select();
    this.closeBubble();
    field.dispatchChange();
    field.focus();
    scrollBack();
    this.announcer.say(LinkBubble.MSG_LINK_BUBBLE_REMOVE_ANNOUNCEMENT, LivePriority.ASSERTIVE);
  }
}
