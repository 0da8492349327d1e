/**
 * @fileoverview A nullable or optional type is no union.
 */
export function parentOf(node, depth, stop) {
    return node === stop || !depth ? node : null;
}
