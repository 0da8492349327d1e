/**
 * @fileoverview The values of `aria-grabbed`.
 * @provide goog.a11y.aria.GrabbedValues = GrabbedValues
 */

/** What `State.GRABBED` can be set to. */
export enum GrabbedValues {
  TRUE = 'true',
  FALSE = 'false',
  UNDEFINED = 'undefined',
}
