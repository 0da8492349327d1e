/**
 * @fileoverview A box in the middle of the window, over a mask that covers the page.
 * @provide goog.ui.ModalPopup = ModalPopup
 */

import {getCssName} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import {dispose} from '../disposable/dispose.js';
import {createTask} from '../dom/animationframe/animationframe.js';
import {addAll} from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventType as Dom} from '../events/eventtype.js';
import {EventType as FocusEventType, FocusHandler} from '../events/focushandler.js';
import {afterPlaying} from '../fx/_after.js';
import type {Transition} from '../fx/transition.js';
import {Size} from '../math/size.js';
import * as style from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {scrollBehind, windowSizeOf} from './_modal-metrics.js';
import {Component} from './component.js';
import {ModalAriaVisibilityHelper} from './modalariavisibilityhelper.js';
import {EventType} from './popupbase.js';

/**
 * Keeps the focus and the attention on its element while it shows. It sends the events of
 * `goog.ui.PopupBase`. The style sheets must position the element and the mask absolutely.
 */
export class ModalPopup extends Component {
  private readonly usesFrame: boolean;
  private centersInParent = false;
  private visible = false;
  /** Those that show the popup and the mask, and then those that hide them. */
  private transitions: Array<Transition | undefined> = [];

  private mask: Element | null = null;
  private maskFrame: Element | null = null;
  /** Follows the popup in the tab order, and sends the focus back to its start. */
  private tabCatcher: HTMLElement | null = null;

  private background?: ModalAriaVisibilityHelper;
  private focusEvents?: FocusHandler;
  private focusedBefore?: Element | null;
  private isWrappingBackward = false;
  private focusTimer = 0;
  /** Removes what follows the size of the window or the parent. */
  private stopFollowing?: () => void;

  /** @param useIframeMask Whether a frame lies under the mask, to cover plug-ins. */
  constructor(useIframeMask?: boolean, domHelper?: dom.DomHelper | null) {
    super(domHelper);
    this.usesFrame = !!useIframeMask;
  }

  /** The mask. */
  getBackgroundElement(): Element | null {
    return this.mask;
  }

  /** The frame under the mask, if one was asked for. */
  getBackgroundIframe(): Element | null {
    return this.maskFrame;
  }

  /** Sets the effects to play before `SHOW` and `HIDE`. They are disposed of with the popup. */
  setTransition(
    show: Transition,
    hide: Transition,
    showMask: Transition,
    hideMask: Transition,
  ): void {
    this.transitions = [show, showMask, hide, hideMask];
  }

  /** Has the popup cover its parent element rather than the page. Throws once it is in the document. */
  setCenterInsideParentElement(isInside: boolean): void {
    if (this.isInDocument()) {
      throw new Error("Can't set parent element after component is already in document.");
    }
    this.centersInParent = isInside;
  }

  /** Makes the popup's elements, all hidden. */
  override createDom(): void {
    super.createDom();
    this.furnish();
  }

  /** Accepts a `div`. */
  override canDecorate(element: Element | null): boolean {
    return element?.tagName == 'DIV';
  }

  /** Puts the mask before the element, and the tab catcher after it. */
  override enterDocument(): void {
    const element = this.getElement();
    assert(this.mask, 'Background element must not be null.');
    this.masks().forEach((mask) => dom.insertSiblingBefore(mask, element));
    super.enterDocument();
    dom.insertSiblingAfter(this.tabCatcher, element);
    this.focusEvents = new FocusHandler(this.getDomHelper().getDocument());
    this.getHandler().listen(this.focusEvents, FocusEventType.FOCUSIN, this.onFocus);
    this.setA11YDetectBackground(false);
  }

  /** Hides the popup, and removes the mask and the tab catcher. */
  override exitDocument(): void {
    if (this.isVisible()) this.setVisible(false);
    // In case a listener has vetoed the hiding.
    this.background?.setBackgroundVisibility(false);
    this.stopFollowing?.();
    this.cancelFocusTimer();
    dispose(this.focusEvents);
    super.exitDocument();
    this.masks()
      .concat(this.tabCatcher!)
      .forEach((part) => dom.removeNode(part));
  }

