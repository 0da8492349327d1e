/**
 * @fileoverview A test of the network that can be stopped and repeated.
 * @provide goog.net.NetworkTester = NetworkTester
 */

import * as log from '../log/log.js';
import {Timer} from '../timer/timer.js';
import {Uri} from '../uri/uri.js';

/**
 * Loads an image, and says whether that worked.
 * @final
 */
export class NetworkTester {
  /** The default time limit of an attempt, in milliseconds. */
  static readonly DEFAULT_TIMEOUT_MS: number = 10000;

  private readonly report: (isUp: boolean) => void;
  private uri: Uri;
  private timeout = NetworkTester.DEFAULT_TIMEOUT_MS;
  private retries = 0;
  private pause = 0;
  private attempt_ = 0;
  private isUnderWay = false;
  private image_: HTMLImageElement | null = null;
  private timer: number | null = null;

  /** `callback` is called on `scope`. The default image is at google.com. */
  constructor(callback: (isUp: boolean) => any, scope?: object | null, uri?: Uri | null) {
    this.report = (isUp) => void callback.call(scope, isUp);
    this.uri = uri || new Uri('//www.google.com/images/cleardot.gif').makeUnique();
  }

  /** The time limit of an attempt, in milliseconds. */
  getTimeout(): number {
    return this.timeout;
  }

  /** Sets the time limit of an attempt. */
  setTimeout(timeout: number): void {
    this.timeout = timeout;
  }

  /** How many attempts may follow the first. */
  getNumRetries(): number {
    return this.retries;
  }

  /** Sets how many attempts may follow the first. */
  setNumRetries(retries: number): void {
    this.retries = retries;
  }

  /** The milliseconds between attempts. */
  getPauseBetweenRetries(): number {
    return this.pause;
  }

  /** Sets the milliseconds between attempts. */
  setPauseBetweenRetries(pause: number): void {
    this.pause = pause;
  }

  /** The image's address. */
  getUri(): Uri {
    return this.uri;
  }

  /** Sets the image's address. */
  setUri(uri: Uri): void {
    this.uri = uri;
  }

  /** How many attempts the latest test has begun. */
  getAttemptCount(): number {
    return this.attempt_;
  }

  /** Tells whether a test is under way. */
  isRunning(): boolean {
    return this.isUnderWay;
  }

  /** Starts a test. Throws if one is under way. */
  start(): void {
    if (this.isUnderWay) throw new Error('NetworkTester.start called when already running');
    this.isUnderWay = true;
    this.attempt_ = 0;
    this.tryOnce();
  }

  /** Gives the test up, without calling back. */
  stop(): void {
    this.endAttempt();
    this.isUnderWay = false;
  }

  /** Takes the outcome of the current attempt. */
  onResult(isUp: boolean): void {
    this.endAttempt();
    if (isUp || this.attempt_ > this.retries) {
      this.isUnderWay = false;
      this.report(isUp);
    } else if (this.pause) {
      this.timer = Timer.callOnce(() => this.tryOnce(), this.pause);
    } else {
      this.tryOnce();
    }
  }

  private tryOnce(): void {
    const isOffline = NetworkTester.getNavigatorOffline_();
    const fail = () => this.onResult(false);
    this.attempt_++;
    log.info(log.getLogger('goog.net.NetworkTester'), `Attempt ${this.attempt_} at ${this.uri}`);
    this.timer = Timer.callOnce(fail, isOffline ? 0 : this.timeout);
    if (isOffline) return;
    const image = (this.image_ = new Image());
    image.onerror = image.onabort = fail;
    image.onload = () => this.onResult(true);
    image.src = String(this.uri);
  }

  /** Tests replace this. */
  private static getNavigatorOffline_(): boolean {
    return navigator.onLine === false;
  }

  private endAttempt(): void {
    const image = this.image_;
    if (image) image.onload = image.onerror = image.onabort = null;
    if (this.timer !== null) Timer.clear(this.timer);
    this.image_ = this.timer = null;
  }
}
