/**
 * @fileoverview Assertions about nodes, markup and ranges.
 * @provide goog.testing.dom
 */

import type {AbstractRange} from '../dom/abstractrange.js';
import {toIterator} from '../iter/iter.js';
import {parseMarkup} from './_assert-markup.js';
import {compareTrees, descendantsOf, describeNode, ELEMENT, TEXT} from './_html-pattern.js';
import {assertEquals, fail} from './asserts.js';

function checkNode(expected: any, node: any, at: number): void {
  const same = (what: string, wanted: unknown, found: unknown) =>
    assertEquals(`${what} at position ${at}`, wanted, found);
  if (typeof expected === 'number') return same('Node types should match', expected, node.nodeType);
  if (typeof expected !== 'string') return same('Nodes should match', expected, node);
  if (expected.startsWith('#')) {
    same('Expected element', ELEMENT, node.nodeType);
    same('IDs should match', expected.slice(1), node.id);
  } else {
    same('Expected text node', TEXT, node.nodeType);
    same('Node contents should match', expected, node.nodeValue);
  }
}

/** An iterator's nodes must match `expected`, in which each is a node, a node type, `#id` or a text node's text. */
export function assertNodesMatch(nodes: any, expected: any[]): void {
  const iterator: any = toIterator(nodes);
  let count = 0;
  for (let step = iterator.next(); !step.done; step = iterator.next()) {
    if (count >= expected.length) fail(`Got more nodes than expected: ${describeNode(step.value)}`);
    checkNode(expected[count], step.value, count++);
  }
  assertEquals('Used entire match array', expected.length, count);
}

/**
 * The nodes in `actual` must be those of `pattern`, in document order, with the pattern's attributes and
 * styles. With `strictAttributes` they may have no others, and the classes count. Runs of white space are
 * alike. A class such as `GECKO` or `!IE`, or text that starts with `[[GECKO]]`, is for those browsers only.
 */
export function assertHtmlContentsMatch(
  pattern: string,
  actual: Element,
  strictAttributes?: boolean,
): void {
  const wanted = parseMarkup(pattern);
  compareTrees(
    wanted,
    actual,
    !!strictAttributes,
    `\nExpected\n${wanted.innerHTML}\nActual\n${actual.innerHTML}`,
  );
}

/** The same, for a string of HTML. */
export function assertHtmlMatches(
  pattern: string,
  actual: string,
  strictAttributes?: boolean,
): void {
  assertHtmlContentsMatch(pattern, parseMarkup(actual), strictAttributes);
}

/** The first text node in `root` that has this text or matches this pattern, or null. */
export function findTextNode(text: string | RegExp, root: Node): Node | null {
  const matches = (value: string) =>
    typeof text === 'string' ? value === text : value.search(text) >= 0;
  return (
    [root]
      .concat(descendantsOf(root))
      .find((node: any) => node.nodeType === TEXT && matches(node.nodeValue)) ?? null
  );
}

/** `range` must have these ends. */
export function assertRangeEquals(
  start: Node,
  startOffset: number,
  end: Node,
  endOffset: number,
  range: AbstractRange,
): void {
  assertEquals('Unexpected start node', start, range.getStartNode());
  assertEquals('Unexpected end node', end, range.getEndNode());
  assertEquals('Unexpected start offset', startOffset, range.getStartOffset());
  assertEquals('Unexpected end offset', endOffset, range.getEndOffset());
}

/** `NAME#id:"contents"`, for a message. */
export function exposeNode(node: any): string {
  return `${node.nodeName}${node.id ? `#${node.id}` : ''}:"${node.innerHTML || ''}"`;
}

/** The ends of a range, for a message. */
export function exposeRange(range: AbstractRange | null): string {
  if (!range) return 'null';
  return `${exposeNode(range.getStartNode())}:${range.getStartOffset()} to ${exposeNode(range.getEndNode())}:${range.getEndOffset()}`;
}
