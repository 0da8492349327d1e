/**
 * @fileoverview A call on the next animation frame.
 * @provide goog.async.AnimationDelay = AnimationDelay
 */

import {now} from '../../base/base.js';
import {Disposable} from '../disposable/disposable.js';

/** Calls a function with `goog.now()` before the next paint. */
export class AnimationDelay<THIS = any> extends Disposable {
  /** The wait in milliseconds, in a window that has no animation frames. */
  static readonly TIMEOUT: number = 20;

  private readonly view: any;
  private readonly run: () => void;
  /** Withdraws the request that is under way. */
  private withdraw: (() => void) | null = null;

  constructor(listener: (this: THIS, time: number) => void, view?: Window | null, scope?: THIS) {
    super();
    this.view = view || window;
    this.run = () => {
      this.withdraw = null;
      listener.call(scope as THIS, now());
    };
  }

  /** Asks for the call, in place of any earlier request. */
  start(): void {
    this.stop();
    const view = this.view;
    const hasFrames = view.requestAnimationFrame && view.cancelAnimationFrame;
    const id = hasFrames
      ? view.requestAnimationFrame(this.run)
      : view.setTimeout(this.run, AnimationDelay.TIMEOUT);
    this.withdraw = () => (hasFrames ? view.cancelAnimationFrame(id) : view.clearTimeout(id));
  }

  /** Asks for the call, unless it is already coming. */
  startIfNotActive(): void {
    if (!this.withdraw) this.start();
  }

  /** Cancels the call. */
  stop(): void {
    this.withdraw?.();
    this.withdraw = null;
  }

  /** Makes the call now, and not on the frame. */
  fire(): void {
    this.stop();
    this.run();
  }

  /** Makes the call now, if it is coming. */
  fireIfActive(): void {
    if (this.withdraw) this.fire();
  }

  /** Tells whether the call is coming. */
  isActive(): boolean {
    return !!this.withdraw;
  }

  /** Cancels the call. */
  protected override disposeInternal(): void {
    this.stop();
    super.disposeInternal();
  }
}
