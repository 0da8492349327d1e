/** @fileoverview The animation of a slider's parts. */

import {AnimationParallelQueue} from '../fx/animationqueue.js';
import {ResizeHeight, ResizeWidth, Slide} from '../fx/dom.js';
import type {Track} from './_slider-track.js';

export const GLIDE_MS = 100;

function slide(track: Track, part: HTMLElement, from: number[], offset: number): Slide {
  const effect = new Slide(part, from, track.pointOf(part, offset), GLIDE_MS);
  effect.enableRightPositioningForRtl(track.flipsForRtl);
  return effect;
}

/** A glide of a thumb from a point to an offset. */
export function newGlide(
  track: Track,
  thumb: HTMLElement,
  from: number[],
  offset: number,
): AnimationParallelQueue {
  const glide = new AnimationParallelQueue();
  glide.add(slide(track, thumb, from, offset));
  return glide;
}

/** Has a glide also take the highlight from one span to another. */
export function addStretch(
  glide: AnimationParallelQueue,
  track: Track,
  highlight: HTMLElement,
  from: number[],
  to: number[],
): void {
  const Resize = track.isVertical() ? ResizeHeight : ResizeWidth;
  glide.add(slide(track, highlight, track.pointOf(highlight, from[0]), to[0]));
  glide.add(new Resize(highlight, from[1], to[1], GLIDE_MS));
}
