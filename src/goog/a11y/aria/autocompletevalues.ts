/**
 * @fileoverview The values of `aria-autocomplete`.
 * @provide goog.a11y.aria.AutoCompleteValues = AutoCompleteValues
 */

/** What `State.AUTOCOMPLETE` can be set to. */
export enum AutoCompleteValues {
  INLINE = 'inline',
  LIST = 'list',
  BOTH = 'both',
  NONE = 'none',
}
