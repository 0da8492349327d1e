/**
 * @fileoverview The values of `aria-sort`.
 * @provide goog.a11y.aria.SortValues = SortValues
 */

/** What `State.SORT` can be set to. */
export enum SortValues {
  ASCENDING = 'ascending',
  DESCENDING = 'descending',
  NONE = 'none',
  OTHER = 'other',
}
