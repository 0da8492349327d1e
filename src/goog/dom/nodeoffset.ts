/**
 * @fileoverview The place of a node, in a form that finds its twin in a copy of the tree.
 * @provide goog.dom.NodeOffset = NodeOffset
 */

import {Disposable} from '../disposable/disposable.js';

/** The index and name of each node on the way down from a base. */
export class NodeOffset extends Disposable {
  private readonly steps: Array<{index: number; tag: string}> = [];

  /** The way starts at `base`, or at the body if that comes first. */
  constructor(node: Node, base: Node) {
    super();
    for (
      let up: Node | null = node;
      up && up !== base && up.nodeName !== 'BODY';
      up = up.parentNode
    ) {
      const index = up.parentNode ? Array.prototype.indexOf.call(up.parentNode.childNodes, up) : 0;
      this.steps.push({index, tag: up.nodeName});
    }
    this.steps.reverse();
  }

  /** The node at this place under `base`, or null if the way there has other names. */
  findTargetNode(base: Node): Node | null {
    return this.steps.reduce<Node | null>((parent, {index, tag}) => {
      const child = parent?.childNodes[index];
      return child?.nodeName === tag ? child : null;
    }, base);
  }

  /** A line of `index,name` for each step. */
  override toString(): string {
    return this.steps.map(({index, tag}) => `${index},${tag}`).join('\n');
  }
}
