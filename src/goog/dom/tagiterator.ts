/**
 * @fileoverview Walks a tree as its markup reads.
 * @provide goog.dom.TagIterator = TagIterator
 */

import {isArrayLike} from '../../base/base.js';
import {createEs6IteratorYield, ES6_ITERATOR_DONE, Iterator as GoogIterator} from '../iter/iter.js';
import {insertSiblingAfter, isNodeLike, removeNode} from './dom.js';
import {NodeType} from './nodetype.js';
import {TagWalkType} from './tagwalktype.js';

/** The tag at which a walk in this direction goes into an element. */
const entryTag = (reversed: boolean): TagWalkType =>
  reversed ? TagWalkType.END_TAG : TagWalkType.START_TAG;

/**
 * Gives each element twice, at its start tag and its end tag, and each other node once.
 * @closure extends {goog.iter.Iterator<?Node>}
 */
export class TagIterator extends GoogIterator<Node> {
  /** The current node, or null. */
  node: Node | null = null;
  /** The current place in `node`. */
  tagType: TagWalkType = TagWalkType.OTHER;
  /** How many elements the walk has gone into and not left. */
  depth: number = 0;
  /** Whether the walk goes backwards. */
  reversed: boolean;
  /** Whether the walk ends when the depth is 0, rather than at the end of the document. */
  constrained: boolean;
  private hasStarted: boolean = false;

  /** `depth` is negated for a reversed walk. */
  constructor(
    node?: Node | null,
    reversed?: boolean,
    unconstrained?: boolean,
    tagType?: TagWalkType | null,
    depth?: number,
  ) {
    super();
    this.reversed = !!reversed;
    this.constrained = !unconstrained;
    if (node) this.setPosition(node, tagType);
    this.depth = (depth ?? this.tagType) * entryTag(this.reversed);
  }

  /** Moves to `node`: by default to the tag that the walk meets first, with the depth unchanged. */
  setPosition(node: Node | null, tagType?: TagWalkType | null, depth?: number): void {
    this.node = node;
    if (node)
      this.tagType =
        tagType ??
        (node.nodeType === NodeType.ELEMENT ? entryTag(this.reversed) : TagWalkType.OTHER);
    this.depth = depth ?? this.depth;
  }

  /** Takes the position and settings of `other`. */
  protected copyFrom(other: TagIterator | null): void {
    this.reversed = other!.reversed;
    this.constrained = other!.constrained;
    this.node = other!.node;
    this.tagType = other!.tagType;
    this.depth = other!.depth;
  }

  /** An iterator that starts at the current position. */
  clone(): TagIterator {
    const copy = new TagIterator();
    copy.copyFrom(this);
    return copy;
  }

  /** Jumps over the content of an element that was just entered. */
  skipTag(): void {
    if (this.tagType !== entryTag(this.reversed)) return;
    this.tagType = entryTag(!this.reversed);
    this.depth--;
  }

  /** Goes back into an element that was just left. */
  restartTag(): void {
    if (this.tagType !== entryTag(!this.reversed)) return;
    this.tagType = entryTag(this.reversed);
    this.depth++;
  }

  override next(): IteratorResult<Node> {
    const {node, reversed} = this;
    if (this.hasStarted) {
      if (!node || (this.constrained && !this.depth)) return ES6_ITERATOR_DONE;
      const isInside = this.tagType === entryTag(reversed);
      const ahead = isInside
        ? reversed
          ? node.lastChild
          : node.firstChild
        : reversed
          ? node.previousSibling
          : node.nextSibling;
      if (ahead) this.setPosition(ahead);
      else this.setPosition(isInside ? node : node.parentNode, entryTag(!reversed));
      this.depth += this.tagType * entryTag(reversed);
    }
    this.hasStarted = true;
    return this.node ? createEs6IteratorYield(this.node) : ES6_ITERATOR_DONE;
  }

  /** Tells whether `next` has been called. */
  protected isStarted(): boolean {
    return this.hasStarted;
  }

  /** Tells whether the position is an element's start tag. */
  isStartTag(): boolean {
    return this.tagType === TagWalkType.START_TAG;
  }

  /** Tells whether the position is an element's end tag. */
  isEndTag(): boolean {
    return this.tagType === TagWalkType.END_TAG;
  }

  /** Tells whether the position is text, a comment or the like. */
  isNonElement(): boolean {
    return this.tagType === TagWalkType.OTHER;
  }

  /** Tells whether both are at the same place. */
  equals(other: TagIterator | null): boolean {
    return this.node == other!.node && (!this.node || this.tagType === other!.tagType);
  }

  /** Replaces the current node with these nodes, or a list of them. The walk goes on into them. */
  splice(...replacements: Array<object | null>): void {
    const replaced = this.node;
    this.restartTag();
    // One step back, past any override, leaves the walk on a node that stays.
    this.reversed = !this.reversed;
    TagIterator.prototype.next.call(this);
    this.reversed = !this.reversed;
    const list: any =
      isArrayLike(replacements[0]) && !isNodeLike(replacements[0]) ? replacements[0] : replacements;
    Array.prototype.slice
      .call(list)
      .reverse()
      .forEach((node) => insertSiblingAfter(node, replaced));
    removeNode(replaced);
  }
}