  /** Tells whether the popup shows. This changes as a transition starts. */
  isVisible(): boolean {
    return this.visible;
  }

  /** Shows or hides the popup, unless a listener vetoes that. It must be in the document. */
  setVisible(visible: boolean): void {
    assert(this.isInDocument(), 'ModalPopup must be rendered first.');
    if (visible == this.visible) return;
    this.transitions.forEach((transition) => transition?.stop());
    if (this.isInDocument()) this.setA11YDetectBackground(visible);
    if (!this.dispatchEvent(visible ? EventType.BEFORE_SHOW : EventType.BEFORE_HIDE)) {
      this.background?.setBackgroundVisibility(this.visible);
    } else if (visible) this.show();
    else this.hide();
  }

  /** Gives the focus to the popup's element. */
  focus(): void {
    this.focusElement();
  }

  /** Centres the popup, though never past the top or the left of the page. */
  reposition(): void {
    const element = this.getElement();
    const scroll = scrollBehind(this);
    const size = style.getSize(element);
    const room = this.room();
    const left = Math.max(0, scroll.x + (room.width - size.width) / 2);
    const top = Math.max(0, scroll.y + (room.height - size.height) / 2);
    style.setPosition(element, left, top);
    // Elsewhere, it would scroll the page on getting the focus.
    style.setPosition(this.tabCatcher, left, top);
  }

  /** The element's classes, separated by spaces. The mask's is this with `-bg` added. */
  protected getCssClass(): string {
    return getCssName('goog-modalpopup');
  }

  /** The element that follows the popup in the tab order. */
  protected getTabCatcherElement(): Element | null {
    return this.tabCatcher;
  }

  /** Hides `element`, and makes the mask and the tab catcher. */
  protected override decorateInternal(element: Element | null): void {
    super.decorateInternal(element!);
    this.furnish();
  }

  /** Hides the rest of the page from screen readers, or undoes that. */
  protected setA11YDetectBackground(hide: boolean): void {
    this.background ||= new ModalAriaVisibilityHelper(this.getElementStrict(), this.dom_);
    this.background.setBackgroundVisibility(hide);
  }

  /** Call on Shift+Tab at the popup's start. The browser then moves back from the catcher, to its end. */
  protected setupBackwardTabWrap(): void {
    this.isWrappingBackward = true;
    this.tabCatcher?.focus();
    this.afterFocusSettles(false);
  }

  /** Hears of each move of the focus in the document, and sends it on from the tab catcher. */
  protected onFocus(event: BrowserEvent | null): void {
    if (this.isWrappingBackward) this.isWrappingBackward = false;
    else if (event!.target == this.tabCatcher) this.afterFocusSettles(true);
  }

  /** Sends `SHOW`. */
  protected onShow(): void {
    this.dispatchEvent(EventType.SHOW);
  }

  /** Hides the elements, and sends `HIDE`. */
  protected onHide(): void {
    this.display(false);
    this.dispatchEvent(EventType.HIDE);
  }

  /** Disposes of the transitions first, so that the popup goes at once. */
  protected override disposeInternal(): void {
    this.transitions.splice(0).forEach((transition) => dispose(transition));
    super.disposeInternal();
  }

  /** The frame, if any, and the mask: from back to front. */
  private masks(): Element[] {
    return [this.maskFrame!, this.mask!].filter(Boolean);
  }

  private furnish(): void {
    const element = this.getElement();
    const helper = this.getDomHelper();
    const classes = this.getCssClass();
    addAll(element, classes.trim().split(' '));
    dom.setFocusableTabIndex(element, true);
    if (!this.mask) {
      const maskClass = getCssName(classes, 'bg');
      if (this.usesFrame) {
        // `goog.dom.iframe.createBlank` would bring the safe URL types into every program with a dialog.
        this.maskFrame = helper.createDom('IFRAME', {
          'class': maskClass,
          'frameborder': 0,
          'src': 'about:blank',
          'style': 'border:0;vertical-align:bottom',
        });
        style.setOpacity(this.maskFrame, 0);
      }
      this.mask = helper.createDom('DIV', maskClass);
      this.tabCatcher = helper.createElement('SPAN') as HTMLElement;
      dom.setFocusableTabIndex(this.tabCatcher, true);
    }
    this.display(false);
    this.tabCatcher!.style.position = 'absolute';
  }

