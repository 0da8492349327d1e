/**
 * @fileoverview A list of numbers that changes over time.
 * @provide goog.fx.Animation = Animation
 * @provide goog.fx.Animation.EventType
 * @provide goog.fx.Animation.State
 * @provide goog.fx.AnimationEvent
 */

import {now} from '../../base/base.js';
import {assertNumber} from '../asserts/asserts.js';
import {Event as GoogEvent} from '../events/event.js';
import * as anim from './anim/anim.js';
import type {Animated} from './anim/anim.js';
import {TransitionBase} from './transitionbase.js';

export {State} from './transitionbase.js';

/** The events of `goog.fx.Transition`, and two more. Each is an `AnimationEvent`. */
export enum EventType {
  PLAY = 'play',
  BEGIN = 'begin',
  RESUME = 'resume',
  END = 'end',
  STOP = 'stop',
  FINISH = 'finish',
  PAUSE = 'pause',
  /** A frame other than the last is due. */
  ANIMATE = 'animate',
  /** The animation is being disposed of. */
  DESTROY = 'destroy',
}

/** Moves a point along a straight line, in any number of dimensions, and sends an event for each frame. */
class GoogAnimation extends TransitionBase implements Animated {
  /** @deprecated Use `goog.fx.anim.TIMEOUT`. */
  static readonly TIMEOUT: number = anim.TIMEOUT;

  /** Where the point starts. */
  protected startPoint: number[];
  /** Where it ends. */
  protected endPoint: number[];
  /** Where it is now. */
  protected coords: number[] = [];
  /** In milliseconds. */
  protected duration: number;
  /** The share of the time that has passed, from 0 to 1. */
  protected progress: number = 0;
  /** The time of the last frame. */
  protected lastFrame: number | null = null;
  /** The rate at which the last frame came, for `AnimationEvent`. */
  protected fps_: number = 0;
  private readonly ease: ((time: number) => number) | null | undefined;
  private usesRightInRtl = false;

  /** @param ease A curve such as those of `goog.fx.easing`. By default the speed is even. */
  constructor(
    start: number[] | null,
    end: number[] | null,
    duration: number,
    ease?: ((time: number) => number) | null,
  ) {
    super();
    if (!Array.isArray(start) || !Array.isArray(end)) {
      throw new Error('Start and end parameters must be arrays');
    }
    if (start.length != end.length) throw new Error('Start and end points must be the same length');
    this.startPoint = start;
    this.endPoint = end;
    this.duration = duration;
    this.ease = ease;
  }

  /** @deprecated Use `goog.fx.anim.setAnimationWindow`. */
  static setAnimationWindow(view: Window | null): void {
    anim.setAnimationWindow(view);
  }

  /** How long it takes, in milliseconds. */
  getDuration(): number {
    return this.duration;
  }

  /** The share of the time that has passed, from 0 to 1. */
  getProgress(): number {
    return this.progress;
  }

  /** Jumps to a share of the time. The next frame shows it. */
  setProgress(progress: number): void {
    this.progress = progress;
    if (this.isPlaying()) this.schedule(now(), progress);
  }

  /** Tells whether `enableRightPositioningForRtl` is on. */
  isRightPositioningForRtlEnabled(): boolean {
    return this.usesRightInRtl;
  }

  /** Has an effect count horizontal positions from the right, where text runs from right to left. */
  enableRightPositioningForRtl(enable: boolean): void {
    this.usesRightInRtl = enable;
  }

  /** Starts or resumes it, and draws a frame at once. False if it is playing and not told to `restart`. */
  override play(restart?: boolean): boolean {
    if (!restart && this.isPlaying()) return false;
    if (restart || this.isStopped()) {
      this.progress = 0;
      this.coords = this.startPoint;
    }
    anim.unregisterAnimation(this);
    const time = now();
    this.schedule(time, this.progress);
    this.lastFrame = this.startTime;
    if (!this.progress) this.onBegin();
    this.onPlay();
    if (this.isPaused()) this.onResume();
    this.setStatePlaying();
    anim.registerAnimation(this);
    this.cycle(time);
    return true;
  }

