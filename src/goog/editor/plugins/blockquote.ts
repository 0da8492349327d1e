/**
 * @fileoverview The plugin that lets Enter split a quotation, for a reply between its halves.
 * @suppress {visibility} The logger is set on the prototype.
 * @provide goog.editor.plugins.Blockquote = Blockquote
 */

import {getCssName} from '../../../base/base.js';
import * as classlist from '../../dom/classlist.js';
import {removeNode} from '../../dom/dom.js';
import * as log from '../../log/log.js';
import {pure} from '../../reflect/_pure.js';
import {isText, NBSP} from '../_nodes.js';
import {Command} from '../command.js';
import * as nodes from '../node.js';
import {Plugin} from '../plugin.js';
import type {Point} from '../range.js';

const isQuote = (node: Node): boolean => node.nodeName === 'BLOCKQUOTE';

/** Removes `node`, and the ancestors inside `root` that hold nothing else. */
function prune(node: Node, root: Node): void {
  const isBare = (up: Node): boolean => up !== root && up.childNodes.length === 1;
  removeNode(nodes.findHighestMatchingAncestor(node, isBare) || node);
}

/**
 * Works together with an `EnterHandler`.
 * @final
 */
export class Blockquote extends Plugin {
  /** Takes the caret as a `goog.editor.range.Point`, and gives true if it has split a quotation there. */
  static readonly SPLIT_COMMAND: string = '+splitBlockquote';
  /** What `getTrogClassId` gives. */
  static readonly CLASS_ID: string = 'Blockquote';

  private readonly needsClass: boolean;
  private readonly quoteClass: string;

  /** The class, by default `tr_bq`, tells a quotation from text that is merely indented. */
  constructor(splitsOnlyWithClass: boolean, className?: string) {
    super();
    this.needsClass = splitsOnlyWithClass;
    this.quoteClass = className || getCssName('tr_bq');
  }

  override getTrogClassId(): string {
    return Blockquote.CLASS_ID;
  }

  override isSupportedCommand(command: string): boolean {
    return command === Blockquote.SPLIT_COMMAND;
  }

  override isSilentCommand(command?: string): boolean {
    return true;
  }

  /** The class of a quotation. */
  getBlockquoteClassName(): string {
    return this.quoteClass;
  }

  /** Tells whether this is a `<blockquote>` with the class. */
  isSetupBlockquote(node: Node): boolean {
    return isQuote(node) && classlist.contains(node as Element, this.quoteClass);
  }

  /** Tells whether this is a `<blockquote>` without the class. */
  isUnsetupBlockquote(node: Node): boolean {
    return isQuote(node) && !this.isSetupBlockquote(node);
  }

  /** Tells whether this is a `<blockquote>` that Enter splits. */
  isSplittableBlockquote(node: Node): boolean {
    return this.needsClass ? this.isSetupBlockquote(node) : isQuote(node);
  }

  /** @closure return {?} */
  protected override execCommandInternal(command: string, ...args: any[]): unknown {
    const caret: Point | undefined = args[0];
    if (command !== Blockquote.SPLIT_COMMAND || !caret) return undefined;
    const quote =
      nodes.findTopMostEditableAncestor(caret.node.parentNode, (node) =>
        this.isSplittableBlockquote(node),
      ) || (this.isSetupBlockquote(caret.node) ? caret.node : null);
    if (!quote) return false;

    const rest = this.cutOff(quote, caret);
    const tag = this.getFieldObject().queryCommandValue(Command.DEFAULT_TAG) as string;
    const dom = this.getFieldDomHelper();
    const reply = dom.createElement(tag || 'DIV');
    reply.textContent = NBSP;
    (quote as Element).after(reply, rest);
    dom.getWindow().getSelection()!.collapse(reply, 0);
    [quote, rest].forEach((half) => nodes.isEmpty(half, true) && removeNode(half));
    return true;
  }

  /** Moves what follows the caret into a copy of the quotation, which does not start with an empty line. */
  private cutOff(quote: Node, {node, offset}: Point): Node {
    if (node.nodeName === 'BR') return nodes.splitDomTreeAt(node, null, quote);
    if (!isText(node)) {
      const stop = this.getFieldDomHelper().createTextNode('');
      this.getFieldObject().getRange()!.insertNode(stop, true);
      return nodes.splitDomTreeAt(stop, null, quote);
    }
    const isAtEnd = offset === nodes.getLength(node);
    const next = node.nextSibling;
    if (isAtEnd && next && next.nodeName === 'BR') return nodes.splitDomTreeAt(next, null, quote);
    const tail = (node as Text).splitText(offset)!;
    const rest = nodes.splitDomTreeAt(node, null, quote);
    if (isAtEnd) prune(tail, rest);
    return rest;
  }
}

Blockquote.prototype.logger = pure(() => log.getLogger('goog.editor.plugins.Blockquote'));
