/**
 * @fileoverview The values of `aria-pressed`.
 * @provide goog.a11y.aria.PressedValues = PressedValues
 */

/** What `State.PRESSED` can be set to. */
export enum PressedValues {
  TRUE = 'true',
  FALSE = 'false',
  MIXED = 'mixed',
  UNDEFINED = 'undefined',
}