  /** Ends it where it is, or at the end point if `gotoEnd`. */
  override stop(gotoEnd?: boolean): void {
    anim.unregisterAnimation(this);
    this.setStateStopped();
    this.moveTo(gotoEnd ? 1 : this.progress);
    this.onStop();
    this.onEnd();
  }

  /** Halts it until the next `play`. */
  override pause(): void {
    if (!this.isPlaying()) return;
    anim.unregisterAnimation(this);
    this.setStatePaused();
    this.onPause();
  }

  /** @deprecated Use `dispose`. */
  destroy(): void {
    this.dispose();
  }

  /** Calls `cycle`. */
  onAnimationFrame(time: number): void {
    this.cycle(time);
  }

  /** Moves the point to where it belongs at `time`, and sends the events of that frame. */
  cycle(time: number): void {
    let start = assertNumber(this.startTime);
    const length = this.endTime! - start;
    // The system's clock has been put back.
    if (time < start) {
      this.startTime = start = time;
      this.endTime = time + length;
    }
    this.fps_ = 1000 / (time - this.lastFrame!);
    this.lastFrame = time;
    this.moveTo(Math.min((time - start) / length || 0, 1));
    if (this.progress < 1) {
      if (this.isPlaying()) this.onAnimate();
      return;
    }
    this.setStateStopped();
    anim.unregisterAnimation(this);
    this.onFinish();
    this.onEnd();
  }

  /** Sends `ANIMATE`. */
  protected onAnimate(): void {
    this.dispatchAnimationEvent(EventType.ANIMATE);
  }

  /** Sends `DESTROY`. */
  protected onDestroy(): void {
    this.dispatchAnimationEvent(EventType.DESTROY);
  }

  /** Sends an `AnimationEvent`. */
  protected override dispatchAnimationEvent(type: string): void {
    this.dispatchEvent(new GoogAnimationEvent(type, this));
  }

  /** Stops it. */
  protected override disposeInternal(): void {
    if (!this.isStopped()) this.stop(false);
    this.onDestroy();
    super.disposeInternal();
  }

  /** Sets the start and the end so that `progress` is reached at `time`. */
  private schedule(time: number, progress: number): void {
    this.startTime = progress ? time - this.duration * progress : time;
    this.endTime = this.startTime + this.duration;
  }

  private moveTo(progress: number): void {
    this.progress = progress;
    const share = typeof this.ease === 'function' ? this.ease(progress) : progress;
    this.coords = this.startPoint.map((from, i) => from + (this.endPoint[i] - from) * share);
  }
}

/** A snapshot of an animation. */
class GoogAnimationEvent extends GoogEvent {
  /** The sender. */
  anim: GoogAnimation;
  /** Where the point is. */
  coords: number[];
  /** The first of `coords`. */
  x: number;
  /** The second of `coords`. */
  y: number;
  /** The third of `coords`. */
  z: number;
  /** How long the animation takes, in milliseconds. */
  duration: number;
  /** The share of that which has passed. */
  progress: number;
  /** Frames per second, judged by the last frame. */
  fps: number;
  /** The animation's `State`. */
  state: number;

  constructor(type: string, animation: GoogAnimation | null) {
    super(type);
    // For the protected fields, which Closure lets a file share and TypeScript does not.
    const inside: any = (this.anim = animation!);
    const coords: number[] = (this.coords = inside.coords);
    this.x = coords[0];
    this.y = coords[1];
    this.z = coords[2];
    this.duration = inside.duration;
    this.fps = inside.fps_;
    this.progress = this.anim.getProgress();
    this.state = this.anim.getStateInternal();
  }

  /** `coords`, rounded. */
  coordsAsInts(): number[] {
    return this.coords.map(Math.round);
  }
}

export {GoogAnimation as Animation, GoogAnimationEvent as AnimationEvent};