  private display(isShown: boolean): void {
    this.masks()
      .concat(this.getElement()!, this.tabCatcher!)
      .forEach((part) => style.setElementShown(part, isShown));
  }

  private show(): void {
    this.focusedBefore = this.getDomHelper().getDocument().activeElement;
    this.fitMask();
    this.reposition();
    this.followSize();
    this.display(true);
    this.focus();
    this.visible = true;
    play(this.transitions[0], this.transitions[1], () => this.onShow());
  }

  private hide(): void {
    this.stopFollowing?.();
    this.visible = false;
    const element = this.getElement();
    play(this.transitions[2], this.transitions[3], () => this.onHide());

    // The focus goes back, unless a listener has put it somewhere else.
    const {activeElement, body} = this.getDomHelper().getDocument();
    const before = this.focusedBefore as HTMLElement | null;
    const isOurs = !activeElement || activeElement == body || dom.contains(element, activeElement);
    if (isOurs && before != body) before?.focus();
    this.focusedBefore = null;
  }

  /** The size of what the popup is centred in. */
  private room(): Size {
    const parent = this.getElement()!.parentElement!;
    return this.centersInParent
      ? new Size(parent.clientWidth, parent.clientHeight)
      : windowSizeOf(this);
  }

  private fitMask(): void {
    // Shown, the mask would keep the page as large as it was.
    this.masks().forEach((mask) => style.setElementShown(mask, false));
    let {width, height} = this.room();
    if (!this.centersInParent) {
      const {body, documentElement: root} = this.getDomHelper().getDocument();
      width = Math.max(width, body.scrollWidth, root.scrollWidth);
      height = Math.max(height, body.scrollHeight, root.scrollHeight);
    }
    this.masks().forEach((mask) => {
      style.setElementShown(mask, true);
      style.setSize(mask, width, height);
    });
  }

  private followSize(): void {
    const refit = (): void => {
      if (!this.visible) return;
      this.fitMask();
      if (observer) this.reposition();
    };
    // When a device turns, the new size is known only in the next frame.
    const refitSoon = createTask({mutate: refit});
    const view = this.getDomHelper().getWindow();
    const handler = this.getHandler();
    // A simulated DOM, such as jsdom, has no ResizeObserver.
    const observer = this.centersInParent && window.ResizeObserver && new ResizeObserver(refit);
    if (observer) observer.observe(this.getElement()!.parentElement!);
    else handler.listen(view, Dom.RESIZE, refit);
    handler.listen(view, Dom.ORIENTATIONCHANGE, refitSoon);
    this.stopFollowing = () => {
      if (observer) observer.disconnect();
      handler.unlisten(view, Dom.RESIZE, refit).unlisten(view, Dom.ORIENTATIONCHANGE, refitSoon);
    };
  }

  private focusElement(): void {
    const element = this.getElement() as HTMLElement | null;
    element?.focus();
  }

  private afterFocusSettles(refocus: boolean): void {
    this.cancelFocusTimer();
    this.focusTimer = Timer.callOnce(() => {
      this.focusTimer = 0;
      this.isWrappingBackward = false;
      if (refocus) this.focusElement();
    }, 0);
  }

  private cancelFocusTimer(): void {
    if (this.focusTimer) Timer.clear(this.focusTimer);
    this.focusTimer = 0;
  }
}

/** Plays a pair of transitions, if both are there, and waits for the popup's. */
function play(
  ofPopup: Transition | undefined,
  ofMask: Transition | undefined,
  then: () => void,
): void {
  if (ofPopup) ofMask?.play();
  afterPlaying(ofMask && ofPopup, then);
}
