/** @fileoverview The measurements of a slider, alike for each way that it can run. */

import type {BrowserEvent} from '../events/browserevent.js';
import {getOffsetStart} from '../style/bidi.js';
import {getRelativePosition} from '../style/style.js';
import {Orientation} from './_slider-parts.js';
import type {Component} from './component.js';

/** Measures along a slider's element. An offset is in pixels from its top, or from its start side. */
export class Track {
  orientation: Orientation = Orientation.HORIZONTAL;
  /** Whether the start side is the right, where text runs from there. */
  flipsForRtl: boolean = false;
  private readonly slider: Component;

  constructor(slider: Component) {
    this.slider = slider;
  }

  isVertical(): boolean {
    return this.orientation == Orientation.VERTICAL;
  }

  startSide(): 'left' | 'right' {
    return this.flipsForRtl && this.slider.isRightToLeft() ? 'right' : 'left';
  }

  /** How far a part is from the start side, whichever way the track runs. */
  insetOf(part: HTMLElement): number {
    return this.flipsForRtl ? getOffsetStart(part) : part.offsetLeft;
  }

  /** The point that a part would be at, if it were moved along the track to an offset. */
  pointOf(part: HTMLElement, offset: number): number[] {
    return this.isVertical() ? [this.insetOf(part), offset] : [offset, part.offsetTop];
  }

  lengthOf(thumb: HTMLElement): number {
    return this.isVertical() ? thumb.offsetHeight : thumb.offsetWidth;
  }

  /** The offset of a thumb that has gone a share of the way from the minimum to the maximum. */
  offsetAt(share: number, thumb: HTMLElement): number {
    const room = this.roomFor(thumb);
    const gone = Math.round(share * room);
    return this.isVertical() ? room - gone : gone;
  }

  /** Undoes `offsetAt`, and multiplies the share by `whole`. */
  shareAt(offset: number, thumb: HTMLElement, whole: number): number {
    const room = this.roomFor(thumb);
    return (whole * (this.isVertical() ? room - offset : offset)) / room;
  }

  pointerOffset(event: BrowserEvent): number {
    const element = this.slider.getElement()!;
    const {x, y} = getRelativePosition(event, element);
    if (this.isVertical()) return y;
    return this.startSide() == 'left' ? x : element.clientWidth - x;
  }

  /** 1 if an offset is past a thumb towards the maximum, -1 if towards the minimum, and 0 if on it. */
  wayTo(offset: number, thumb: HTMLElement): number {
    const past = offset - (this.isVertical() ? thumb.offsetTop : this.insetOf(thumb));
    const way = past < 0 ? -1 : +(past > this.lengthOf(thumb));
    return this.isVertical() ? -way : way;
  }

  /** The offset and the length of a highlight from the middle of one thumb to the middle of the other. */
  spanBetween(valueOffset: number, extentOffset: number, thumb: HTMLElement): number[] {
    const length = this.lengthOf(thumb);
    const half = Math.ceil(length / 2);
    // It is negative on a track that is shorter than its thumbs.
    const gap = this.isVertical() ? valueOffset - extentOffset : extentOffset - valueOffset;
    return [
      (this.isVertical() ? extentOffset : valueOffset) + half,
      Math.max(0, gap + length - 2 * half),
    ];
  }

  private roomFor(thumb: HTMLElement): number {
    const element = this.slider.getElement()!;
    return (this.isVertical() ? element.clientHeight : element.clientWidth) - this.lengthOf(thumb);
  }
}
