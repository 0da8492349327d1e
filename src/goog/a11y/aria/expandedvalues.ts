/**
 * @fileoverview The values of `aria-expanded`.
 * @provide goog.a11y.aria.ExpandedValues = ExpandedValues
 */

/** What `State.EXPANDED` can be set to. */
export enum ExpandedValues {
  TRUE = 'true',
  FALSE = 'false',
  UNDEFINED = 'undefined',
}
