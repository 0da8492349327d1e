/**
 * @fileoverview The numbers behind sliders and progress bars.
 * @provide goog.ui.RangeModel = RangeModel
 */

import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType} from './component.js';

/** Past this many, a number such as a third has no exact decimals to round to. */
const MAX_DECIMALS = 15;

function decimalsOf(number: number): number {
  let count = 0;
  while (count < MAX_DECIMALS && +(+number).toFixed(count) != number) count++;
  return count;
}

/** The nearest whole number of steps from `origin`, without the error of binary fractions. */
function snap(value: number, step: number | null, origin: number): number {
  if (step == null) return value;
  const snapped = origin + Math.round((value - origin) / step) * step;
  const decimals = Math.max(decimalsOf(step), decimalsOf(origin));
  return decimals && decimals < MAX_DECIMALS ? +snapped.toFixed(decimals) : snapped;
}

/**
 * Keeps `minimum <= value <= value + extent <= maximum`, each a whole number of steps from the
 * minimum. A setter sends one `change`, however many of them it moves.
 */
export class RangeModel extends GoogEventTarget {
  private low: number = 0;
  private high: number = 100;
  private current: number = 0;
  private span: number = 0;
  private stepSize: number | null = 1;
  private isMuted: boolean = false;
  private isAdjusting: boolean = false;

  constructor() {
    super();
  }

  /** Holds back the events, or lets them be sent again. */
  setMute(mute: boolean): void {
    this.isMuted = mute;
  }

  /** At first 0. */
  getValue(): number {
    return this.roundToStepWithMin(this.current);
  }

  /** Sets the value, or the nearest one that leaves room for the extent. */
  setValue(value: number): void {
    value = this.roundToStepWithMin(value);
    if (value == this.current) return;
    this.current =
      value + this.span > this.high ? this.high - this.span : Math.max(value, this.low);
    this.announce();
  }

  /** How far the range reaches above the value. At first 0. */
  getExtent(): number {
    return this.roundToStep(this.span);
  }

  /** Sets the extent, or the nearest one that fits. */
  setExtent(extent: number): void {
    extent = this.roundToStep(extent);
    if (extent == this.span) return;
    this.span = extent < 0 ? 0 : Math.min(extent, this.high - this.current);
    this.announce();
  }

  /** At first 0. */
  getMinimum(): number {
    return this.roundToStepWithMin(this.low);
  }

  /** Sets the minimum. The extent, the value and the maximum give way. */
  setMinimum(minimum: number): void {
    if (minimum == this.low) return;
    this.asOneChange(() => {
      this.low = minimum;
      this.shrinkExtentToFit();
      if (this.current < minimum) this.setValue(minimum);
      if (this.high < minimum) this.collapse(() => this.setMaximum(minimum), minimum);
    });
  }

  /** At first 100. */
  getMaximum(): number {
    return this.roundToStepWithMin(this.high);
  }

  /** Sets the maximum. The value, the extent and the minimum give way. */
  setMaximum(maximum: number): void {
    const high = this.roundToStepWithMin(maximum);
    if (high == this.high) return;
    this.asOneChange(() => {
      this.high = high;
      if (this.current + this.span > high) this.setValue(high - this.span);
      if (this.low > high) this.collapse(() => this.setMinimum(high), high);
      this.shrinkExtentToFit();
    });
  }

  /** At first 1. Null means that nothing is rounded. */
  getStep(): number | null {
    return this.stepSize;
  }

  /** Sets the step, and rounds the other numbers to it. */
  setStep(step: number | null): void {
    if (step == this.stepSize) return;
    this.stepSize = step;
    this.asOneChange(() => {
      this.setMaximum(this.getMaximum());
      this.setExtent(this.getExtent());
      this.setValue(this.getValue());
    });
  }

  /** Rounds a position to whole steps from the minimum. */
  roundToStepWithMin(value: number): number {
    return snap(value, this.stepSize, this.low);
  }

  /** Rounds a distance to whole steps. */
  roundToStep(value: number): number {
    return snap(value, this.stepSize, 0);
  }

  private shrinkExtentToFit(): void {
    this.span = Math.min(this.span, this.high - this.low);
  }

  /** Leaves `point` as the only value, when one bound has passed the other. */
  private collapse(moveOtherBound: () => void, point: number): void {
    this.span = 0;
    moveOtherBound();
    this.setValue(point);
  }

  private asOneChange(change: () => void): void {
    const isNested = this.isAdjusting;
    this.isAdjusting = true;
    change();
    this.isAdjusting = isNested;
    this.announce();
  }

  private announce(): void {
    if (!this.isMuted && !this.isAdjusting) this.dispatchEvent(EventType.CHANGE);
  }
}
