/**
 * @fileoverview Two components with a movable divider between them.
 * @provide goog.ui.SplitPane = SplitPane
 * @provide goog.ui.SplitPane.Orientation
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {find} from '../array/array.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {EventType as DragEventType, Dragger} from '../fx/dragger.js';
import type {DragEvent} from '../fx/dragger.js';
import {clamp} from '../math/math.js';
import {Rect} from '../math/rect.js';
import {Size} from '../math/size.js';
import * as style from '../style/style.js';
import {Component, EventType as ComponentEvent} from './component.js';

/** What a split pane sends besides `change`. The arrow keys count as a short drag. */
export enum EventType {
  /** The handle has moved, and the components with it. */
  HANDLE_DRAG = 'handle_drag',
  HANDLE_DRAG_END = 'handle_drag_end',
  /** A double click or Enter has shut the first component, or opened it again. */
  HANDLE_SNAP = 'handle_snap',
}

/** How the components are arranged. `HORIZONTAL` is side by side, with the first on the left. */
export enum Orientation {
  HORIZONTAL = 'horizontal',
  VERTICAL = 'vertical',
}

/** The classes of the first container, the second, and the handle. */
const PARTS: string[] = [
  getCssName('goog-splitpane-first-container'),
  getCssName('goog-splitpane-second-container'),
  getCssName('goog-splitpane-handle'),
];
const PIXELS_PER_KEY = 10;

function handleClass(isVertical: boolean): string {
  return isVertical
    ? getCssName('goog-splitpane-handle-vertical')
    : getCssName('goog-splitpane-handle-horizontal');
}

/** A child comes before a deeper element, which may belong to a nested pane. */
function partOf(root: Element, className: string): Element | undefined {
  return (
    find(dom.getChildren(root), (child) => classlist.contains(child, className)) ||
    dom.getElementsByTagNameAndClass(null, className, root)[0]
  );
}

/** Lays out two components. One that has a method `resize` is told each new `Size`. */
export class SplitPane extends Component {
  private readonly panes: Component[];
  private axis: Orientation;
  private containers: HTMLElement[] = [];
  private divider: HTMLElement | null = null;
  /** Covers any frames during a drag, which would otherwise take the mouse. */
  private shield: HTMLElement | null = null;
  private dragger: Dragger | null = null;
  private handleSize: number = 5;
  private initialSize: number | null = null;
  private firstSize: number | null = null;
  private sizeBeforeSnap: number | null = null;
  private isContinuous: boolean = true;
  private flipsForRtl: boolean = false;

  constructor(
    first: Component,
    second: Component,
    orientation: Orientation,
    domHelper?: DomHelper | null,
  ) {
    super(domHelper);
    this.axis = orientation;
    this.panes = [first, second];
    this.addChild(first);
    this.addChild(second);
  }

  override createDom(): void {
    const helper = this.getDomHelper();
    const parts = PARTS.map((className) => helper.createDom('DIV', className));
    this.setElementInternal(helper.createDom('DIV', getCssName('goog-splitpane'), parts));
    this.takeParts(parts);
    this.shapeHandle();
    this.fillContainers();
  }

  /** The markup must have both containers and the handle. */
  override canDecorate(element: Element): boolean {
    const parts = PARTS.map((className) => partOf(element, className));
    const isWhole = parts.every((part) => !!part);
    if (isWhole) this.takeParts(parts as Element[]);
    return isWhole;
  }

  override enterDocument(): void {
    super.enterDocument();
    const element = this.getElement() as HTMLElement;
    if (style.getComputedPosition(element) == 'static') element.style.position = 'relative';
    this.getHandler()
      .listen(this.divider, DomEvent.DBLCLICK, this.snap)
      .listen(this.divider, DomEvent.KEYDOWN, this.onKey)
      .listen(this.dragger, DragEventType.START, this.onDragStart)
      .listen(this.dragger, DragEventType.DRAG, this.onDrag)
      .listen(this.dragger, DragEventType.END, this.onDragEnd);
    this.setFirstComponentSize(this.initialSize);
  }

  /** Sets the first component's size for when the pane enters the document. By default it gets half. */
  setInitialSize(size: number): void {
    this.initialSize = size;
  }

  /** Sets the thickness of the handle, which by default is 5 pixels. */
  setHandleSize(size: number): void {
    this.handleSize = size;
  }

