/**
 * @fileoverview Ready-made CSS transitions. Each is returned unplayed.
 * @provide goog.fx.css3
 */

import {Transition} from './transition.js';

/** A change of opacity, along a CSS timing function. */
export function fade(
  element: Element | null,
  seconds: number,
  timing: string,
  from: number,
  to: number,
): Transition {
  const property = {property: 'opacity', duration: seconds, timing, delay: 0};
  return new Transition(element, seconds, {'opacity': from}, {'opacity': to}, property);
}

/** From transparent to opaque. */
export function fadeIn(element: Element | null, seconds: number): Transition {
  return fade(element, seconds, 'ease-out', 0, 1);
}

/** From opaque to transparent. */
export function fadeOut(element: Element | null, seconds: number): Transition {
  return fade(element, seconds, 'ease-in', 1, 0);
}
