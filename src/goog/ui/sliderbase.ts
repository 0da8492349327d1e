/**
 * @fileoverview The base class of sliders.
 * @provide goog.ui.SliderBase = SliderBase
 * @provide goog.ui.SliderBase.AnimationFactory
 * @provide goog.ui.SliderBase.Orientation
 */

import {abstractMethod, getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import {disposeAll} from '../disposable/disposeall.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import type {Event as GoogEvent} from '../events/event.js';
import {listen} from '../events/events.js';
import {EventType as DomEvent} from '../events/eventtype.js';
import {KeyCodes} from '../events/keycodes.js';
import {EventType as KeyEventType, KeyHandler} from '../events/keyhandler.js';
import {EventType as WheelEventType, MouseWheelHandler} from '../events/mousewheelhandler.js';
import type {MouseWheelEvent} from '../events/mousewheelevent.js';
import type {AnimationParallelQueue} from '../fx/animationqueue.js';
import {EventType as DragEventType, Dragger} from '../fx/dragger.js';
import type {DragEvent} from '../fx/dragger.js';
import {EventType as TransitionEvent} from '../fx/transition.js';
import {Coordinate} from '../math/coordinate.js';
import {clamp} from '../math/math.js';
import * as style from '../style/style.js';
import {Timer} from '../timer/timer.js';
import {setListening} from './_controls.js';
import {addStretch, GLIDE_MS, newGlide} from './_slider-glide.js';
import {Pager} from './_slider-pager.js';
import {EventType} from './_slider-parts.js';
import type {AnimationFactory, Orientation} from './_slider-parts.js';
import {Track} from './_slider-track.js';
import {Component, EventType as ComponentEvent} from './component.js';
import {RangeModel} from './rangemodel.js';

export {EventType, Orientation} from './_slider-parts.js';
export type {AnimationFactory} from './_slider-parts.js';

/** A click this soon after a press is the end of that press. */
const CLICK_MS = 1000;

/**
 * A track with a thumb for the value and one for the end of the extent, which may be the same element.
 * A subclass supplies `getCssClass` and `createThumbs`. It sends `change`.
 */
export class SliderBase extends Component {
  protected rangeModel: RangeModel = new RangeModel();
  protected valueThumb!: HTMLDivElement | null;
  protected extentThumb!: HTMLDivElement | null;
  /** If there is one, it is stretched between the thumbs. */
  protected rangeHighlight!: HTMLDivElement | null;

  private readonly describeValue: ((value: number) => string | null) | null | undefined;
  private readonly track: Track = new Track(this);
  private unitIncrement: number = 1;
  private blockIncrement: number = 10;
  private minExtent: number = 0;
  private enabled: boolean = true;
  private movesToPoint: boolean = false;
  private handlesWheel: boolean = true;
  private takesFocus: boolean = true;
  private pressedAt: number = 0;
  private holdsThumb: boolean = false;
  /** For the value's thumb, then the extent's. */
  private draggers: Dragger[] = [];
  private keys?: KeyHandler;
  private wheel: MouseWheelHandler | null = null;
  private glide: AnimationParallelQueue | null = null;
  private moreAnimations?: AnimationFactory | null;
  private pager: Pager | null = null;

  /** @param describeValue Gives the words that assistive technology reads for a value. */
  constructor(domHelper?: DomHelper | null, describeValue?: (value: number) => string | null) {
    super(domHelper);
    this.describeValue = describeValue;
    listen(this.rangeModel, ComponentEvent.CHANGE, this.handleRangeModelChange, false, this);
  }

  override createDom(): void {
    this.decorateInternal(
      this.getDomHelper().createDom('DIV', this.getCssClass(this.track.orientation)),
    );
  }

  override enterDocument(): void {
    super.enterDocument();
    const element = this.getElement() as HTMLElement;
    this.draggers = [this.valueThumb, this.extentThumb].map((thumb) => {
      const dragger = new Dragger(thumb);
      dragger.enableRightPositioningForRtl(this.track.flipsForRtl);
      // The thumb moves by whole steps, when the value does.
      dragger.defaultAction = () => {};
      return dragger;
    });
    this.keys = new KeyHandler(element);
    if (this.enabled) this.listenToUser(true);
    element.tabIndex = 0;
    this.placeThumbs();
  }

  override exitDocument(): void {
    super.exitDocument();
    this.pager?.stop();
    disposeAll(this.draggers, this.keys, this.wheel, this.glide);
    this.wheel = this.pager = this.glide = null;
  }

  /** The position of the value's thumb. */
  getValue(): number {
    return this.rangeModel.getValue();
  }

  /** Moves the value's thumb, unless that would take it out of range or past the other. */
  setValue(value: number): void {
    this.moveThumb(this.valueThumb, value);
  }

  /** The distance between the thumbs. */
  getExtent(): number {
    return this.rangeModel.getExtent();
  }

  /** Moves the extent's thumb, unless that would take it out of range or past the other. */
  setExtent(extent: number): void {
    this.moveThumb(this.extentThumb, this.rangeModel.getValue() + extent);
  }

  /** Moves both thumbs as one change, if both are then in range. */
  setValueAndExtent(value: number, extent: number): void {
    if (!this.fits(value, extent) || (value == this.getValue() && extent == this.getExtent()))
      return;
    const model = this.rangeModel;
    model.setMute(true);
    // The old extent might leave no room for the new value.
    model.setExtent(0);
    model.setValue(value);
    model.setExtent(extent);
    model.setMute(false);
    this.handleRangeModelChange(null);
  }

  /** Moves both thumbs by at least one step, each as far as it can go. */
  moveThumbs(delta: number): void {
    const step = this.getStep() || 0;
    if (delta && Math.abs(delta) < step) delta = delta < 0 ? -step : step;
    const min = this.getMinimum();
    const max = this.getMaximum();
    const start = clamp(this.valueAt(this.valueThumb) + delta, min, max - this.minExtent);
    const end = clamp(this.valueAt(this.extentThumb) + delta, min + this.minExtent, max);
    this.setValueAndExtent(start, this.distance(start, end));
  }

  /** Moves the nearer thumb to a value, by at least one step. The value changes at once, and the thumb glides. */
  animatedSetValue(value: number): void {
    const inRange = (wanted: number) => clamp(wanted, this.getMinimum(), this.getMaximum());
    const interrupted = this.glide;
    interrupted?.stop(true);
    interrupted?.dispose();

    value = inRange(value);
    const thumb = this.thumbNearest(value);
    const oldValue = this.getValue();
    const from = this.valueAt(thumb);
    const origin = this.getThumbCoordinateForValue(from);
    const oldSpan = this.highlightSpan();
    const step = this.getStep() || 0;
    if (Math.abs(value - from) < step) value = inRange(from + (value > from ? step : -step));
    this.moveThumb(thumb, value);

    const glide = newGlide(this.track, thumb, [origin.x, origin.y], this.offsetFor(thumb));
    const highlight = this.rangeHighlight;
    if (highlight) addStretch(glide, this.track, highlight, oldSpan, this.highlightSpan());
    this.moreAnimations
      ?.createAnimations(oldValue, value, GLIDE_MS)
      .forEach((animation) => glide.add(animation));
    this.getHandler().listenOnce(glide, TransitionEvent.END, () => {
      this.glide = null;
      this.dispatchEvent(EventType.ANIMATION_END);
    });
    (this.glide = glide).play(false);
  }

  /** Tells whether a thumb is gliding. */
  isAnimating(): boolean {
    return !!this.glide;
  }

  /** Has further animations played with each glide. */
  setAdditionalAnimations(factory: AnimationFactory | null): void {
    this.moreAnimations = factory;
  }

  /** Tells whether the user is dragging a thumb. */
  isDragging(): boolean {
    return this.draggers.some((dragger) => dragger.isDragging());
  }

  /** At first 0. */
  getMinimum(): number {
    return this.rangeModel.getMinimum();
  }

  /** Sets the minimum, which pushes the thumbs ahead of it. */
  setMinimum(minimum: number): void {
    this.rangeModel.setMinimum(minimum);
  }

  /** At first 100. */
  getMaximum(): number {
    return this.rangeModel.getMaximum();
  }

  /** Sets the maximum, which pushes the thumbs ahead of it. */
  setMaximum(maximum: number): void {
    this.rangeModel.setMaximum(maximum);
  }

  /** What values are rounded to, from the minimum. At first 1. */
  getStep(): number | null {
    return this.rangeModel.getStep();
  }

  /** Sets the step. With null, values are not rounded. */
  setStep(step: number | null): void {
    this.rangeModel.setStep(step);
  }

  /** Sets how close the thumbs may come. */
  setMinExtent(extent: number): void {
    this.minExtent = extent;
  }

  /** How far an arrow key or the wheel moves it. At first 1. */
  getUnitIncrement(): number {
    return this.unitIncrement;
  }

  /** See `getUnitIncrement`. */
  setUnitIncrement(increment: number): void {
    this.unitIncrement = increment;
  }

  /** How far a page key, a shifted arrow key or a press on the track moves it. At first 10. */
  getBlockIncrement(): number {
    return this.blockIncrement;
  }

  /** See `getBlockIncrement`. */
  setBlockIncrement(increment: number): void {
    this.blockIncrement = increment;
  }

  /** Tells whether a press on the track sends the thumb all the way there. */
  getMoveToPointEnabled(): boolean {
    return this.movesToPoint;
  }

  /** See `getMoveToPointEnabled`. */
  setMoveToPointEnabled(enable: boolean): void {
    this.movesToPoint = enable;
  }

  /** Tells whether the wheel moves it. By default it does. */
  isHandleMouseWheel(): boolean {
    return this.handlesWheel;
  }

  /** See `isHandleMouseWheel`. */
  setHandleMouseWheel(enable: boolean): void {
    if (this.isInDocument() && enable != this.isHandleMouseWheel())
      this.listenToWheel(enable && this.enabled);
    this.handlesWheel = enable;
  }

  /** Says whether a press focuses the slider. By default it does. */
  setFocusElementOnSliderDrag(focus: boolean): void {
    this.takesFocus = focus;
  }

  /** Puts the minimum on the right where text runs from right to left. Call it before rendering. */
  enableFlipForRtl(flip: boolean): void {
    this.track.flipsForRtl = flip;
  }

  /** At first horizontal. */
  getOrientation(): Orientation {
    return this.track.orientation;
  }

  /** Turns the slider. */
  setOrientation(orientation: Orientation): void {
    if (orientation == this.track.orientation) return;
    const oldClass = this.getCssClass(this.track.orientation);
    const newClass = this.getCssClass((this.track.orientation = orientation));
    const element = this.getElement();
    if (!element) return;
    classlist.swap(element, oldClass, newClass);
    const highlight = this.rangeHighlight;
    [this.valueThumb, this.extentThumb, highlight].forEach((part) => {
      if (part) part.style.top = part.style[this.track.startSide()] = '';
    });
    if (highlight) highlight.style.width = highlight.style.height = '';
    this.placeThumbs();
  }

  /** Tells whether the slider responds to the user. */
  isEnabled(): boolean {
    return this.enabled;
  }

  /** Enables or disables the slider, unless a listener vetoes that. */
  setEnabled(enable: boolean): void {
    const type = enable ? ComponentEvent.ENABLE : ComponentEvent.DISABLE;
    if (enable == this.enabled || !this.dispatchEvent(type)) return;
    this.enabled = enable;
    if (this.isInDocument()) this.listenToUser(enable);
    this.pager?.stop();
    if (this.getElement()) this.showEnabled();
  }

  /** Shows or hides the slider. The thumbs can be placed only while it shows. */
  setVisible(visible: boolean): void {
    style.setElementShown(this.getElement(), visible);
    if (visible) this.placeThumbs();
  }

  /** The thumb at the value. */
  getValueThumb(): HTMLDivElement | null {
    return this.valueThumb;
  }

  /** The thumb at the end of the extent. */
  getExtentThumb(): HTMLDivElement | null {
    return this.extentThumb;
  }

  /** The value in words, or null if the constructor was given no function for that. */
  getTextValue(): string | null {
    const value = this.getValue();
    return this.describeValue ? this.describeValue(value) : null;
  }

  /** The value that a thumb would have with its middle under the pointer, unrounded and unbounded. */
  getValueFromMousePosition(event: GoogEvent | null): number {
    const thumb = this.valueThumb!;
    const pointer = this.track.pointerOffset(event as BrowserEvent);
    return this.valueForOffset(pointer - this.track.lengthOf(thumb) / 2, thumb);
  }

  /** Where in the track a thumb's corner is at a value. */
  getThumbCoordinateForValue(value: number): Coordinate {
    const thumb = this.valueThumb;
    if (!thumb) return new Coordinate();
    const min = this.getMinimum();
    const max = this.getMaximum();
    const offset = this.track.offsetAt(value == min ? 0 : (value - min) / (max - min), thumb);
    return this.track.isVertical()
      ? new Coordinate(this.movesToPoint ? 0 : this.track.insetOf(thumb), offset)
      : new Coordinate(offset, this.movesToPoint ? 0 : thumb.offsetTop);
  }

  /** The class of the root element. */
  protected getCssClass(orientation: Orientation): string {
    return abstractMethod();
  }

  /** Finds or adds the thumbs, and assigns `valueThumb` and `extentThumb`. */
  protected createThumbs(): void {
    return abstractMethod();
  }

  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    classlist.add(element, this.getCssClass(this.track.orientation));
    this.createThumbs();
    this.setAriaRoles();
    if (!this.enabled) this.showEnabled();
  }

  /** Shows the new numbers, and sends `change`. */
  protected handleRangeModelChange(event: GoogEvent | null): void {
    this.placeThumbs();
    this.updateAriaStates();
    this.dispatchEvent(ComponentEvent.CHANGE);
  }

  /** Gives the root its role and states. */
  protected setAriaRoles(): void {
    aria.setRole(this.getElement()!, Role.SLIDER);
    this.updateAriaStates();
  }

  /** Writes the bounds and the value as ARIA attributes. */
  protected updateAriaStates(): void {
    const element = this.getElement();
    if (!element) return;
    aria.setState(element, AriaState.VALUEMIN, this.getMinimum());
    aria.setState(element, AriaState.VALUEMAX, this.getMaximum());
    aria.setState(element, AriaState.VALUENOW, this.getValue());
    aria.setState(element, AriaState.VALUETEXT, this.getTextValue() || '');
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.glide?.dispose();
    this.rangeModel.dispose();
    this.rangeModel = this.valueThumb = this.extentThumb = this.rangeHighlight = undefined!;
  }

  private valueAt(thumb: Element | null): number {
    const model = this.rangeModel;
    return model.getValue() + (thumb == this.valueThumb ? 0 : model.getExtent());
  }

  private thumbNearest(value: number): HTMLElement {
    const middle = this.getValue() + this.getExtent() / 2;
    return (value <= middle ? this.valueThumb : this.extentThumb)!;
  }

  private moveThumb(thumb: Element | null, to: number): void {
    to = this.rangeModel.roundToStepWithMin(to);
    const start = thumb == this.valueThumb ? to : this.valueAt(this.valueThumb);
    const end = thumb == this.extentThumb ? to : this.valueAt(this.extentThumb);
    const extent = this.distance(start, end);
    if (this.fits(start, extent)) this.setValueAndExtent(start, extent);
  }

  /** In binary, 0.1 + 0.2 is above 0.3. So what is this close to a number counts as that. */
  private tolerance(): number {
    return (this.rangeModel.getStep() || 1) * 1e-9;
  }

  private distance(start: number, end: number): number {
    const steps = this.rangeModel.roundToStep(end - start);
    return Math.abs(end - start - steps) < this.tolerance() ? steps : end - start;
  }

  private fits(value: number, extent: number): boolean {
    const slack = extent > 0 ? this.tolerance() : 0;
    return (
      value >= this.getMinimum() &&
      value + extent <= this.getMaximum() + slack &&
      extent >= this.minExtent - slack
    );
  }

  private offsetFor(thumb: Element | null): number {
    const corner = this.getThumbCoordinateForValue(this.valueAt(thumb));
    return this.track.isVertical() ? corner.y : corner.x;
  }

  private valueForOffset(offset: number, thumb: HTMLElement): number {
    const min = this.getMinimum();
    return min + this.track.shareAt(offset, thumb, this.getMaximum() - min);
  }

  private highlightSpan(): number[] {
    const thumb = this.valueThumb!;
    return this.track.spanBetween(this.offsetFor(thumb), this.offsetFor(this.extentThumb), thumb);
  }

  private placeThumbs(): void {
    if (!this.valueThumb) return;
    const isVertical = this.track.isVertical();
    const element = this.getElement()!;
    if (isVertical || aria.hasState(element, AriaState.ORIENTATION))
      aria.setState(element, AriaState.ORIENTATION, this.track.orientation);
    if (this.glide) return;
    const side = isVertical ? 'top' : this.track.startSide();
    // Everything is measured before anything moves, so that the page is laid out once.
    const start = this.offsetFor(this.valueThumb);
    const end = this.offsetFor(this.extentThumb);
    const highlight = this.rangeHighlight;
    if (highlight) {
      const span = this.highlightSpan();
      highlight.style[side] = span[0] + 'px';
      highlight.style[isVertical ? 'height' : 'width'] = span[1] + 'px';
    }
    this.valueThumb.style[side] = start + 'px';
    this.extentThumb!.style[side] = end + 'px';
  }

  private showEnabled(): void {
    const element = this.getElement()!;
    classlist.enable(element, getCssName('goog-slider-disabled'), !this.enabled);
    aria.setState(element, AriaState.DISABLED, !this.enabled);
  }

  private listenToUser(isOn: boolean): void {
    const handler = this.getHandler();
    this.draggers.forEach((dragger) => {
      const set = setListening(handler, dragger, isOn);
      set(DragEventType.BEFOREDRAG, this.followDrag);
      set([DragEventType.START, DragEventType.END], this.announceDrag);
    });
    setListening(handler, this.keys!, isOn)(KeyEventType.KEY, this.onKey);
    setListening(
      handler,
      this.getElement(),
      isOn,
    )([DomEvent.CLICK, DomEvent.MOUSEDOWN], this.onPress);
    if (this.isHandleMouseWheel()) this.listenToWheel(isOn);
  }

  private listenToWheel(isOn: boolean): void {
    this.wheel ||= new MouseWheelHandler(this.getElement());
    setListening(this.getHandler(), this.wheel, isOn)(WheelEventType.MOUSEWHEEL, this.onWheel);
  }

  private followDrag(event: DragEvent): void {
    const thumb = event.dragger.target as HTMLElement;
    const wanted = this.valueForOffset(this.track.isVertical() ? event.top : event.left, thumb);
    // One thumb stops at the other. A lone thumb has both draggers, one for each direction.
    this.moveThumb(
      thumb,
      event.dragger == this.draggers[0]
        ? clamp(wanted, this.getMinimum(), this.getValue() + this.getExtent())
        : clamp(wanted, this.getValue(), this.getMaximum()),
    );
  }

  private announceDrag(event: DragEvent): void {
    const thumb = event.dragger.handle!;
    const isStart = event.type == DragEventType.START;
    classlist.enable(this.getElement()!, getCssName('goog-slider-dragging'), isStart);
    classlist.enable(thumb, getCssName('goog-slider-thumb-dragging'), isStart);
    const isValue = event.dragger == this.draggers[0];
    this.dispatchEvent(isStart ? EventType.DRAG_START : EventType.DRAG_END);
    if (isStart)
      this.dispatchEvent(isValue ? EventType.DRAG_VALUE_START : EventType.DRAG_EXTENT_START);
    else this.dispatchEvent(isValue ? EventType.DRAG_VALUE_END : EventType.DRAG_EXTENT_END);
  }

  private onKey(event: BrowserEvent): void {
    const key = event.keyCode;
    if (!(key >= KeyCodes.PAGE_UP && key <= KeyCodes.DOWN)) return;
    if (key == KeyCodes.HOME) this.animatedSetValue(this.getMinimum());
    else if (key == KeyCodes.END) this.animatedSetValue(this.getMaximum());
    else {
      const isBlock = event.shiftKey || key <= KeyCodes.PAGE_DOWN;
      const amount = isBlock ? this.getBlockIncrement() : this.getUnitIncrement();
      const isUp =
        key == KeyCodes.LEFT || key == KeyCodes.RIGHT
          ? (key == KeyCodes.RIGHT) == (this.track.startSide() == 'left')
          : key == KeyCodes.UP || key == KeyCodes.PAGE_UP;
      this.moveThumbs(isUp ? amount : -amount);
    }
    event.preventDefault();
  }

  private onWheel(event: MouseWheelEvent): void {
    this.moveThumbs((event.detail > 0 ? -1 : 1) * this.getUnitIncrement());
    event.preventDefault();
  }

  /** Assistive technology clicks without pressing, so a click counts unless it ends a press. */
  private onPress(event: BrowserEvent): void {
    if (this.takesFocus) (this.getElement() as HTMLElement).focus();
    const target = event.target as Node;
    const isHeld = event.type != DomEvent.CLICK;
    // A drag that is let go beside its thumb ends in a click on the track.
    const endsDrag = !isHeld && this.holdsThumb;
    const isOnThumb =
      dom.contains(this.valueThumb, target) || dom.contains(this.extentThumb, target);
    this.holdsThumb = isHeld && isOnThumb;
    if (isOnThumb || endsDrag) return;
    if (isHeld) this.pressedAt = Date.now();
    else if (Date.now() < this.pressedAt + CLICK_MS) return;
    const value = this.getValueFromMousePosition(event);
    if (this.movesToPoint) return this.animatedSetValue(value);
    const thumb = this.thumbNearest(value);
    const pager = (this.pager ||= new Pager());
    this.getHandler().listen(pager.timer, Timer.TICK, this.onTick);
    pager.start(event, isHeld ? this.getElement() : null, this.track, thumb, (way) =>
      this.moveThumb(thumb, this.valueAt(thumb) + way * this.getBlockIncrement()),
    );
  }

  private onTick(): void {
    this.pager!.page();
  }
}
