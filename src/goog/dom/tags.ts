/**
 * @fileoverview Facts about HTML tags.
 * @provide goog.dom.tags
 */

const VOID_TAG =
  /^(?:area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;

/** Tells whether the element with this lower-case name has no content and no end tag. */
export function isVoidTag(tagName: string): boolean {
  return VOID_TAG.test(tagName);
}
