/**
 * @fileoverview An element that stays in view as the page scrolls.
 * @provide goog.ui.ScrollFloater = ScrollFloater
 * @provide goog.ui.ScrollFloater.EventType
 */

import {getCssName} from '../../base/base.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import type {Rect} from '../math/rect.js';
import * as style from '../style/style.js';
import {Component} from './component.js';

/** Each is sent before the change, and a listener may veto it. */
export enum EventType {
  /** It is fixed in the window. This is sent again at each scroll. */
  FLOAT = 'float',
  /** It goes back to its own place. */
  DOCK = 'dock',
  /** It comes to rest at the bottom of its container. */
  PIN = 'pin',
}

/** The styles that floating and pinning overwrite. */
const OVERWRITTEN: string[] = ['position', 'top', 'left', 'width', 'float'];
/** The styles that give the placeholder the element's place in the layout. */
const COPIED: string[] =
  'position top left display float margin-top margin-right margin-bottom margin-left'.split(' ');

/** Does what `position: sticky` does, with events, and for an element that is taller than the window too. */
export class ScrollFloater extends Component {
  private readonly floatParent: Element | null;
  private mode: EventType = EventType.DOCK;
  private isOn: boolean = true;
  private topOffset: number = 0;
  private container: Element | null = null;
  private containerBounds: Rect | null = null;
  /** Where in the page it is when docked. */
  private home: Rect | null = null;
  private placeholder: HTMLElement | null = null;
  private ownStyles: string[] = [];

  /** @param floatParent Holds the element while it floats. By default the body does. */
  constructor(floatParent?: Element | null, domHelper?: DomHelper | null) {
    super(floatParent ? dom.getDomHelper(floatParent) : domHelper);
    this.floatParent = floatParent || this.getDomHelper().getDocument().body;
  }

  override createDom(): void {
    super.createDom();
    this.decorateInternal(this.getElement()!);
  }

  override enterDocument(): void {
    super.enterDocument();
    if (!this.placeholder) this.placeholder = this.getDomHelper().createDom('DIV') as HTMLElement;
    this.placeholder.style.visibility = 'hidden';
    this.update();
    this.setScrollingEnabled(this.isOn);
    const view = this.getDomHelper().getWindow();
    this.getHandler()
      .listen(view, DomEvent.SCROLL, this.follow)
      .listen(view, DomEvent.RESIZE, this.update);
  }

  /** Measures the element and its container again. Call it when the layout has changed. */
  update(): void {
    if (!this.isInDocument()) return;
    this.dock();
    this.containerBounds = this.container && style.getBounds(this.container);
    this.home = style.getBounds(this.getElement());
    this.follow();
  }

  /** Tells whether it follows the scrolling. By default it does. */
  isScrollingEnabled(): boolean {
    return this.isOn;
  }

  /** Has it follow the scrolling, or stay docked. */
  setScrollingEnabled(enable: boolean): void {
    this.isOn = enable;
    if (enable) this.follow();
    else this.dock();
  }

  /** Tells whether it is fixed in the window. */
  isFloating(): boolean {
    return this.mode == EventType.FLOAT;
  }

  /** Tells whether it rests at the bottom of its container. */
  isPinned(): boolean {
    return this.mode == EventType.PIN;
  }

  /** Sets how far below the top of the window it floats. */
  setViewportTopOffset(offset: number): void {
    this.topOffset = offset;
    this.update();
  }

  /** Sets an element whose bottom it does not pass. */
  setContainerElement(container: Element | null): void {
    this.container = container;
    this.update();
  }

  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    classlist.add(element, getCssName('goog-scrollfloater'));
  }

  /** Also puts a floating element back. */
  protected override disposeInternal(): void {
    if (this.mode != EventType.DOCK) this.goHome();
    super.disposeInternal();
    this.placeholder = null;
  }

  private follow(): void {
    const home = this.home;
    if (!this.isOn || !home) return;
    const helper = this.getDomHelper();
    const scroll = helper.getDocumentScroll();
    const limits = this.containerBounds;
    const reach = this.topOffset + home.height;
    if (scroll.y + this.topOffset <= home.top) this.dock();
    else if (limits && scroll.y + reach > limits.top + limits.height)
      this.pin(limits.top + limits.height - home.top - home.height);
    else {
      const viewHeight = helper.getViewportSize().height;
      const fits = reach < viewHeight;
      // One that does not fit scrolls along until its bottom shows.
      if (fits || home.top + home.height <= scroll.y + viewHeight) this.float(fits, scroll.x);
      else this.dock();
    }
  }

  /** Tells whether it is docked now. */
  private dock(): boolean {
    if (this.mode != EventType.DOCK && this.dispatchEvent(EventType.DOCK)) this.goHome();
    return this.mode == EventType.DOCK;
  }

  private pin(distance: number): void {
    if (this.mode == EventType.PIN || !this.dock() || !this.dispatchEvent(EventType.PIN)) return;
    const {style: inline} = this.leaveHome(EventType.PIN);
    inline.position = 'relative';
    inline.top = distance + 'px';
  }

  private float(isAtTop: boolean, scrollLeft: number): void {
    if ((this.mode == EventType.PIN && !this.dock()) || !this.dispatchEvent(EventType.FLOAT))
      return;
    const element = this.getElement() as HTMLElement;
    if (this.mode == EventType.FLOAT) {
      element.style.left = this.home!.left - scrollLeft + 'px';
      return;
    }
    const left = style.getPageOffsetLeft(element) - scrollLeft;
    const {width} = style.getContentBoxSize(element);
    style.setSize(this.placeholder, element.offsetWidth, element.offsetHeight);
    this.leaveHome(EventType.FLOAT);
    element.parentNode!.insertBefore(this.placeholder!, element);
    if (element.parentNode != this.floatParent) this.floatParent!.appendChild(element);
    style.setStyle(element, {
      'position': 'fixed',
      'left': left + 'px',
      'top': isAtTop ? this.topOffset + 'px' : 'auto',
      'bottom': isAtTop ? 'auto' : '0',
      'width': width + 'px',
      'float': 'none',
    });
  }

  private leaveHome(mode: EventType): HTMLElement {
    const element = this.getElement() as HTMLElement;
    const inline = (name: string) => element.style.getPropertyValue(name);
    this.ownStyles = OVERWRITTEN.map(inline);
    COPIED.forEach((name) =>
      this.placeholder!.style.setProperty(
        name,
        inline(name) || style.getComputedStyle(element, name),
      ),
    );
    this.mode = mode;
    return element;
  }

  private goHome(): void {
    const element = this.getElement() as HTMLElement;
    OVERWRITTEN.forEach((name, index) => element.style.setProperty(name, this.ownStyles[index]));
    const place = this.placeholder!.parentNode;
    // An element that never left its parent is not moved, and so keeps its focus.
    if (place && place != this.floatParent) place.insertBefore(element, this.placeholder);
    dom.removeNode(this.placeholder);
    this.mode = EventType.DOCK;
  }
}
