/**
 * @fileoverview The base class of effects.
 * @provide goog.fx.TransitionBase = TransitionBase
 */

import {abstractMethod} from '../../base/base.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {EventType} from './transition.js';
import type {Transition} from './transition.js';

/** What a transition is doing. */
export enum State {
  STOPPED = 0,
  PAUSED = -1,
  PLAYING = 1,
}

/** Keeps a transition's state and sends its events. A subclass supplies `play`, `stop` and `pause`. */
export class TransitionBase extends GoogEventTarget implements Transition {
  /** When it began, in milliseconds since 1970. */
  protected startTime: number | null = null;
  /** When it ended, or will. */
  protected endTime: number | null = null;
  private state = State.STOPPED;

  constructor() {
    super();
  }

  /** Starts or resumes it, from the beginning if `restart`. False if that did nothing. */
  play(restart?: boolean): boolean {
    return abstractMethod();
  }

  /** Ends it where it is, or in its final state if `gotoEnd`. */
  stop(gotoEnd?: boolean): void {
    return abstractMethod();
  }

  /** Halts it until the next `play`. */
  pause(): void {
    return abstractMethod();
  }

  /** What it is doing. */
  getStateInternal(): State {
    return this.state;
  }

  /** Tells whether it is playing. */
  isPlaying(): boolean {
    return this.state == State.PLAYING;
  }

  /** Tells whether it is paused. */
  isPaused(): boolean {
    return this.state == State.PAUSED;
  }

  /** Tells whether it is stopped. */
  isStopped(): boolean {
    return this.state == State.STOPPED;
  }

  /** Records that it is playing. */
  protected setStatePlaying(): void {
    this.state = State.PLAYING;
  }

  /** Records that it is paused. */
  protected setStatePaused(): void {
    this.state = State.PAUSED;
  }

  /** Records that it is stopped. */
  protected setStateStopped(): void {
    this.state = State.STOPPED;
  }

  /** Sends `BEGIN`. */
  protected onBegin(): void {
    this.dispatchAnimationEvent(EventType.BEGIN);
  }

  /** Sends `PLAY`. */
  protected onPlay(): void {
    this.dispatchAnimationEvent(EventType.PLAY);
  }

  /** Sends `PAUSE`. */
  protected onPause(): void {
    this.dispatchAnimationEvent(EventType.PAUSE);
  }

  /** Sends `RESUME`. */
  protected onResume(): void {
    this.dispatchAnimationEvent(EventType.RESUME);
  }

  /** Sends `STOP`. */
  protected onStop(): void {
    this.dispatchAnimationEvent(EventType.STOP);
  }

  /** Sends `FINISH`. */
  protected onFinish(): void {
    this.dispatchAnimationEvent(EventType.FINISH);
  }

  /** Sends `END`. */
  protected onEnd(): void {
    this.dispatchAnimationEvent(EventType.END);
  }

  /** Sends each of the events above. */
  protected dispatchAnimationEvent(type: string): void {
    this.dispatchEvent(type);
  }
}
