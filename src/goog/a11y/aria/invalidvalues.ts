/**
 * @fileoverview The values of `aria-invalid`.
 * @provide goog.a11y.aria.InvalidValues = InvalidValues
 */

/** What `State.INVALID` can be set to. */
export enum InvalidValues {
  FALSE = 'false',
  TRUE = 'true',
  GRAMMAR = 'grammar',
  SPELLING = 'spelling',
}
