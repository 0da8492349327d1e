/**
 * @fileoverview `requestAnimationFrame` for places that lack it, such as Node.
 * @provide goog.dom.animationFrame.polyfill
 */

import {define, global} from '../../../base/base.js';

/** @define Whether `install` does anything. */
export const ENABLED: boolean = define('goog.dom.animationFrame.polyfill.ENABLED', true);

const FRAME_MS = 16;

/** Defines `requestAnimationFrame` and `cancelAnimationFrame` with timers, unless the first exists. */
export function install(): void {
  if (!ENABLED || global['requestAnimationFrame']) return;
  let frameTime = 0;
  global['requestAnimationFrame'] = (callback: (time: number) => void) => {
    const now = Date.now();
    const due = (frameTime = Math.max(now, frameTime + FRAME_MS));
    return global['setTimeout'](() => callback(due), due - now);
  };
  global['cancelAnimationFrame'] = (id: number) => global['clearTimeout'](id);
}
