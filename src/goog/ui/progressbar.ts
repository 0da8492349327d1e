/**
 * @fileoverview A bar that shows how much of something is done.
 * @provide goog.ui.ProgressBar = ProgressBar
 * @provide goog.ui.ProgressBar.Orientation
 */

import {getCssName} from '../../base/base.js';
import * as aria from '../a11y/aria/aria.js';
import {State as AriaState} from '../a11y/aria/attributes.js';
import {Role} from '../a11y/aria/roles.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {listen} from '../events/events.js';
import {Component, EventType} from './component.js';
import {RangeModel} from './rangemodel.js';

/** Which way the bar grows. A vertical one starts at the bottom. */
export enum Orientation {
  VERTICAL = 'vertical',
  HORIZONTAL = 'horizontal',
}

const THUMB_CLASS: string = getCssName('progress-bar-thumb');

function classOf(orientation: Orientation): string {
  return orientation == Orientation.VERTICAL
    ? getCssName('progress-bar-vertical')
    : getCssName('progress-bar-horizontal');
}

/** Fills in step with a value, and sends `change`. Give its element a name, such as an `aria-label`. */
export class ProgressBar extends Component {
  /** The part that is filled. */
  thumbElement_!: HTMLDivElement | null;

  private readonly range: RangeModel = new RangeModel();
  private axis: Orientation = Orientation.HORIZONTAL;

  constructor(domHelper?: DomHelper | null) {
    super(domHelper);
    listen(this.range, EventType.CHANGE, () => {
      this.draw();
      this.dispatchEvent(EventType.CHANGE);
    });
  }

  override createDom(): void {
    const thumb = (this.thumbElement_ = this.newThumb());
    this.setElementInternal(this.getDomHelper().createDom('DIV', classOf(this.axis), thumb));
    this.describe();
  }

  override enterDocument(): void {
    super.enterDocument();
    this.draw();
    const element = this.getElement()!;
    aria.setRole(element, Role.PROGRESSBAR);
    aria.setState(element, AriaState.LIVE, 'polite');
  }

  /** At first 0. */
  getValue(): number {
    return this.range.getValue();
  }

  /** Sets the value, or the nearest one in range. */
  setValue(value: number): void {
    this.range.setValue(value);
    this.describe();
  }

  /** The value of an empty bar. At first 0. */
  getMinimum(): number {
    return this.range.getMinimum();
  }

  /** See `getMinimum`. */
  setMinimum(minimum: number): void {
    this.range.setMinimum(minimum);
    this.describe();
  }

  /** The value of a full bar. At first 100. */
  getMaximum(): number {
    return this.range.getMaximum();
  }

  /** See `getMaximum`. */
  setMaximum(maximum: number): void {
    this.range.setMaximum(maximum);
    this.describe();
  }

  /** What values are rounded to, from the minimum. At first 1. */
  getStep(): number | null {
    return this.range.getStep();
  }

  /** Sets the step. With null, values are not rounded. */
  setStep(step: number | null): void {
    this.range.setStep(step);
  }

  /** At first horizontal. */
  getOrientation(): Orientation {
    return this.axis;
  }

  /** Turns the bar. */
  setOrientation(orientation: Orientation): void {
    const old = this.axis;
    if (orientation == old) return;
    this.axis = orientation;
    const element = this.getElement();
    if (!element) return;
    classlist.swap(element, classOf(old), classOf(orientation));
    const {style} = this.thumbElement_!;
    style.left = style.top = '0';
    style.width = style.height = '100%';
    this.draw();
  }

  protected override decorateInternal(element: Element): void {
    super.decorateInternal(element);
    classlist.add(element, classOf(this.axis));
    const given = dom.getElementsByTagNameAndClass(null, THUMB_CLASS, this.getElement())[0];
    this.thumbElement_ = (given as HTMLDivElement) || element.appendChild(this.newThumb());
  }

  protected override disposeInternal(): void {
    super.disposeInternal();
    this.thumbElement_ = null;
    this.range.dispose();
  }

  private newThumb(): HTMLDivElement {
    return this.getDomHelper().createDom('DIV', THUMB_CLASS) as HTMLDivElement;
  }

  private draw(): void {
    if (!this.thumbElement_) return;
    const {style} = this.thumbElement_;
    const min = this.getMinimum();
    const percent = Math.round(((this.getValue() - min) / (this.getMaximum() - min)) * 100);
    if (this.axis == Orientation.VERTICAL) {
      style.top = 100 - percent + '%';
      style.height = percent + '%';
    } else style.width = percent + '%';
    this.describe();
  }

  private describe(): void {
    const element = this.getElement();
    if (!element) return;
    aria.setState(element, AriaState.VALUENOW, this.getValue());
    aria.setState(element, AriaState.VALUEMIN, this.getMinimum());
    aria.setState(element, AriaState.VALUEMAX, this.getMaximum());
  }
}
