/**
 * @fileoverview A header that shows and hides some content.
 * @provide goog.ui.Zippy = Zippy
 * @provide goog.ui.Zippy.Events
 * @provide goog.ui.ZippyEvent
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {Event as GoogEvent} from '../events/event.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import * as style from '../style/style.js';
import {consumeIf, setListening} from './_controls.js';

/** What a zippy sends. Each is a `ZippyEvent`. */
export enum Events {
  /** The user has toggled it. */
  ACTION = 'action',
  /** It has been expanded or collapsed, by anyone. */
  TOGGLE = 'toggle',
}

const EXPANDED_CLASS: string = getCssName('goog-zippy-expanded');

/** @final */
export class ZippyEvent extends GoogEvent {
  /** Whether the content shows. */
  expanded: boolean;
  /** The click or key behind an `ACTION`. */
  triggeringEvent: BrowserEvent | null;

  constructor(
    type: string,
    target: Zippy | null,
    expanded: boolean,
    triggeringEvent?: BrowserEvent,
  ) {
    super(type, target);
    this.expanded = expanded;
    this.triggeringEvent = triggeringEvent || null;
  }
}

/** Toggles on a click, Enter or Space. It works on elements that are there already, given them or their ids. */
export class Zippy extends GoogEventTarget {
  private readonly header: Element | null;
  private readonly expandedHeader: Element | null;
  private readonly makeContent: (() => Element | null) | null;
  private readonly role: Role;
  private readonly handler: EventHandler = new EventHandler(this);
  private keyHandlers: KeyHandler[] = [];
  private content: Element | null;
  private isOpen: boolean;
  private handlesMouse: boolean = true;
  private handlesKeys: boolean = true;

  /**
   * @param content Or a function that makes and places it, when it is first needed.
   * @param expanded By default, what the headers' markup says.
   * @param expandedHeader Takes the place of `header` while the content shows.
   * @param role By default `tab`, which needs a `tablist` around it. Give `button` for a zippy by itself.
   */
  constructor(
    header: Element | string | null,
    content?: Element | string | (() => Element | null) | null,
    expanded?: boolean,
    expandedHeader?: Element | string | null,
    domHelper?: DomHelper | null,
    role?: Role,
  ) {
    super();
    const helper = domHelper || dom.getDomHelper();
    this.header = helper.getElement(header) || null;
    this.expandedHeader = helper.getElement(expandedHeader || null);
    this.makeContent = typeof content === 'function' ? content : null;
    this.content = this.makeContent || !content ? null : helper.getElement(content as Element);
    this.role = role || Role.TAB;
    this.isOpen =
      expanded === undefined && !this.makeContent ? this.looksExpanded() : expanded == true;
    this.headers().forEach((one) => {
      one.tabIndex = 0;
      aria.setRole(one, this.getAriaRole());
      classlist.add(one, getCssName('goog-zippy-header'));
    });
    this.listenToMouse(true);
    this.listenToKeys(true);
    this.setExpanded(this.isOpen);
  }

  /** The role of the headers. */
  getAriaRole(): Role {
    return this.role;
  }

  /** The content. It is null if there is none yet. */
  getContentElement(): HTMLElement {
    return this.content as HTMLElement;
  }

  /** The header that shows now. */
  getVisibleHeaderElement(): Element | null {
    const other = this.expandedHeader;
    return other && style.isElementShown(other) ? other : this.header;
  }

  /** Tells whether the content shows. */
  isExpanded(): boolean {
    return this.isOpen;
  }

  /** Shows the content. */
  expand(): void {
    this.setExpanded(true);
  }

  /** Hides the content. */
  collapse(): void {
    this.setExpanded(false);
  }

  /** Shows the content if it is hidden, and hides it if not. */
  toggle(): void {
    this.setExpanded(!this.isOpen);
  }

  /** Shows or hides the content, and sends `TOGGLE` even if nothing changes. */
  setExpanded(expanded: boolean): void {
    if (this.content) style.setElementShown(this.content, expanded);
    else if (expanded && this.makeContent) this.content = this.makeContent();
    if (this.content) classlist.add(this.content, getCssName('goog-zippy-content'));
    if (this.expandedHeader) this.swapHeaders(expanded);
    else this.updateHeaderClassName(expanded);
    this.setExpandedInternal(expanded);
    this.dispatchEvent(new ZippyEvent(Events.TOGGLE, this, this.isOpen));
  }

  /** Tells whether Enter and Space toggle it. By default they do. */
  isHandleKeyEvents(): boolean {
    return this.handlesKeys;
  }

  /** See `isHandleKeyEvents`. */
  setHandleKeyboardEvents(enable: boolean): void {
    if (enable != this.handlesKeys) this.listenToKeys((this.handlesKeys = enable));
  }

  /** Tells whether a click toggles it. By default it does. */
  isHandleMouseEvents(): boolean {
    return this.handlesMouse;
  }

  /** See `isHandleMouseEvents`. */
  setHandleMouseEvents(enable: boolean): void {
    if (enable != this.handlesMouse) this.listenToMouse((this.handlesMouse = enable));
  }

  /** Notes the state, without touching the markup. */
  protected setExpandedInternal(expanded: boolean): void {
    this.isOpen = expanded;
  }

  /** Shows the state on the header, as a class and to assistive technology. */
  protected updateHeaderClassName(expanded: boolean): void {
    if (!this.header) return;
    classlist.enable(this.header, EXPANDED_CLASS, expanded);
    classlist.enable(this.header, getCssName('goog-zippy-collapsed'), !expanded);
    aria.setState(this.header, AriaState.EXPANDED, expanded);
  }

  /** Stops listening. The markup stays as it is. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.handler.dispose();
    this.listenToKeys(false);
  }

  private headers(): HTMLElement[] {
    return [this.header, this.expandedHeader].filter((one) => !!one) as HTMLElement[];
  }

  private looksExpanded(): boolean {
    if (this.expandedHeader) return style.isElementShown(this.expandedHeader);
    return !!this.header && classlist.contains(this.header, EXPANDED_CLASS);
  }

  private swapHeaders(expanded: boolean): void {
    style.setElementShown(this.header, !expanded);
    style.setElementShown(this.expandedHeader, expanded);
    this.headers().forEach((one) => aria.setState(one, AriaState.EXPANDED, expanded));
  }

  private listenToMouse(isOn: boolean): void {
    this.headers().forEach((one) =>
      setListening(this.handler, one, isOn)(DomEvent.CLICK, this.act),
    );
  }

  private listenToKeys(isOn: boolean): void {
    this.keyHandlers.forEach((keys) => keys.dispose());
    this.keyHandlers = isOn ? this.headers().map((one) => new KeyHandler(one)) : [];
    this.keyHandlers.forEach((keys) => keys.listen(KeyEventType.KEY, this.onKey, false, this));
  }

  private onKey(event: BrowserEvent): void {
    const toggles = event.keyCode == KeyCodes.ENTER || event.keyCode == KeyCodes.SPACE;
    if (toggles) this.act(event);
    if (!consumeIf(toggles, event) || !this.expandedHeader) return;
    // The header with the focus has just been hidden. A listener may have sent the focus on already.
    const focused = dom.getActiveElement(dom.getOwnerDocument(this.expandedHeader));
    if (focused == event.target) (this.getVisibleHeaderElement() as HTMLElement).focus();
  }

  private act(cause: BrowserEvent): void {
    this.toggle();
    this.dispatchEvent(new ZippyEvent(Events.ACTION, this, this.isOpen, cause));
  }
}
