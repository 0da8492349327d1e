/**
 * @fileoverview A node of a tree, other than its root.
 * @provide goog.ui.tree.TreeNode = TreeNode
 */

import type {DomHelper} from '../../dom/dom.js';
import type {SafeHtml} from '../../html/safehtml.js';
import {iconClass} from './_config.js';
import {BaseNode} from './basenode.js';
import type {TreeControl} from './treecontrol.js';

/** Looks like a folder while it has children, and like a file otherwise. */
export class TreeNode extends BaseNode {
  constructor(content: string | SafeHtml, config?: object | null, domHelper?: DomHelper | null) {
    super(content, config, domHelper);
  }

  /** The tree that the node is in, or null. */
  override getTree(): TreeControl | null {
    if (this.tree) return this.tree;
    const parent = this.getParent() as BaseNode | null;
    const tree = parent && parent.getTree();
    if (tree) this.setTreeInternal(tree);
    return tree;
  }

  /** The node's own classes for the icon, or else the configuration's. */
  protected override getCalculatedIconClass(): string {
    const isOpen = this.getExpanded();
    const own = [this.getIconClass(), this.getExpandedIconClass()][+isOpen];
    if (own) return own;
    const config = this.getConfig();
    const folder = isOpen ? config.cssExpandedFolderIcon : config.cssCollapsedFolderIcon;
    return iconClass(config, this.hasChildren() ? folder : config.cssFileIcon);
  }
}
