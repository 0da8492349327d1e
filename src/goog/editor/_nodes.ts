/** @fileoverview Small questions about nodes, which all of the editor asks. */

import {NodeType} from '../dom/nodetype.js';

export const NBSP = '\xa0';

export const isText = (node: Node | null | undefined): boolean => node?.nodeType === NodeType.TEXT;

/** How many siblings come before `node`, which must have a parent. */
export const indexOf = (node: Node): number =>
  Array.prototype.indexOf.call(node.parentNode!.childNodes, node);
