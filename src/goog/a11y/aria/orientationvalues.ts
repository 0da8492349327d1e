/**
 * @fileoverview The values of `aria-orientation`.
 * @provide goog.a11y.aria.OrientationValues = OrientationValues
 */

/** What `State.ORIENTATION` can be set to. */
export enum OrientationValues {
  VERTICAL = 'vertical',
  HORIZONTAL = 'horizontal',
}
