/**
 * @fileoverview Marks up search terms where they occur in text.
 * @provide goog.dom.annotate
 * @provide goog.dom.annotate.AnnotateFn
 */

import {SafeHtml} from '../html/safehtml.js';
import {getOwnerDocument} from './dom.js';
import {NodeType} from './nodetype.js';
import {setInnerHtml} from './safe.js';

/** Gives the markup for a hit, from the index of its term and its escaped text. */
export type AnnotateFn = (termIndex: number, hit: SafeHtml) => SafeHtml;

/** Text that lies deeper is left alone. */
const MAX_DEPTH = 200;

/** Lower case of the same length: the dotted capital I would otherwise become two characters. */
const fold = (text: string): string => text.replace(/\u0130/g, 'i').toLowerCase();

const isWordCharacterAt = (text: string, at: number): boolean => /\w/.test(text.charAt(at));

/**
 * `text` as markup with its hits annotated, or null if it has none. A term is `[text, isWholeWord]`.
 * Of hits that overlap, the one that starts first wins, and then the earlier term.
 * @closure param {?Array<?>} terms
 */
export function annotateText(
  text: string,
  terms: Array<[string, boolean?]>,
  annotate: AnnotateFn,
  ignoresCase?: boolean,
): SafeHtml | null {
  const searched = ignoresCase ? fold(text) : text;
  const hits: Array<{start: number; end: number; termIndex: number}> = [];
  terms.forEach((term, termIndex) => {
    const wanted = ignoresCase ? fold(term[0]) : term[0];
    if (!wanted) return;
    for (let start, end = 0; (start = searched.indexOf(wanted, end)) >= 0;) {
      end = start + wanted.length;
      const isInWord = isWordCharacterAt(searched, start - 1) || isWordCharacterAt(searched, end);
      if (!term[1] || !isInWord) hits.push({start, end, termIndex});
    }
  });
  if (!hits.length) return null;

  const pieces: Array<string | SafeHtml> = [];
  let done = 0;
  hits.sort((a, b) => a.start - b.start || a.termIndex - b.termIndex);
  hits.forEach(({start, end, termIndex}) => {
    if (start < done) return;
    pieces.push(
      text.slice(done, start),
      annotate(termIndex, SafeHtml.htmlEscape(text.slice(start, end))),
    );
    done = end;
  });
  return SafeHtml.concat(pieces, text.slice(done));
}

function replaceWithHtml(node: Text, html: SafeHtml): void {
  const holder = getOwnerDocument(node).createElement('span');
  setInnerHtml(holder, html);
  while (holder.firstChild) node.parentNode!.insertBefore(holder.firstChild, node);
  node.remove();
}

/**
 * Annotates the text under `root`, as `annotateText` does, and tells whether there was a hit. It
 * passes over scripts, styles, text areas and `skippedClasses`, and stops after `timeLimit` ms.
 * @closure param {?Array<?>} terms
 */
export function annotateTerms(
  root: Node,
  terms: Array<[string, boolean?]>,
  annotate: AnnotateFn,
  ignoresCase?: boolean,
  skippedClasses?: string[] | null,
  timeLimit?: number,
): boolean {
  const deadline = timeLimit && timeLimit > 0 ? Date.now() + timeLimit : 0;
  const isSkipped = (element: Element): boolean =>
    /^(script|style|textarea)$/i.test(element.nodeName) ||
    !!skippedClasses?.some((name) => element.classList.contains(name));
  let hasHit = false;
  const visit = (node: Node, depth: number): void => {
    if (depth > MAX_DEPTH || (deadline && Date.now() >= deadline)) return;
    if (node.nodeType === NodeType.TEXT) {
      const html = annotateText((node as Text).data, terms, annotate, ignoresCase);
      if (html) replaceWithHtml(node as Text, html);
      hasHit ||= !!html;
    } else if (node.nodeType !== NodeType.ELEMENT || !isSkipped(node as Element)) {
      Array.from(node.childNodes).forEach((child) => visit(child, depth + 1));
    }
  };
  visit(root, 0);
  return hasHit;
}
