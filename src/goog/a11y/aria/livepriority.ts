/**
 * @fileoverview The values of `aria-live`.
 * @provide goog.a11y.aria.LivePriority = LivePriority
 */

/** What `State.LIVE` can be set to. */
export enum LivePriority {
  OFF = 'off',
  POLITE = 'polite',
  ASSERTIVE = 'assertive',
}
