/**
 * @fileoverview Showing, hiding and dismissing a popup.
 * @provide goog.ui.PopupBase = PopupBase
 * @provide goog.ui.PopupBase.EventType
 * @provide goog.ui.PopupBase.Type
 */

import {dispose} from '../disposable/dispose.js';
import {contains, getOwnerDocument} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType as DomEventType} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {afterPlaying} from '../fx/_after.js';
import type {Transition} from '../fx/transition.js';
import {setElementShown} from '../style/style.js';
import {Timer} from '../timer/timer.js';

/** How a popup is hidden. */
export enum Type {
  TOGGLE_DISPLAY = 'toggle_display',
  /** For content that must stay laid out, such as a frame. */
  MOVE_OFFSCREEN = 'move_offscreen',
}

/** The events of a popup. A listener may veto the `BEFORE` ones. */
export enum EventType {
  BEFORE_SHOW = 'beforeshow',
  SHOW = 'show',
  BEFORE_HIDE = 'beforehide',
  HIDE = 'hide',
}

/** Shows an element, and hides it when the user turns to something else. It does not place it. */
export class PopupBase extends GoogEventTarget {
  /** For this long a popup that has opened ignores clicks, and one that has closed counts as recent. */
  static DEBOUNCE_DELAY_MS: number = 150;

  /** Holds the listeners that last while the popup shows. */
  private readonly handler: EventHandler = new EventHandler(this);
  private element: Element | null = null;
  private type = Type.TOGGLE_DISPLAY;
  private visible = false;
  private shownAt = -1;
  private hiddenAt = -1;
  private showTransition?: Transition | null;
  private hideTransition?: Transition | null;
  private hidesLater = false;
  private pendingHide = 0;

  private autoHides = true;
  private hidesOnEscape = false;
  private hidesOnBlur = true;
  private region: Element | null = null;
  private partners: Element[] = [];

  constructor(element?: Element | null, type?: Type) {
    super();
    this.setElement(element || null);
    if (type) this.setType(type);
  }

  /** The element that pops up. */
  getElement(): Element | null {
    return this.element;
  }

  /** Sets the element that pops up. Throws while the popup shows. */
  setElement(element: Element | null): void {
    this.requireHidden();
    this.element = element;
  }

  /** How the popup is hidden. */
  getType(): Type {
    return this.type;
  }

  /** Sets how the popup is hidden. */
  setType(type: Type): void {
    this.type = type;
  }

  /** Tells whether the element is hidden in a later task than the popup. */
  shouldHideAsync(): boolean {
    return this.hidesLater;
  }

  /** Sets whether the element is hidden in a later task than the popup. */
  setShouldHideAsync(isAsync: boolean): void {
    this.hidesLater = isAsync;
  }

  /** Sets the effects to play before `SHOW` and `HIDE`. They are disposed of with the popup. */
  setTransition(show?: Transition | null, hide?: Transition | null): void {
    this.showTransition = show;
    this.hideTransition = hide;
  }

  /** Tells whether a press outside hides the popup, as it does by default. */
  getAutoHide(): boolean {
    return this.autoHides;
  }

  /** Sets whether a press outside hides the popup. Throws while it shows. */
  setAutoHide(autoHide: boolean): void {
    this.requireHidden();
    this.autoHides = autoHide;
  }

  /** The element outside of which presses are ignored, if any. */
  getAutoHideRegion(): Element | null {
    return this.region;
  }

  /** Lets only presses inside `region` hide the popup. Null stands for the whole document. */
  setAutoHideRegion(region: Element | null): void {
    this.region = region;
  }

  /** Has presses and focus in `partner` count as inside the popup. */
  addAutoHidePartner(partner: Element): void {
    this.removePartner(partner);
    this.partners.push(partner);
  }

  /** Undoes `addAutoHidePartner`. */
  removeAutoHidePartner(partner: Element): void {
    this.removePartner(partner);
  }

  /** Tells whether Escape hides the popup. By default it does not. */
  getHideOnEscape(): boolean {
    return this.hidesOnEscape;
  }

  /** Sets whether Escape hides the popup. Throws while it shows. */
  setHideOnEscape(hideOnEscape: boolean): void {
    this.requireHidden();
    this.hidesOnEscape = hideOnEscape;
  }

  /** Tells whether auto-hiding also follows the focus into another frame, as it does by default. */
  getEnableCrossIframeDismissal(): boolean {
    return this.hidesOnBlur;
  }

  /** Sets whether auto-hiding also follows the focus into another frame. */
  setEnableCrossIframeDismissal(isEnabled: boolean): void {
    this.hidesOnBlur = isEnabled;
  }

  /** When the popup was last shown, or -1. */
  getLastShowTime(): number {
    return this.shownAt;
  }

  /** When the popup was hidden, or -1 while it shows and before it first has. */
  getLastHideTime(): number {
    return this.hiddenAt;
  }

  /** Tells whether the popup shows. This changes as a transition starts. */
  isVisible(): boolean {
    return this.visible;
  }

  /** For a button that toggles the popup, whose own press has just hidden it. */
  isOrWasRecentlyVisible(): boolean {
    return this.visible || isRecent(this.hiddenAt);
  }

