/** @fileoverview Walking a tree of any depth. */

/**
 * Visits `root` and then its descendants, parents first. `visit` is told what it gave for the
 * parent, and gives undefined to skip the children.
 */
export function walk(
  root: any,
  childrenOf: (node: any) => any[],
  visit: (node: any, fromParent: any) => any,
): void {
  const path = [{siblings: [root], at: 0, fromParent: undefined as any}];
  while (path.length) {
    const level = path[path.length - 1];
    if (level.at < level.siblings.length) {
      const node = level.siblings[level.at++];
      const fromParent = visit(node, level.fromParent);
      if (fromParent !== undefined) path.push({siblings: childrenOf(node), at: 0, fromParent});
    } else {
      path.pop();
    }
  }
}
