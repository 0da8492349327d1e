/**
 * @fileoverview A tree with ordered children.
 * @provide goog.structs.TreeNode = TreeNode
 */

import {assert} from '../asserts/asserts.js';
import {walk} from './_walk.js';
import {Node as KeyedNode} from './node.js';

function childrenOf(node: TreeNode<any, any>): Array<TreeNode<any, any>> {
  return node.getChildren();
}

function childrenVisitedBy(node: TreeNode<any, any>): Array<TreeNode<any, any>> {
  const children: Array<TreeNode<any, any>> = [];
  node.forEachChild((child) => children.push(child));
  return children;
}

/** `node` and its ancestors, from the root down. */
function pathTo(node: TreeNode<any, any>): Array<TreeNode<any, any>> {
  return node.getAncestors().reverse().concat([node]);
}

/**
 * A key and a value, with a parent and children. Walks go depth first, parents before children.
 * They are loops, but leave a descendant that overrides the walk to do its own subtree.
 */
export class TreeNode<K, V> extends KeyedNode<K, V> {
  private parent: TreeNode<K, V> | null = null;
  private children: Array<TreeNode<K, V>> = [];

  constructor(key: K, value: V) {
    super(key, value);
  }

  /** The deepest node that is or contains each of `nodes`, or null. */
  static findCommonAncestor<K, V>(...nodes: Array<TreeNode<K, V>>): TreeNode<K, V> | null {
    if (!nodes[0]) return null;
    const shared = nodes.map(pathTo).reduce((a, b) => a.filter((node, depth) => node === b[depth]));
    return shared.pop() || null;
  }

  /** A node with the same key and value, and no relatives. */
  override clone(): TreeNode<K, V> {
    return new TreeNode(this.getKey(), this.getValue());
  }

  /** A copy of this subtree, made with each node's `clone`. */
  deepClone(): TreeNode<K, V> {
    const root = this.clone();
    walk(
      this,
      childrenVisitedBy,
      (node, parentCopy) => {
        if (!parentCopy) return root;
        if (node.deepClone === TreeNode.prototype.deepClone) return node.clone();
        return void parentCopy.addChild(node.deepClone());
      },
      (copy, parentCopy) => parentCopy.addChild(copy),
    );
    return root;
  }

  /** The parent, or null for a root. */
  getParent(): TreeNode<K, V> | null {
    return this.parent;
  }

  /** The children. Do not change the array. */
  getChildren(): Array<TreeNode<K, V>> {
    return this.children;
  }

  /** The child at `index`, or null. */
  getChildAt(index: number): TreeNode<K, V> | null {
    return this.getChildren()[index] ?? null;
  }

  /** The number of children. */
  getChildCount(): number {
    return this.getChildren().length;
  }

  /** Tells whether there are no children. */
  isLeaf(): boolean {
    return this.getChildCount() === 0;
  }

  /** Tells whether this is the last child of a parent. */
  isLastChild(): boolean {
    const siblings = this.getParent()?.getChildren() || [];
    return siblings[siblings.length - 1] === this;
  }

  /** The ancestors, from the parent up. */
  getAncestors(): Array<TreeNode<K, V>> {
    const ancestors = [];
    for (let node = this.getParent(); node; node = node.getParent()) ancestors.push(node);
    return ancestors;
  }

  /** The number of ancestors. */
  getDepth(): number {
    return this.getAncestors().length;
  }

  /** The topmost ancestor, or else this node. */
  getRoot(): TreeNode<K, V> {
    return this.getAncestors().pop() || this;
  }

  /** Tells whether `node` is a descendant. A node does not contain itself. */
  contains(node: TreeNode<K, V>): boolean {
    return node.getAncestors().indexOf(this) >= 0;
  }

