/**
 * @fileoverview A sorted set.
 * @provide goog.structs.AvlTree = AvlTree
 */

import {assert} from '../asserts/asserts.js';
import {
  Branch,
  branchAt,
  countOf,
  heightOf,
  link,
  linkBalanced,
  withoutRoot,
  withValue,
} from './_avl.js';
import type {Collection} from './collection.js';

function compareAsStrings(a: unknown, b: unknown): number {
  return +(String(a) > String(b)) - +(String(a) < String(b));
}

/** A balanced search tree: adding, removing and finding by value or by rank take logarithmic time. */
export class AvlTree<T> implements Collection<T> {
  private readonly compare: Function;
  private root: Branch | null = null;

  /** Orders by `compare`, or else by string form. Values that compare as 0 are the same. */
  constructor(compare?: Function | null) {
    this.compare = compare || compareAsStrings;
  }

  /** Adds `value` unless it is there, and tells whether it did. */
  add(value: T): boolean {
    const before = countOf(this.root);
    this.root = withValue(this.root, value, this.compare);
    return this.root.count > before;
  }

  /** Removes `value`, and gives the value that was stored, or null. */
  remove(value: T): T {
    let removed: any = null;
    const prune = (branch: Branch | null): Branch | null => {
      if (!branch) return null;
      const side = this.compare(branch.value, value);
      if (side > 0) return linkBalanced(branch, prune(branch.left), branch.right);
      if (side < 0) return linkBalanced(branch, branch.left, prune(branch.right));
      removed = branch.value;
      return withoutRoot(branch);
    };
    this.root = prune(this.root);
    return removed;
  }

  /** Removes all values. */
  clear(): void {
    this.root = null;
  }

  /** Tells whether `value` is there. */
  contains(value: T): boolean {
    let branch = this.root;
    for (let side; branch && (side = this.compare(branch.value, value));)
      branch = side < 0 ? branch.right : branch.left;
    return !!branch;
  }

  /** The number of values before `value`, or -1 if it is not there. */
  indexOf(value: T): number {
    let before = 0;
    for (let branch = this.root; branch;) {
      const side = this.compare(branch.value, value);
      if (side < 0) before += countOf(branch.left) + 1;
      else if (!side) return before + countOf(branch.left);
      branch = side < 0 ? branch.right : branch.left;
    }
    return -1;
  }

  /** The number of values. */
  getCount(): number {
    return countOf(this.root);
  }

  /** The number of levels. */
  getHeight(): number {
    return heightOf(this.root);
  }

  /** The value with `index` values before it, or null. */
  getKthValue(index: number): T {
    return index >= 0 && index < this.getCount() ? branchAt(this.root, index).value : (null as any);
  }

  /** The first value. The tree must not be empty. */
  getMinimum(): T {
    return branchAt(this.root, 0).value;
  }

  /** The last value. The tree must not be empty. */
  getMaximum(): T {
    return branchAt(this.root, this.getCount() - 1).value;
  }

  /** The values, in order. */
  getValues(): T[] {
    const values: T[] = [];
    this.inOrderTraverse((value: T) => void values.push(value));
    return values;
  }

  /**
   * Visits the values upwards, from `start` if given, until `visit` gives true.
   * @closure param {?Function} visit
   */
  inOrderTraverse(visit: (value: T) => any, start?: T): void {
    this.walk(this.root, 1, visit, start);
  }

  /** Visits the values downwards, from `start` if given, until `visit` gives true. */
  reverseOrderTraverse(visit: (value: T) => any, start?: T): void {
    this.walk(this.root, -1, visit, start);
  }

  /** A tree of the same shape. `copyValue` must give a value that compares as the same. */
  copy(copyValue?: (value: T) => T): AvlTree<T> {
    const copyBranch = (branch: Branch | null): Branch | null => {
      if (!branch) return null;
      const value = copyValue ? copyValue(branch.value) : branch.value;
      assert(!copyValue || this.compare(branch.value, value) === 0);
      return link(new Branch(value), copyBranch(branch.left), copyBranch(branch.right));
    };
    const tree = new AvlTree<T>(this.compare);
    tree.root = copyBranch(this.root);
    return tree;
  }

  /** Tells whether `visit` stopped the walk. */
  private walk(branch: Branch | null, direction: number, visit: any, start?: T): boolean {
    if (!branch) return false;
    const near = direction > 0 ? branch.left : branch.right;
    const far = direction > 0 ? branch.right : branch.left;
    if (start !== undefined && this.compare(branch.value, start) * direction < 0)
      return this.walk(far, direction, visit, start);
    return (
      this.walk(near, direction, visit, start) ||
      !!visit(branch.value) ||
      this.walk(far, direction, visit)
    );
  }
}
