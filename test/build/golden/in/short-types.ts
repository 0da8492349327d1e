/**
 * @fileoverview A nullable or optional type is no union.
 * @provide goog.golden.shortTypes
 */

export function parentOf(
  node: Node | null,
  depth?: number,
  stop?: Node | null,
): Node | string | null {
  return node === stop || !depth ? node : null;
}
