/** @fileoverview Compares a tree with a pattern of HTML. */

import {parseStyleAttribute} from '../style/style.js';
import * as userAgent from '../useragent/useragent.js';
import {assertEquals, assertObjectEquals, assertTrue} from './asserts.js';

export const ELEMENT = 1;
export const TEXT = 3;
const BLANK = /^[\t\n\r ]*$/;
const NOT_COMPARED = /^(style|class|xmlns)$/;

/** A node, with the text of those that directly follow it. */
interface Piece {
  node: any;
  text: string;
}

/** The flags of `goog.userAgent` by which a pattern can hold a node back. */
const agents = (): {[name: string]: boolean} => ({
  'ANDROID': userAgent.ANDROID,
  'EDGE': userAgent.EDGE,
  'EDGE_OR_IE': userAgent.EDGE_OR_IE,
  'GECKO': userAgent.GECKO,
  'IE': userAgent.IE,
  'IOS': userAgent.IOS,
  'IPAD': userAgent.IPAD,
  'IPHONE': userAgent.IPHONE,
  'LINUX': userAgent.LINUX,
  'MAC': userAgent.MAC,
  'MOBILE': userAgent.MOBILE,
  'OPERA': userAgent.OPERA,
  'WEBKIT': userAgent.WEBKIT,
  'WINDOWS': userAgent.WINDOWS,
});

const isAgent = (name: string): boolean => typeof agents()[name] === 'boolean';

/** `condition` is `!IE`, or a list of which one must hold. Words that are no browser's do not count. */
function appliesHere(condition: string): boolean {
  if (condition.startsWith('!')) {
    if (condition.includes(' '))
      throw new Error('Only a single negative user agent may be specified');
    return !agents()[condition.slice(1)];
  }
  const named = condition.split(' ').filter(isAgent);
  return !named.length || named.some((name) => agents()[name]);
}

function counts(node: any): boolean {
  if (node.nodeType !== TEXT)
    return typeof node.className !== 'string' || appliesHere(node.className);
  const isAlone = node.previousSibling?.nodeType !== TEXT && node.nextSibling?.nodeType !== TEXT;
  if (isAlone && BLANK.test(node.nodeValue)) return false;
  return appliesHere(/^\[\[(.+)\]\]/.exec(node.nodeValue)?.[1] ?? '');
}

/** The nodes below `root`, in document order. */
export function descendantsOf(root: any): any[] {
  const found: any[] = [];
  const pending: any[] = [root];
  while (pending.length) {
    const node = pending.pop();
    if (node !== root) found.push(node);
    for (let child = node.lastChild; child; child = child.previousSibling) pending.push(child);
  }
  return found;
}

function piecesOf(root: any): Piece[] {
  const pieces: Piece[] = [];
  let last: any = null;
  for (const node of descendantsOf(root).filter(counts)) {
    const continues =
      node.nodeType === TEXT && last?.nodeType === TEXT && last === node.previousSibling;
    if (continues) pieces[pieces.length - 1].text += node.nodeValue;
    else pieces.push({node, text: node.nodeValue ?? ''});
    last = node;
  }
  return pieces;
}

export function describeNode(node: any): string {
  return node.nodeType === TEXT
    ? `[Text: ${node.nodeValue}]`
    : `<${node.tagName}${node.id ? ` #${node.id}` : ''} .../>`;
}

/** A property that is not a string, such as `disabled`, says more than its attribute's text. */
function attributeOf(element: any, name: string): unknown {
  const text = element.getAttribute(name);
  return element[name] !== undefined && typeof element[name] !== typeof text ? element[name] : text;
}

const namesOf = (element: any): string[] =>
  Array.from<any>(element.attributes)
    .map((attribute) => attribute.name)
    .filter((name) => !NOT_COMPARED.test(name));

const classesOf = (element: any): string[] => Array.from<string>(element.classList).sort();

function compareElements(wanted: any, found: any, isStrict: boolean, context: string): void {
  const where = `in element ${describeNode(found)}${context}`;
  const styleOf = (element: any) => parseStyleAttribute(element.style?.cssText ?? '');
  assertEquals(`Tag names should match${context}`, wanted.tagName, found.tagName);
  assertEquals(`Namespaces should match${context}`, wanted.namespaceURI, found.namespaceURI);
  assertObjectEquals(`Should have same styles${context}`, styleOf(wanted), styleOf(found));
  for (const name of namesOf(wanted)) {
    const [value, actual] = [attributeOf(wanted, name), attributeOf(found, name)];
    if (!value && !actual) continue;
    assertTrue(`Expected to find attribute with name ${name}, ${where}`, found.hasAttribute(name));
    assertEquals(
      `Expected attribute ${name} has a different value ${context}`,
      String(value),
      String(actual),
    );
  }
  if (isStrict) {
    const classes = classesOf(wanted).filter((name) => !isAgent(name));
    const comment = `Expected class was: ${classes.join(' ')}, but actual class was: ${found.className} in node ${describeNode(found)}`;
    assertObjectEquals(comment, classes, classesOf(found));
    for (const name of namesOf(found))
      assertTrue(`Unexpected attribute with name ${name} ${where}`, wanted.hasAttribute(name));
  }
  if (found.tagName === 'TEMPLATE') compareTrees(wanted.content, found.content, isStrict, context);
}

/** `context` ends the comment of a failure. */
export function compareTrees(pattern: any, actual: any, isStrict: boolean, context: string): void {
  const wanted = piecesOf(pattern);
  const found = piecesOf(actual);
  const squeeze = (text: string) => (BLANK.test(text) ? '' : text.replace(/\s+/g, ' '));
  wanted.forEach(({node, text}, at) => {
    const name = describeNode(node);
    assertTrue(
      `Finished actual HTML before finishing expected HTML at node number ${at}: ${name}${context}`,
      at < found.length,
    );
    const other = found[at];
    assertEquals(
      `Should have the same node type, got ${describeNode(other.node)} but expected ${name}.${context}`,
      node.nodeType,
      other.node.nodeType,
    );
    if (node.nodeType === ELEMENT) compareElements(node, other.node, isStrict, context);
    else
      assertEquals(
        `Text should match${context}`,
        squeeze(text.replace(/^\[\[.+\]\]/, '')),
        squeeze(other.text),
      );
  });
  assertTrue(
    `Finished expected HTML before finishing actual HTML${context}`,
    found.length === wanted.length,
  );
}
