/** @fileoverview The nodes of an AVL tree. Functions that change a subtree give its new root. */

/** A subtree, which knows its height and its number of values. */
export class Branch {
  value: any;
  left: Branch | null = null;
  right: Branch | null = null;
  height = 1;
  count = 1;

  constructor(value: any) {
    this.value = value;
  }
}

/** The height of a subtree that may be empty. */
export function heightOf(branch: Branch | null): number {
  return branch ? branch.height : 0;
}

/** The number of values in a subtree that may be empty. */
export function countOf(branch: Branch | null): number {
  return branch ? branch.count : 0;
}

/** Gives `branch` these children. */
export function link(branch: Branch, left: Branch | null, right: Branch | null): Branch {
  branch.left = left;
  branch.right = right;
  branch.height = Math.max(heightOf(left), heightOf(right)) + 1;
  branch.count = countOf(left) + countOf(right) + 1;
  return branch;
}

/** Like `link`, and rotates where one child is two taller than the other. */
export function linkBalanced(branch: Branch, left: Branch | null, right: Branch | null): Branch {
  const tilt = heightOf(right) - heightOf(left);
  if (tilt > 1) {
    const {left: inner, right: outer} = right!;
    if (heightOf(inner) <= heightOf(outer)) return link(right!, link(branch, left, inner), outer);
    return link(inner!, link(branch, left, inner!.left), link(right!, inner!.right, outer));
  }
  if (tilt < -1) {
    const {left: outer, right: inner} = left!;
    if (heightOf(inner) <= heightOf(outer)) return link(left!, outer, link(branch, inner, right));
    return link(inner!, link(left!, outer, inner!.left), link(branch, inner!.right, right));
  }
  return link(branch, left, right);
}

/** Adds `value`, unless it compares as 0 to one that is there. */
export function withValue(branch: Branch | null, value: unknown, compare: Function): Branch {
  if (!branch) return new Branch(value);
  let {left, right} = branch;
  const side = compare(value, branch.value);
  if (side < 0) left = withValue(left, value, compare);
  else if (side > 0) right = withValue(right, value, compare);
  return linkBalanced(branch, left, right);
}

/** The node with `index` values before it. There must be one. */
export function branchAt(root: Branch | null, index: number): Branch {
  const before = countOf(root!.left);
  if (index === before) return root!;
  return index < before ? branchAt(root!.left, index) : branchAt(root!.right, index - before - 1);
}

/** Removes the root itself. Its successor takes its place. */
export function withoutRoot({left, right}: Branch): Branch | null {
  return left && right
    ? linkBalanced(branchAt(right, 0), left, withoutFirst(right))
    : left || right;
}

function withoutFirst(branch: Branch): Branch | null {
  return branch.left ? linkBalanced(branch, withoutFirst(branch.left), branch.right) : branch.right;
}
