/**
 * @fileoverview What the wrappers of vouched-for strings have in common.
 * @provide goog.string.TypedString = TypedString
 */

/**
 * A wrapped string. This says nothing about its safety: for that, use the `unwrap` of its class.
 * @closure interface
 */
export interface TypedString {
  /** True, so that a wrapper can be recognized at run time. */
  implementsGoogStringTypedString: boolean;

  /** The wrapped string. */
  getTypedStringValue(): string;
}
