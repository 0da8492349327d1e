/** @fileoverview Marks the typed text in a suggestion. */

import type {DomHelper} from '../../dom/dom.js';
import {NodeType} from '../../dom/nodetype.js';
import {regExpEscape} from '../../string/string.js';
import {canStartWord, isWordCharacter, nextMatch} from './_words.js';

/** What to look for, in order of preference. With `marksAll`, one pattern finds every word. */
export function patternsFor(token: string | string[], marksAll: boolean): RegExp[] {
  let texts: string[];
  if (Array.isArray(token)) texts = token.filter((text) => text != null && /\S/.test(text));
  else if (marksAll) texts = String(token).match(/\S+/g) || [];
  else texts = isWordCharacter(String(token)[0]) ? [token] : [];
  const sources = texts.map((text) => regExpEscape(text));
  const chosen = marksAll && sources.length ? [sources.join('|')] : sources;
  return chosen.map((source) => new RegExp(source, 'gi'));
}

/** Where a word starts or ends. */
function isBoundary(text: string, index: number): boolean {
  return isWordCharacter(text[index])
    ? canStartWord(text, index)
    : isWordCharacter(text.charAt(index - 1));
}

/** How to mark. */
export type Marking = {
  patterns: RegExp[];
  marksAll: boolean;
  needsBoundary: boolean;
  className: string;
  helper: DomHelper;
};

function markText(node: Text, pattern: RegExp, marking: Marking): boolean {
  const text = node.data;
  const accepts = marking.needsBoundary ? isBoundary : () => true;
  let rest = node;
  let done = (pattern.lastIndex = 0);
  for (let match; (!done || marking.marksAll) && (match = nextMatch(pattern, text, accepts));) {
    const mark = marking.helper.createDom('B', marking.className, match[0]);
    rest.data = text.slice(done, match.index);
    const after = marking.helper.createTextNode('');
    rest.after(mark, after);
    rest = after;
    done = pattern.lastIndex;
  }
  if (done) rest.data = text.slice(done);
  return !!done;
}

/** Wraps the first match under `node`, or every match, in a `<b>`. Tells whether there was one. */
export function markMatches(node: Node, marking: Marking): boolean {
  if (node.nodeType === NodeType.TEXT)
    return marking.patterns.some((pattern) => markText(node as Text, pattern, marking));
  let isFound = false;
  for (let child = node.firstChild; child && (!isFound || marking.marksAll);) {
    // Marking adds siblings, which are done already.
    const next = child.nextSibling;
    isFound = markMatches(child, marking) || isFound;
    child = next;
  }
  return isFound;
}
