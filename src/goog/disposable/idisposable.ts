/**
 * @fileoverview What an object that needs cleaning up offers.
 * @provide goog.disposable.IDisposable = IDisposable
 */

/** Holds something that garbage collection alone does not release, such as a listener or a timer. */
export interface IDisposable {
  /** Releases it. A second call does nothing. */
  dispose(): void;

  /** Tells whether `dispose` has been called. */
  isDisposed(): boolean;
}