  /** Says whether the components follow a drag, as by default, or wait for its end. */
  setContinuousResize(isContinuous: boolean): void {
    this.isContinuous = isContinuous;
  }

  /** Puts the first component on the right where text runs from right to left. Call it before rendering. */
  enableFlipForRtl(flip: boolean): void {
    this.flipsForRtl = flip;
  }

  /** Tells whether one component is above the other. */
  isVertical(): boolean {
    return this.axis == Orientation.VERTICAL;
  }

  /** How the components are arranged. */
  getOrientation(): Orientation {
    return this.axis;
  }

  /** Rearranges the components. The first keeps its share. */
  setOrientation(orientation: Orientation): void {
    if (orientation == this.axis) return;
    this.axis = orientation;
    const isVertical = this.isVertical();
    if (!this.isInDocument()) return;
    this.setOrientationClassForHandle();
    const {width, height} = style.getBorderBoxSize(this.getElement());
    const scale = isVertical ? height / width : width / height;
    this.setFirstComponentSize(this.firstSize && this.firstSize * scale);
  }

  /** The first component's width or height, or null before the first layout. */
  getFirstComponentSize(): number | null {
    return this.firstSize;
  }

  /** Lays the pane out, with a new size for the first component if one is given, and sends `change`. */
  setFirstComponentSize(size?: number | null): void {
    this.layOut(style.getBorderBoxSize(this.getElement()), size);
  }

  /** Sets the size of the whole, and lays it out. */
  setSize(size: Size, firstComponentSize?: number | null): void {
    style.setBorderBoxSize(this.getElement(), size);
    if (this.shield) style.setBorderBoxSize(this.shield, size);
    this.layOut(size, firstComponentSize);
  }

