/**
 * @fileoverview The values of `aria-relevant`.
 * @provide goog.a11y.aria.RelevantValues = RelevantValues
 */

/** What `State.RELEVANT` can be set to. */
export enum RelevantValues {
  ADDITIONS = 'additions',
  REMOVALS = 'removals',
  TEXT = 'text',
  ALL = 'all',
}
