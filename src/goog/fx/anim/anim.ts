/**
 * @fileoverview The one clock that drives all animations.
 * @provide goog.fx.anim
 * @provide goog.fx.anim.Animated
 */

import {getUid, now} from '../../../base/base.js';
import {AnimationDelay} from '../../async/animationdelay.js';
import {Delay} from '../../async/delay.js';

/**
 * What the clock drives.
 * @closure interface
 */
export interface Animated {
  /** Draws the frame for this time, in milliseconds since 1970. */
  onAnimationFrame(time: number): void;
}

/** The milliseconds between frames, where no animation window is set. */
export const TIMEOUT: number = 20;

/** By uid, which is also the order in which they draw. */
let running: {[uid: number]: Animated} = {};
let count = 0;
let frameSource: Window | null = null;
let nextFrame: Delay | AnimationDelay | null = null;

function drawFrame(time: number): void {
  for (const uid in running) running[+uid].onAnimationFrame(time);
  if (count) requestFrame();
}

function requestFrame(): void {
  nextFrame ||= frameSource
    ? new AnimationDelay(drawFrame, frameSource)
    : new Delay(() => drawFrame(now()), TIMEOUT);
  if (!nextFrame.isActive()) nextFrame.start();
}

/** Has `animation` called on each frame. */
export function registerAnimation(animation: Animated | null): void {
  const uid = getUid(animation!);
  if (!running[uid]) count++;
  running[uid] = animation!;
  requestFrame();
}

/** Undoes `registerAnimation`. With the last animation, the clock stops. */
export function unregisterAnimation(animation: Animated | null): void {
  const uid = getUid(animation!);
  if (running[uid]) count--;
  delete running[uid];
  if (!count) nextFrame?.stop();
}

/** Takes frames from the `requestAnimationFrame` of `view`. With null, as at first, a timer gives them. */
export function setAnimationWindow(view: Window | null): void {
  const wasTicking = nextFrame?.isActive();
  nextFrame?.dispose();
  nextFrame = null;
  frameSource = view;
  if (wasTicking) requestFrame();
}

/** For tests: forgets the animations and the window. */
export function tearDown(): void {
  nextFrame?.dispose();
  nextFrame = frameSource = null;
  running = {};
  count = 0;
}
