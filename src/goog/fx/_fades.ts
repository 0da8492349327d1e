/** @fileoverview Effects on opacity. */

import {setOpacity} from '../style/style.js';
import {ofLength, PredefinedEffect, styleOf} from './_effect.js';

/** A step of opacity that no screen could show is not worth a repaint. */
const FINEST_STEP = 1 / 1024;

const NOT_DRAWN = -1;

function toPoint(opacity: number[] | number | null): number[] {
  return typeof opacity === 'number' ? [opacity] : ofLength(1, opacity);
}

/** Takes an element from one opacity to another. */
export class Fade extends PredefinedEffect {
  private drawn = NOT_DRAWN;

  constructor(
    element: Element | null,
    start: number[] | number | null,
    end: number[] | number | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, toPoint(start), toPoint(end), duration, ease);
  }

  /** Leaves the element's `display` to the style sheets. */
  show(): void {
    styleOf(this).display = '';
  }

  /** Sets the element's `display` to `none`. */
  hide(): void {
    styleOf(this).display = 'none';
  }

  /** Sets the opacity, if that would show. */
  protected override updateStyle(): void {
    const opacity = this.coords[0];
    if (Math.abs(opacity - this.drawn) < FINEST_STEP) return;
    setOpacity(this.element, opacity);
    this.drawn = opacity;
  }

  /** Draws the start exactly. */
  protected override onBegin(): void {
    this.drawn = NOT_DRAWN;
    super.onBegin();
  }

  /** Draws the end exactly. */
  protected override onEnd(): void {
    this.drawn = NOT_DRAWN;
    super.onEnd();
  }
}

/** From transparent to opaque. */
export class FadeIn extends Fade {
  constructor(element: Element | null, duration: number, ease?: ((time: number) => number) | null) {
    super(element, 0, 1, duration, ease);
  }
}

/** From opaque to transparent. */
export class FadeOut extends Fade {
  constructor(element: Element | null, duration: number, ease?: ((time: number) => number) | null) {
    super(element, 1, 0, duration, ease);
  }
}

/** Displays an element, and fades it in. */
export class FadeInAndShow extends Fade {
  constructor(element: Element | null, duration: number, ease?: ((time: number) => number) | null) {
    super(element, 0, 1, duration, ease);
  }

  /** Shows the element. */
  protected override onBegin(): void {
    this.show();
    super.onBegin();
  }
}

/** Fades an element out, and then stops displaying it. */
export class FadeOutAndHide extends Fade {
  constructor(element: Element | null, duration: number, ease?: ((time: number) => number) | null) {
    super(element, 1, 0, duration, ease);
  }

  /** Shows the element. */
  protected override onBegin(): void {
    this.show();
    super.onBegin();
  }

  /** Hides the element. */
  protected override onEnd(): void {
    this.hide();
    super.onEnd();
  }
}
