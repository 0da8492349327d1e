/**
 * @fileoverview The values of `aria-selected`.
 * @provide goog.a11y.aria.SelectedValues = SelectedValues
 */

/** What `State.SELECTED` can be set to. */
export enum SelectedValues {
  TRUE = 'true',
  FALSE = 'false',
  UNDEFINED = 'undefined',
}
