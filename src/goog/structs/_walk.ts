/** @fileoverview Walking a tree of any depth. */

/**
 * Visits `root` and then its descendants, parents first. `visit` is told what it gave for the
 * parent, and gives undefined to skip the children. After the children of a descendant, `leave`
 * is told what `visit` gave for it and for its parent. A cycle is a RangeError.
 */
export function walk(
  root: any,
  childrenOf: (node: any) => any[],
  visit: (node: any, fromParent: any) => any,
  leave?: (fromNode: any, fromParent: any) => void,
): void {
  const path = [{parent: undefined as any, siblings: [root], at: 0, fromParent: undefined as any}];
  while (path.length) {
    const level = path[path.length - 1];
    if (level.at < level.siblings.length) {
      const node = level.siblings[level.at++];
      const fromParent = visit(node, level.fromParent);
      if (fromParent === undefined) continue;
      // A path that goes round repeats itself, so at some depth it meets its own midpoint.
      if (path[path.length >> 1].parent === node) throw new RangeError('Cannot walk a cycle');
      path.push({parent: node, siblings: childrenOf(node), at: 0, fromParent});
    } else {
      path.pop();
      if (leave && path.length > 1) leave(level.fromParent, path[path.length - 1].fromParent);
    }
  }
}
