/**
 * @fileoverview Finds elements by CSS selector. The original removed it, and ClojureScript's libraries still use it.
 * @suppress {deprecated}
 * @provide goog.dom.query = query
 * @output third_party/closure/goog/dojo/dom/query.js
 */

import {hasOwn} from '../object/_own.js';
import {getDocument, getElement} from './dom.js';

/** Makes the test for a pseudo-class from its name and its argument. */
type Pseudo = (name: string, argument: string) => (element: Element) => boolean;

/** The pseudo-classes that the browser lacks. Programs may add their own. */
export const pseudos: {[name: string]: Pseudo} = {
  'contains': (_name, text) => (element) =>
    element.innerHTML.includes(text.replace(/^(["'])(.*)\1$/, '$2')),
};

/** A comma, a combinator, or a compound selector with its brackets and quotes. */
const TOKEN =
  /[,>+~]|(?:\\.|\[(?:"[^"]*"|'[^']*'|[^\]"'])*\]|\((?:\([^()]*\)|[^()])*\)|[^\s,>+~[(\\])+/g;
const PSEUDO = /\[[^\]]*\]|:([\w-]+)(?:\(([^)]*)\))?/g;

function candidates(from: ParentNode, combinator: string): Element[] {
  if (combinator === ' ') return Array.from(from.querySelectorAll('*'));
  if (combinator === '>') return Array.from(from.children);
  const later: Element[] = [];
  for (let next = (from as Element).nextElementSibling; next; next = next.nextElementSibling) {
    later.push(next);
    if (combinator === '+') break;
  }
  return later;
}

function testFor(compound: string): (element: Element) => boolean {
  const tests: Array<(element: Element) => boolean> = [];
  const standard = compound.replace(PSEUDO, (text, name?: string, argument?: string) => {
    if (!name || !hasOwn(pseudos, name)) return text;
    tests.push(pseudos[name](name, argument ?? ''));
    return '';
  });
  return (element) => element.matches(standard || '*') && tests.every((test) => test(element));
}

/** Follows the selector step by step, for what `querySelectorAll` refuses. */
function walk(selector: string, root: ParentNode): Element[] {
  const found = new Set<ParentNode>();
  let reached = [root];
  let combinator = ' ';
  const step = (compound: string) => {
    const next = new Set<Element>();
    for (const from of reached) candidates(from, combinator).forEach((one) => next.add(one));
    reached = Array.from(next).filter(testFor(compound));
    combinator = ' ';
  };
  for (const token of `${selector},`.match(TOKEN)!) {
    if (token === ',') {
      if (combinator !== ' ') step('*');
      reached.forEach((one) => one !== root && found.add(one));
      reached = [root];
    } else if ('>+~'.includes(token)) combinator = token;
    else step(token);
  }
  return Array.from(found) as Element[];
}

/**
 * The elements under `root`, an element or an id, that match `selector`. That may also start or end
 * with a combinator. A node or a list in its place is given back as a list.
 * @deprecated Use `querySelectorAll`.
 */
export function query(
  selector: string | Node | Node[] | null,
  root?: string | ParentNode | null,
): ArrayLike<Node> {
  if (typeof selector !== 'string')
    return Array.isArray(selector) ? selector : selector ? [selector] : [];
  const scope = typeof root === 'string' ? getElement(root) : root || getDocument();
  if (!selector || !scope) return [];
  try {
    return scope.querySelectorAll(selector);
  } catch {
    return walk(selector, scope);
  }
}
