/**
 * @fileoverview A flip book in a background image.
 * @provide goog.fx.CssSpriteAnimation = CssSpriteAnimation
 */

import type {Box} from '../math/box.js';
import type {Size} from '../math/size.js';
import {Animation} from './animation.js';

/** Steps an element's background through a row or a column of equal pictures, over and over. */
export class CssSpriteAnimation extends Animation {
  private readonly style: CSSStyleDeclaration;
  private readonly cell: Size;
  private readonly loops: boolean;

  /**
   * @param cell The size of one picture.
   * @param path The offsets in the image go from the top left of this to its bottom right.
   */
  constructor(
    element: Element | null,
    cell: Size | null,
    path: Box | null,
    duration: number,
    ease?: (time: number) => number,
    playOnce?: boolean,
  ) {
    super([path!.left, path!.top], [path!.right, path!.bottom], duration, ease);
    this.style = (element as HTMLElement).style;
    this.cell = cell!;
    this.loops = !playOnce;
  }

  /** Leaves the background's position to the style sheets again. */
  clearSpritePosition(): void {
    this.style.backgroundPosition = '';
  }

  /** Shows the picture that the point is in. */
  protected override onAnimate(): void {
    const snap = (offset: number, step: number): string => -Math.floor(offset / step) * step + 'px';
    const {width, height} = this.cell;
    this.style.backgroundPosition = `${snap(this.coords[0], width)} ${snap(this.coords[1], height)}`;
    super.onAnimate();
  }

  /** Starts again, unless it plays once. */
  protected override onFinish(): void {
    if (this.loops) this.play(true);
    super.onFinish();
  }
}
