/** @fileoverview Effects on place and size. Their points are in pixels. */

import {getOffsetStart, setScrollOffset} from '../style/bidi.js';
import {ofLength, PredefinedEffect, styleOf} from './_effect.js';

const px = (length: number): string => Math.round(length) + 'px';

function countsFromRight(effect: PredefinedEffect): boolean {
  return effect.isRightPositioningForRtlEnabled() && effect.isRightToLeft();
}

/** Moves a positioned element from one `[left, top]` to another. */
export class Slide extends PredefinedEffect {
  constructor(
    element: Element | null,
    start: number[] | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, ofLength(2, start), ofLength(2, end), duration, ease);
  }

  /** Sets `left` or `right`, and `top`. */
  protected override updateStyle(): void {
    const style = styleOf(this);
    if (countsFromRight(this)) style.right = px(this.coords[0]);
    else style.left = px(this.coords[0]);
    style.top = px(this.coords[1]);
  }
}

/** A `Slide` from wherever the element is when it begins. */
export class SlideFrom extends Slide {
  constructor(
    element: Element | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(
      element,
      [(element as HTMLElement).offsetLeft, (element as HTMLElement).offsetTop],
      end,
      duration,
      ease,
    );
  }

  /** Measures the start. */
  protected override onBegin(): void {
    const element = this.element as HTMLElement;
    const x = this.isRightPositioningForRtlEnabled() ? getOffsetStart(element) : element.offsetLeft;
    this.startPoint = [x, element.offsetTop];
    super.onBegin();
  }
}

/** Slides an absolutely positioned element out from under an edge. `[width, height]` is what shows. */
export class Swipe extends PredefinedEffect {
  private readonly whole: number[];

  constructor(
    element: Element | null,
    start: number[] | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, ofLength(2, start), ofLength(2, end), duration, ease);
    this.whole = start!.map((length, i) => Math.max(length, end![i]));
  }

  /** Clips what is hidden, and pulls the rest back by as much. */
  protected override updateStyle(): void {
    const style = styleOf(this);
    const coords = this.coords;
    const whole = this.whole;
    const hiddenX = whole[0] - Math.round(coords[0]);
    const hiddenY = whole[1] - Math.round(coords[1]);
    style.clip = `rect(${hiddenY}px ${whole[0]}px ${whole[1]}px ${hiddenX}px)`;
    style.width = px(coords[0]);
    if (countsFromRight(this)) style.marginRight = -hiddenX + 'px';
    else style.marginLeft = -hiddenX + 'px';
    style.marginTop = -hiddenY + 'px';
  }
}

/** Scrolls an element from one `[left, top]` to another. */
export class Scroll extends PredefinedEffect {
  constructor(
    element: Element | null,
    start: number[] | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, ofLength(2, start), ofLength(2, end), duration, ease);
  }

  /** Sets the scroll position. */
  protected override updateStyle(): void {
    const element = this.element!;
    const x = Math.round(this.coords[0]);
    if (this.isRightPositioningForRtlEnabled()) setScrollOffset(element, x);
    else element.scrollLeft = x;
    element.scrollTop = Math.round(this.coords[1]);
  }
}

/** Takes an element from one `[width, height]` to another. */
export class Resize extends PredefinedEffect {
  constructor(
    element: Element | null,
    start: number[] | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, ofLength(2, start), ofLength(2, end), duration, ease);
  }

  /** Sets `width` and `height`. */
  protected override updateStyle(): void {
    styleOf(this).width = px(this.coords[0]);
    styleOf(this).height = px(this.coords[1]);
  }
}

/** Takes an element from one width to another. */
export class ResizeWidth extends PredefinedEffect {
  constructor(
    element: Element | null,
    start: number,
    end: number,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, [start], [end], duration, ease);
  }

  /** Sets `width`. */
  protected override updateStyle(): void {
    styleOf(this).width = px(this.coords[0]);
  }
}

/** Takes an element from one height to another. */
export class ResizeHeight extends PredefinedEffect {
  constructor(
    element: Element | null,
    start: number,
    end: number,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, [start], [end], duration, ease);
  }

  /** Sets `height`. */
  protected override updateStyle(): void {
    styleOf(this).height = px(this.coords[0]);
  }
}