  /** The keys of the children, each followed by an array of its own subtree's keys unless it is a leaf. */
  getSubtreeKeys(): any[] {
    const all: any[] = [];
    walk(this, childrenVisitedBy, (node, keys) => {
      if (!keys) return all;
      keys.push(node.getKey());
      if (node.isLeaf()) return undefined;
      const isOverridden = node.getSubtreeKeys !== TreeNode.prototype.getSubtreeKeys;
      const own = isOverridden ? node.getSubtreeKeys() : [];
      keys.push(own);
      return isOverridden ? undefined : own;
    });
    return all;
  }

  /** The first node of this subtree whose key is `==` to `key`, or null. */
  getNodeByKey(key: K): TreeNode<K, V> | null {
    let found: any = null;
    walk(this, childrenOf, (node, parent) => {
      if (found) return undefined;
      if (parent && node.getNodeByKey !== TreeNode.prototype.getNodeByKey)
        found = node.getNodeByKey(key) || null;
      else if (node.getKey() == key) found = node;
      else return node;
      return undefined;
    });
    return found;
  }

  /** Calls `visit` for each child. */
  forEachChild<S>(
    visit: (this: S, child: TreeNode<K, V>, index: number, children: Array<TreeNode<K, V>>) => any,
    self?: S,
  ): void {
    this.getChildren().forEach(visit, self);
  }

  /** Calls `visit` for each descendant. */
  forEachDescendant<S>(visit: (this: S, node: TreeNode<K, V>) => any, self?: S): void {
    walk(this, childrenOf, (node, parent) => {
      if (!parent) return node;
      visit.call(self as S, node);
      if (node.forEachDescendant === TreeNode.prototype.forEachDescendant) return node;
      return void node.forEachDescendant(visit, self);
    });
  }

  /** Calls `visit` for this node and its descendants. Where it gives false, the children are skipped. */
  traverse<S>(visit: (this: S, node: TreeNode<K, V>) => unknown, self?: S): void {
    walk(this, childrenOf, (node, parent) => {
      if (parent && node.traverse !== TreeNode.prototype.traverse)
        return void node.traverse(visit, self);
      return visit.call(self as S, node) === false ? undefined : node;
    });
  }

  /** Adds a last child, which must have no parent. */
  addChild(child: TreeNode<K, V>): void {
    this.addChildAt(child, this.children.length);
  }

  /** Adds a child, which must have no parent, before the one at `index`. */
  addChildAt(child: TreeNode<K, V>, index: number): void {
    assert(!child.getParent() && index >= 0 && index <= this.children.length);
    child.setParent(this);
    this.children.splice(index, 0, child);
  }

  /** Puts `child`, which must have no parent, in place of the one at `index`, and gives that one. */
  replaceChildAt(child: TreeNode<K, V>, index: number): TreeNode<K, V> {
    assert(!child.getParent(), 'newChild must not have parent node');
    const replaced = assert(this.getChildren()[index], 'Invalid child or child index is given.');
    replaced.setParent(null);
    (this.getChildren()[index] = child).setParent(this);
    return replaced;
  }

  /** Puts `child` in place of `old`, and gives `old`. */
  replaceChild(child: TreeNode<K, V>, old: TreeNode<K, V>): TreeNode<K, V> {
    return this.replaceChildAt(child, this.getChildren().indexOf(old));
  }

  /** Removes the child at `index`, and gives it, or null. */
  removeChildAt(index: number): TreeNode<K, V> | null {
    if (!this.children[index]) return null;
    this.children[index].setParent(null);
    return this.children.splice(index, 1)[0];
  }

  /** Removes `child`, and gives it, or null if it was none. */
  removeChild(child: TreeNode<K, V> | null): TreeNode<K, V> | null {
    return child ? this.removeChildAt(this.getChildren().indexOf(child)) : child;
  }

  /** Removes all children. */
  removeChildren(): void {
    this.children.forEach((child) => child.setParent(null));
    this.children = [];
  }

  /** Called by the parent as it adds or removes this node. */
  protected setParent(parent: TreeNode<K, V> | null): void {
    this.parent = parent;
  }
}