  /** Exchanges the handle's class for that of the new orientation. */
  protected setOrientationClassForHandle(): void {
    const isVertical = this.isVertical();
    classlist.swap(this.divider!, handleClass(!isVertical), handleClass(isVertical));
  }

  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    this.shapeHandle();
    this.setSize(style.getBorderBoxSize(element));
    this.fillContainers();
  }

  protected override disposeInternal(): void {
    this.dragger?.dispose();
    dom.removeNode(this.shield);
    this.dragger = this.shield = null;
    super.disposeInternal();
  }

  private takeParts(parts: Element[]): void {
    this.containers = parts.slice(0, 2) as HTMLElement[];
    this.divider = parts[2] as HTMLElement;
  }

  private shapeHandle(): void {
    const handle = this.divider!;
    const isVertical = this.isVertical();
    handle.style[isVertical ? 'height' : 'width'] = this.handleSize + 'px';
    classlist.add(handle, handleClass(isVertical));
    if (!aria.getRole(handle)) aria.setRole(handle, Role.SEPARATOR);
    if (!handle.hasAttribute('tabindex')) handle.tabIndex = 0;
  }

  private fillContainers(): void {
    this.panes.forEach((pane, index) => {
      if (!pane.getElement()) pane.createDom();
      this.getDomHelper().appendChild(this.containers[index], pane.getElement());
      this.containers[index].style.position = 'absolute';
    });
    style.setStyle(this.divider, {'position': 'absolute', 'overflow': 'hidden', 'z-index': 2});
    this.dragger = new Dragger(this.divider, this.divider);
  }

  private isFlipped(): boolean {
    // Outside the document, it would be the body's direction that is measured and kept.
    return this.flipsForRtl && !this.isVertical() && this.isInDocument() && this.isRightToLeft();
  }

  /** Where the handle's left or top edge is when the first container has a size. */
  private handleAt(size: number): number {
    const first = this.containers[0];
    const {x, y} = style.getPosition(first);
    if (this.isFlipped()) return x + first.offsetWidth - size - this.handleSize;
    return (this.isVertical() ? y : x) + size;
  }

  private lengthOf(size: Size): number {
    return this.isVertical() ? size.height : size.width;
  }

  private layOut(whole: Size, wanted: number | null | undefined): void {
    const isVertical = this.isVertical();
    const total = this.lengthOf(whole);
    const first = typeof wanted === 'number' ? wanted : (this.firstSize ?? Math.floor(total / 2));
    this.firstSize = first;
    const sizeFor = (length: number) =>
      isVertical ? new Size(whole.width, length) : new Size(length, whole.height);
    // Any component may have the method.
    const place = (element: Element, start: number, length: number, pane?: any) => {
      if (this.isFlipped()) start = total - start - Math.max(length, 0);
      style.setPosition(element, isVertical ? 0 : start, isVertical ? start : 0);
      style.setBorderBoxSize(element, sizeFor(Math.max(length, 0)));
      if (typeof pane?.resize === 'function') pane.resize(sizeFor(length));
    };
    const handle = this.divider!;
    const rest = first + this.handleSize;
    place(this.containers[0], 0, first, this.panes[0]);
    place(handle, first, this.handleSize);
    place(this.containers[1], rest, total - rest, this.panes[1]);
    aria.setState(handle, AriaState.ORIENTATION, isVertical ? 'horizontal' : 'vertical');
    aria.setState(
      handle,
      AriaState.VALUENOW,
      clamp(Math.round((100 * first) / total) || 0, 0, 100),
    );
    this.dispatchEvent(ComponentEvent.CHANGE);
  }

  /** The least size of the first container, which is its border and padding, and how much more it can have. */
  private room(): {least: number; more: number} {
    const contents = this.containers.map((one) => this.lengthOf(style.getContentBoxSize(one)));
    const outer = this.lengthOf(style.getBorderBoxSize(this.containers[0]));
    return {least: outer - contents[0], more: contents[0] + contents[1]};
  }

  private snap(): void {
    const first = this.containers[0];
    const least = this.room().least;
    const {x, y} = style.getRelativePosition(this.divider, first);
    const isShut = (this.isVertical() ? y : this.isFlipped() ? first.offsetWidth : x) == least;
    if (!isShut) this.sizeBeforeSnap = this.lengthOf(style.getBorderBoxSize(first));
    this.setFirstComponentSize(isShut ? this.sizeBeforeSnap : least);
    this.dispatchEvent(EventType.HANDLE_SNAP);
  }

  private onKey(event: BrowserEvent): void {
    if (event.target != this.divider || event.altKey || event.ctrlKey || event.metaKey) return;
    const isVertical = this.isVertical();
    const step = this.isFlipped() ? -PIXELS_PER_KEY : PIXELS_PER_KEY;
    const distances: {[key: number]: number | undefined} = {
      [isVertical ? KeyCodes.UP : KeyCodes.LEFT]: -step,
      [isVertical ? KeyCodes.DOWN : KeyCodes.RIGHT]: step,
      [KeyCodes.HOME]: -Infinity,
      [KeyCodes.END]: Infinity,
    };
    const distance = distances[event.keyCode];
    if (distance) {
      const {least, more} = this.room();
      this.setFirstComponentSize(clamp(this.firstSize! + distance, least, least + more));
      if (this.isContinuous) this.dispatchEvent(EventType.HANDLE_DRAG);
      this.dispatchEvent(EventType.HANDLE_DRAG_END);
    } else if (event.keyCode == KeyCodes.ENTER) this.snap();
    else return;
    event.preventDefault();
  }

  private onDragStart(): void {
    const element = this.getElement();
    if (!this.shield) {
      this.shield = this.getDomHelper().createDom('DIV') as HTMLElement;
      this.shield.style.position = 'relative';
      this.getDomHelper().appendChild(element, this.shield);
    }
    this.shield.style.zIndex = '1';
    style.setBorderBoxSize(this.shield, style.getBorderBoxSize(element));
    const {x, y} = style.getPosition(this.containers[0]);
    const {least, more} = this.room();
    const start = this.handleAt(this.isFlipped() ? least + more : least);
    this.dragger!.setLimits(
      this.isVertical() ? new Rect(x, start, 0, more) : new Rect(start, y, more, 0),
    );
  }

  private onDrag(event: DragEvent): void {
    if (!this.isContinuous) return;
    this.follow(event);
    this.dispatchEvent(EventType.HANDLE_DRAG);
  }

  private onDragEnd(event: DragEvent): void {
    this.shield!.style.zIndex = '-1';
    if (!this.isContinuous) this.follow(event);
    this.dispatchEvent(EventType.HANDLE_DRAG_END);
  }

  private follow(event: DragEvent): void {
    const distance = (this.isVertical() ? event.top : event.left) - this.handleAt(0);
    this.setFirstComponentSize(this.isFlipped() ? 0 - distance : distance);
  }
}
