/**
 * @fileoverview Selects a tree's nodes as their labels are typed.
 * @provide goog.ui.tree.TypeAhead = TypeAhead
 * @provide goog.ui.tree.TypeAhead.Offset
 */

import type {BrowserEvent} from '../../events/browserevent.js';
import {isCharacterKey, KeyCodes} from '../../events/keycodes.js';
import {isUnicodeChar} from '../../string/string.js';
import {Trie} from '../../structs/trie.js';
import type {BaseNode} from './basenode.js';

/** The ways through the matches. */
export enum Offset {
  DOWN = 1,
  UP = -1,
}

/**
 * Typing selects the first node whose label starts so, and Ctrl with Up or Down goes through the others.
 * @final
 */
export class TypeAhead {
  private readonly labels: Map<BaseNode, string> = new Map();
  /** Made when a key needs it, since most trees are never typed into. */
  private index: Trie<BaseNode[]> | null = null;
  private typed: string = '';
  private matches: string[] = [];
  private matchAt: number = 0;
  /** Which of the nodes that share a label. */
  private nodeAt: number = 0;

  constructor() {}

  /** Files a node under its present label. */
  setNodeInMap(node: BaseNode): void {
    this.labels.delete(node);
    this.labels.set(node, node.getText());
    this.index = null;
  }

  /** Forgets a node and its descendants. */
  removeNodeFromMap(node: BaseNode): void {
    this.labels.delete(node);
    this.index = null;
    for (let at = node.getChildCount(); at--;) this.removeNodeFromMap(node.getChildAt(at)!);
  }

  /** Forgets what has been typed. */
  clear(): void {
    this.typed = '';
  }

  /** Acts on Backspace, Escape, and Ctrl with Up or Down. Tells whether it did. */
  handleNavigation(event: BrowserEvent): boolean {
    const key = event.keyCode;
    if (key === KeyCodes.ESC) {
      this.typed = '';
    } else if (key === KeyCodes.BACKSPACE && this.typed) {
      this.typed = this.typed.slice(0, -1);
      if (this.typed) this.search();
    } else if (event.ctrlKey && (key === KeyCodes.UP || key === KeyCodes.DOWN)) {
      this.step(key === KeyCodes.UP ? Offset.UP : Offset.DOWN);
    } else {
      return false;
    }
    return true;
  }

  /** Adds a key's character to what has been typed, and tells whether a node matches. */
  handleTypeAheadChar(event: BrowserEvent): boolean {
    const code = event.charCode || (isCharacterKey(event.keyCode) ? event.keyCode : 0);
    const character = String.fromCharCode(code).toLowerCase();
    const isLeadingSpace = character === ' ' && !this.typed;
    if (event.ctrlKey || event.altKey || isLeadingSpace || !isUnicodeChar(character)) return false;
    this.typed += character;
    return this.search();
  }

  private getIndex(): Trie<BaseNode[]> {
    if (this.index) return this.index;
    const index = (this.index = new Trie<BaseNode[]>());
    this.labels.forEach((label, node) => {
      if (!label?.trim()) return;
      const key = label.toLowerCase();
      if (!index.get(key)?.push(node)) index.set(key, [node]);
    });
    return index;
  }

  private namesakes(): BaseNode[] {
    return this.getIndex().get(this.matches[this.matchAt] || '') || [];
  }

  private search(): boolean {
    const matches = this.getIndex().getKeys(this.typed);
    if (!matches.length) return false;
    this.matches = matches;
    this.matchAt = this.nodeAt = 0;
    this.selectMatch();
    return true;
  }

  private step(offset: Offset): void {
    if (!this.namesakes()[(this.nodeAt += offset)]) {
      if (this.matches[this.matchAt + offset]) this.matchAt += offset;
      this.nodeAt = offset === Offset.UP ? this.namesakes().length - 1 : 0;
    }
    this.selectMatch();
  }

  private selectMatch(): void {
    const node = this.namesakes()[this.nodeAt];
    node?.reveal();
    node?.select();
  }
}
