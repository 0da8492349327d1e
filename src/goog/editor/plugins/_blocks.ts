/** @fileoverview The tags and the alignment of the selected blocks. */

import type {AbstractRange} from '../../dom/abstractrange.js';
import {getComputedTextAlign} from '../../style/style.js';
import {GECKO, WEBKIT} from '../../useragent/useragent.js';
import type {Field} from '../field.js';
import {isImportant} from '../node.js';
import {getContainer} from '../style.js';
import {run} from './_format.js';

/** Runs a command that in WebKit would change the field's own element, if that had no other block. */
export function keepingBlocksInside(field: Field, change: () => void): void {
  if (!WEBKIT) return change();
  const element = field.getElement();
  const other = element.appendChild(element.ownerDocument.createElement('div')) as HTMLElement;
  other.style.height = '0';
  other.textContent = 'x';
  change();
  other.remove();
}

/** The tag of the outermost blocks in the range, or null if they have several. */
export function blockTagOf(range: AbstractRange | null): string | null {
  let tag = null;
  for (const walk = range?.__iterator__(); walk && !walk.next().done;) {
    if (walk.isEndTag()) continue;
    const own = getContainer(walk.node)!.tagName;
    if (own !== (tag ||= own)) return null;
    walk.skipTag();
  }
  return tag;
}

/** Aligns the selected blocks with `text-align`, which unlike `align` wins over a style sheet. */
export function align(field: Field, doc: Document, command: string): void {
  keepingBlocksInside(field, () => run(doc, command, null, true));
  // Firefox reaches a rule among the lines only the second time.
  if (GECKO) return run(doc, command, null, true);
  for (const walk = field.getRange()?.__iterator__(); walk && !walk.next().done;) {
    const block = getContainer(walk.node) as HTMLElement;
    const side = block.getAttribute('align');
    if (!side) continue;
    block.style.textAlign = side;
    block.removeAttribute('align');
  }
}

function alignmentAt(node: Node): string {
  const block = getContainer(node)!;
  const side = /(left|center|right|justify)$/.exec(getComputedTextAlign(block));
  return side ? side[0] : block.getAttribute('align') || 'left';
}

/** Tells whether all that the range touches is aligned to `side`. */
export function isAligned(range: AbstractRange | null, side: string): boolean {
  if (!range) return false;
  const parent = range.getContainerElement()!;
  const touched: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (isImportant(child) && range.containsNode(child, true)) touched.push(child);
  }
  return touched.length
    ? touched.every((node) => alignmentAt(node) === side)
    : alignmentAt(parent) === side;
}
