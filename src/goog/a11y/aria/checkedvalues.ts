/**
 * @fileoverview The values of `aria-checked`.
 * @provide goog.a11y.aria.CheckedValues = CheckedValues
 */

/** What `State.CHECKED` can be set to. */
export enum CheckedValues {
  TRUE = 'true',
  FALSE = 'false',
  MIXED = 'mixed',
  UNDEFINED = 'undefined',
}
