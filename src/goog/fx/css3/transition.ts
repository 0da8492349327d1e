/**
 * @fileoverview A transition that the browser draws.
 * @provide goog.fx.css3.Transition = Transition
 */

import {now} from '../../../base/base.js';
import {assert} from '../../asserts/asserts.js';
import {getSize, setStyle} from '../../style/style.js';
import * as cssTransition from '../../style/transition.js';
import type {Css3Property} from '../../style/transition.js';
import {Timer} from '../../timer/timer.js';
import {TransitionBase} from '../transitionbase.js';

/** Takes an element from one inline style to another by CSS transitions. It cannot be paused. */
export class Transition extends TransitionBase {
  private readonly element: Element | null;
  private readonly seconds: number;
  private readonly from: object | null;
  private readonly to: object | null;
  private readonly properties: Css3Property[];
  private timer: number | null = null;

  /** @param seconds How long until it counts as finished: the longest of `properties`, with its delay. */
  constructor(
    element: Element | null,
    seconds: number,
    from: object | null,
    to: object | null,
    properties: Css3Property | Css3Property[] | null,
  ) {
    super();
    this.element = element;
    this.seconds = seconds;
    this.from = from;
    this.to = to;
    this.properties = ([] as Css3Property[]).concat(properties!);
  }

  /** Sets the first style now, and the last in a later task. False if it is playing. */
  override play(): boolean {
    if (this.isPlaying()) return false;
    this.onBegin();
    this.onPlay();
    this.startTime = now();
    this.setStatePlaying();
    // Programs' tests stub this, to have transitions finish at once.
    if (!cssTransition.isSupported()) {
      this.end(true);
      return false;
    }
    setStyle(this.element, this.from);
    this.timer = Timer.callOnce(() => this.run());
    return true;
  }

  /** Jumps to the last style. */
  override stop(): void {
    if (this.isPlaying()) this.end(false);
  }

  /** Fails an assertion. */
  override pause(): void {
    assert(false, 'Css3 transitions does not support pause action.');
  }

  /** Stops it. */
  protected override disposeInternal(): void {
    this.stop();
    super.disposeInternal();
  }

  private run(): void {
    // Measuring makes the browser apply the first style, so that there is one to move from.
    getSize(this.element);
    cssTransition.set(this.element, this.properties);
    setStyle(this.element, this.to);
    this.timer = Timer.callOnce(() => this.end(true), this.seconds * 1000);
  }

  private end(hasFinished: boolean): void {
    Timer.clear(this.timer);
    cssTransition.removeAll(this.element);
    setStyle(this.element, this.to);
    this.endTime = now();
    this.setStateStopped();
    if (hasFinished) this.onFinish();
    else this.onStop();
    this.onEnd();
  }
}
