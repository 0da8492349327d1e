/**
 * @fileoverview Several transitions that play as one.
 * @provide goog.fx.AnimationQueue = AnimationQueue
 * @provide goog.fx.AnimationParallelQueue
 * @provide goog.fx.AnimationSerialQueue
 */

import {abstractMethod, now} from '../../base/base.js';
import {assert} from '../asserts/asserts.js';
import type {Event as GoogEvent} from '../events/event.js';
import {listen, unlisten} from '../events/events.js';
import {EventType} from './transition.js';
import {TransitionBase} from './transitionbase.js';

/** A list of transitions, which are disposed of with it. A subclass decides when each plays. */
export class AnimationQueue extends TransitionBase {
  /** The members, in the order in which they were added. */
  protected queue: TransitionBase[] = [];

  constructor() {
    super();
  }

  /** Adds a member, unless it is one. The queue must be stopped. */
  add(member: TransitionBase | null): void {
    assert(this.isStopped(), 'Not allowed to add animations to a running animation queue.');
    if (this.queue.indexOf(member!) >= 0) return;
    this.queue.push(member!);
    listen(member, EventType.FINISH, this.onAnimationFinish, false, this);
  }

  /** Removes a member. The queue must be stopped. */
  remove(member: TransitionBase | null): void {
    assert(this.isStopped(), 'Not allowed to remove animations from a running animation queue.');
    const index = this.queue.indexOf(member!);
    if (index < 0) return;
    this.queue.splice(index, 1);
    unlisten(member, EventType.FINISH, this.onAnimationFinish, false, this);
  }

  /** Called when a member has run to its end. */
  protected onAnimationFinish(event: GoogEvent | null): void {
    return abstractMethod();
  }

  /** Sends the events of starting or resuming, after `BEGIN`, and records that the queue plays. */
  protected enterPlay_(): void {
    this.onPlay();
    if (this.isPaused()) this.onResume();
    this.startTime = now();
    this.endTime = null;
    this.setStatePlaying();
  }

  /** Records that the queue has stopped. */
  protected leavePlay_(): void {
    this.endTime = now();
    this.setStateStopped();
  }

  /** Disposes of the members. */
  protected override disposeInternal(): void {
    this.queue.forEach((member) => member.dispose());
    this.queue.length = 0;
    super.disposeInternal();
  }
}

/** Plays its members together, and finishes with the last of them. */
export class AnimationParallelQueue extends AnimationQueue {
  private finished = 0;

  constructor() {
    super();
  }

  /** Starts all the members, or resumes those that are paused. False if there is nothing to do. */
  override play(restart?: boolean): boolean {
    if (!this.queue.length || (!restart && this.isPlaying())) return false;
    if (restart || this.isStopped()) {
      this.finished = 0;
      this.onBegin();
    }
    const resumes = !restart && this.isPaused();
    this.enterPlay_();
    this.queue.forEach((member) => (!resumes || member.isPaused()) && member.play(restart));
    return true;
  }

  /** Pauses the members that are playing. */
  override pause(): void {
    if (!this.isPlaying()) return;
    this.queue.forEach((member) => member.isPlaying() && member.pause());
    this.setStatePaused();
    this.onPause();
  }

  /** Stops the members that have not finished. */
  override stop(gotoEnd?: boolean): void {
    this.queue.forEach((member) => member.isStopped() || member.stop(gotoEnd));
    this.leavePlay_();
    this.onStop();
    this.onEnd();
  }

  /** Finishes, if that was the last member. */
  protected override onAnimationFinish(event: GoogEvent | null): void {
    if (++this.finished != this.queue.length) return;
    this.leavePlay_();
    this.onFinish();
    this.onEnd();
  }
}

/** Plays its members one after another. */
export class AnimationSerialQueue extends AnimationQueue {
  /** The index of the member whose turn it is. */
  private turn = 0;

  constructor() {
    super();
  }

  /** Starts the first member, or resumes the one that is paused. False if there is nothing to do. */
  override play(restart?: boolean): boolean {
    if (!this.queue.length || (!restart && this.isPlaying())) return false;
    if (restart || this.isStopped()) {
      const current = this.queue[this.turn];
      if (current && !current.isStopped()) current.stop(false);
      this.turn = 0;
      this.onBegin();
    }
    this.enterPlay_();
    this.queue[this.turn].play(restart);
    return true;
  }

  /** Pauses the member that is playing. */
  override pause(): void {
    if (!this.isPlaying()) return;
    this.queue[this.turn].pause();
    this.setStatePaused();
    this.onPause();
  }

  /** Stops the member that is playing. With `gotoEnd`, it and each later one jump to their ends. */
  override stop(gotoEnd?: boolean): void {
    this.leavePlay_();
    if (gotoEnd) this.queue.slice(this.turn).forEach(skipToEnd);
    else this.queue[this.turn]?.stop(false);
    this.onStop();
    this.onEnd();
  }

  /** Starts the next member, or finishes. */
  protected override onAnimationFinish(event: GoogEvent | null): void {
    if (!this.isPlaying()) return;
    const next = this.queue[++this.turn];
    if (next) {
      next.play();
      return;
    }
    this.leavePlay_();
    this.onFinish();
    this.onEnd();
  }
}

function skipToEnd(member: TransitionBase): void {
  if (member.isStopped()) member.play();
  // One that takes no time has finished already.
  if (!member.isStopped()) member.stop(true);
}
