/**
 * @fileoverview Chooses between the names of an event.
 * @provide goog.events.eventTypeHelpers
 */

import {WEBKIT} from '../useragent/useragent.js';
import {POINTER_EVENTS} from './browserfeature.js';

/** Turns `AnimationEnd` into `webkitAnimationEnd` in WebKit and Blink, and `animationend` elsewhere. */
export function getVendorPrefixedName(name: string): string {
  return WEBKIT ? `webkit${name}` : name.toLowerCase();
}

/** Gives `pointerName` where there are pointer events, or else `fallbackName`. */
export function getPointerFallbackEventName(
  pointerName: string,
  unusedName: string,
  fallbackName: string,
): string {
  return POINTER_EVENTS ? pointerName : fallbackName;
}