  /** Shows or hides the popup, unless a listener vetoes that. A transition under way is stopped. */
  setVisible(visible: boolean): void {
    this.showTransition?.stop();
    this.hideTransition?.stop();
    if (visible) this.show();
    else this.hide();
  }

  /** Puts the element in its place. This one does nothing. */
  reposition(): void {}

  /** For listeners that are removed when the popup hides. */
  protected getHandler<T extends PopupBase>(this: T): EventHandler<T> {
    return (this as PopupBase).handler;
  }

  /** Sends `BEFORE_SHOW`. False keeps the popup hidden. */
  protected onBeforeShow(): boolean {
    return this.dispatchEvent(EventType.BEFORE_SHOW);
  }

  /** Sends `SHOW`. */
  protected onShow(): void {
    this.dispatchEvent(EventType.SHOW);
  }

  /** Sends `BEFORE_HIDE`, with the node that the user pressed as its target. False keeps the popup. */
  protected onBeforeHide(target?: Node | null): boolean {
    return this.dispatchEvent({type: EventType.BEFORE_HIDE, target});
  }

  /** Sends `HIDE`, with the node that the user pressed as its target. */
  protected onHide(target?: Node | null): void {
    this.dispatchEvent({type: EventType.HIDE, target});
  }

  /** Displays the element of a `TOGGLE_DISPLAY` popup. */
  protected showPopupElement(): void {
    display(this.element, true);
  }

  /** Hides the element of a `TOGGLE_DISPLAY` popup. */
  protected hidePopupElement(): void {
    display(this.element, false);
  }

  /** Removes the listeners, and disposes of the transitions. The element stays in the page. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    this.handler.dispose();
    dispose(this.showTransition);
    dispose(this.hideTransition);
    if (this.cancelPendingHide()) this.hidePopupElement();
    this.element = null;
    this.partners = [];
  }

  private requireHidden(): void {
    if (this.visible) throw new Error('Can not change this state of the popup while showing.');
  }

  private removePartner(partner: Element): void {
    this.partners = this.partners.filter((other) => other != partner);
  }

  private show(): void {
    if (this.visible || !this.onBeforeShow()) return;
    if (!this.element) {
      throw new Error('Caller must call setElement before trying to show the popup');
    }
    this.cancelPendingHide();
    this.reposition();
    this.listenForDismissal(getOwnerDocument(this.element));
    if (this.type == Type.MOVE_OFFSCREEN) this.reposition();
    else this.showPopupElement();
    this.visible = true;
    this.shownAt = Date.now();
    this.hiddenAt = -1;
    afterPlaying(this.showTransition, () => this.onShow());
  }

  /** False if the popup was hidden already, or stays. */
  private hide(target?: Node | null): boolean {
    if (!this.visible || !this.onBeforeHide(target)) return false;
    this.handler.removeAll();
    this.visible = false;
    this.hiddenAt = Date.now();
    afterPlaying(this.hideTransition, () => {
      this.takeElementAway();
      this.onHide(target);
    });
    return true;
  }

  private takeElementAway(): void {
    if (this.type == Type.MOVE_OFFSCREEN) (this.element as HTMLElement).style.top = '-10000px';
    else if (!this.hidesLater) this.hidePopupElement();
    else {
      this.pendingHide = Timer.callOnce(() => {
        this.pendingHide = 0;
        this.hidePopupElement();
      }, 0);
    }
  }

  /** Tells whether there was one. */
  private cancelPendingHide(): boolean {
    const timer = this.pendingHide;
    if (timer) Timer.clear(timer);
    this.pendingHide = 0;
    return !!timer;
  }

  /** Presses and keys are captured, so that content which stops them cannot keep the popup open. */
  private listenForDismissal(doc: Document): void {
    if (this.hidesOnEscape)
      this.handler.listen(doc, DomEventType.KEYDOWN, this.onDocumentKey, true);
    if (this.autoHides) {
      this.handler.listen(doc, DomEventType.MOUSEDOWN, this.onPress, true);
      this.handler.listen(doc, DomEventType.BLUR, this.onBlur);
    }
  }

  private onDocumentKey(event: BrowserEvent): void {
    if (event.keyCode != KeyCodes.ESC || !this.hide(event.target)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private onPress({target}: BrowserEvent): void {
    const counts = !this.region || contains(this.region, target);
    if (counts && this.isDismissedBy(target)) this.hide(target);
  }

  private onBlur(): void {
    const {activeElement, body} = getOwnerDocument(this.element);
    const hasMoved = activeElement && activeElement != body;
    if (this.hidesOnBlur && hasMoved && this.isDismissedBy(activeElement)) this.hide();
  }

  private isDismissedBy(node: Node | null): boolean {
    const holds = (element: Element | null): boolean => element == node || contains(element, node);
    return !holds(this.element) && !this.partners.some(holds) && !isRecent(this.shownAt);
  }
}

function isRecent(time: number): boolean {
  return Date.now() - time < PopupBase.DEBOUNCE_DELAY_MS;
}

function display(element: Element | null, isShown: boolean): void {
  (element as HTMLElement).style.visibility = isShown ? 'visible' : 'hidden';
  setElementShown(element, isShown);
}
