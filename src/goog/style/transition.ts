/**
 * @fileoverview An element's CSS transitions.
 * @provide goog.style.transition
 * @provide goog.style.transition.Css3Property
 */

import {assert, assertObject} from '../asserts/asserts.js';
import {setStyle} from './style.js';

/** One transition, as CSS or in parts. Times are in seconds. */
export type Css3Property =
  string | {property: string; duration: number; timing: string; delay: number};

function toCss(transition: Css3Property): string {
  if (typeof transition === 'string') return transition;
  assertObject(transition, 'Expected css3 property to be an object.');
  const {property, duration, timing, delay} = transition;
  const css = `${property} ${duration}s ${timing} ${delay}s`;
  const isWhole = property && timing && typeof duration === 'number' && typeof delay === 'number';
  assert(isWhole, 'Unexpected css3 property value: %s', css);
  return css;
}

/** Replaces the element's transitions with one or more. */
export function set(
  element: Element | null,
  transitions: Css3Property | Css3Property[] | null,
): void {
  const list: any[] = Array.isArray(transitions) ? transitions : [transitions];
  assert(list.length, 'At least one Css3Property should be specified.');
  setStyle(element, 'transition', list.map(toCss).join());
}

/** Removes the inline transitions. */
export function removeAll(element: Element | null): void {
  setStyle(element, 'transition', '');
}

/** Always true. */
export function isSupported(): boolean {
  return true;
}
