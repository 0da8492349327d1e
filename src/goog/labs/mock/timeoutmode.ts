/**
 * @fileoverview How long `goog.labs.mock.waitAndVerify` waits.
 * @provide goog.labs.mock.timeout
 * @provide goog.labs.mock.timeout.TimeoutMode
 */

/** A time limit. */
export class TimeoutMode {
  /** In milliseconds. */
  duration: number;

  constructor(duration: number) {
    this.duration = duration;
  }
}

/** A limit of `duration` milliseconds. */
export function timeout(duration: number): TimeoutMode {
  return new TimeoutMode(duration);
}
