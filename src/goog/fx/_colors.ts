/** @fileoverview Effects on colour. Their points are `[red, green, blue]`, each from 0 to 255. */

import {hexToRgb, parse} from '../color/color.js';
import type {EventHandler} from '../events/eventhandler.js';
import {listen} from '../events/events.js';
import {getBackgroundColor} from '../style/style.js';
import {ofLength, PredefinedEffect, styleOf} from './_effect.js';
import {EventType} from './transition.js';

const toCss = (color: number[]): string => `rgb(${color.map(Math.round).join()})`;

/** Changes the colour of an element's text. */
export class ColorTransform extends PredefinedEffect {
  constructor(
    element: Element | null,
    start: number[] | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, ofLength(3, start), ofLength(3, end), duration, ease);
  }

  /** Sets `color`. */
  protected override updateStyle(): void {
    styleOf(this).color = toCss(this.coords);
  }
}

/** Changes the colour of an element's background. */
export class BgColorTransform extends PredefinedEffect {
  constructor(
    element: Element | null,
    start: number[] | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super(element, ofLength(3, start), ofLength(3, end), duration, ease);
  }

  /** Sets `background-color`. */
  setColor(): void {
    styleOf(this).backgroundColor = toCss(this.coords);
  }

  /** Calls `setColor`. */
  protected override updateStyle(): void {
    this.setColor();
  }
}

/**
 * Flashes an element: its background goes from `start` to the colour that it has, or to white if it
 * has none. The listener that then puts its inline style back is added through `handler`, if given.
 */
export function bgColorFadeIn(
  element: Element | null,
  start: number[] | null,
  duration: number,
  handler?: EventHandler | null,
): void {
  const {style} = element as HTMLElement;
  const inline = style.backgroundColor;
  const own = getBackgroundColor(element);
  const isClear = !own || own == 'transparent' || own == 'rgba(0, 0, 0, 0)';
  const effect = new BgColorTransform(
    element,
    start,
    isClear ? [255, 255, 255] : hexToRgb(parse(own).hex),
    duration,
  );
  const restore = (): void => {
    style.backgroundColor = inline;
  };
  if (handler) handler.listen(effect, EventType.END, restore);
  else listen(effect, EventType.END, restore);
  effect.play();
}
