/** @fileoverview The base class of the animations that change an element. */

import {isRightToLeft} from '../style/style.js';
import {Animation} from './animation.js';

/** An animation that calls `updateStyle` whenever its point has moved. */
export class PredefinedEffect extends Animation {
  /** What it changes. */
  element: Element | null;
  private rightToLeft?: boolean;

  constructor(
    element: Element | null,
    start: number[] | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(start, end, duration, ease);
    this.element = element;
  }

  /** Tells whether the element's text runs from right to left. It is measured once. */
  isRightToLeft(): boolean {
    return (this.rightToLeft ??= isRightToLeft(this.element));
  }

  /** Applies `coords` to the element. This one does nothing. */
  protected updateStyle(): void {}

  /** Draws the start, and sends `BEGIN`. */
  protected override onBegin(): void {
    this.updateStyle();
    super.onBegin();
  }

  /** Draws a frame, and sends `ANIMATE`. */
  protected override onAnimate(): void {
    this.updateStyle();
    super.onAnimate();
  }

  /** Draws where it stopped, and sends `END`. */
  protected override onEnd(): void {
    this.updateStyle();
    super.onEnd();
  }
}

/** `point`, after a check that it has this many dimensions. */
export function ofLength(dimensions: number, point: number[] | null): number[] {
  if (point!.length != dimensions) throw new Error(`Start and end points must be ${dimensions}D`);
  return point!;
}

/** The inline style of the effect's element. */
export function styleOf(effect: PredefinedEffect): CSSStyleDeclaration {
  return (effect.element as HTMLElement).style;
}
