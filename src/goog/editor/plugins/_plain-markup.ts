/** @fileoverview Reduces markup to its text, line breaks, links and images. */

import {setInnerHtml} from '../../dom/safe.js';
import {safeHtmlFromString} from '../../html/legacyconversions.js';
import {htmlEscape, normalizeSpaces, stripNewlines} from '../../string/string.js';

const BREAK = '<br>';
const STARTS_LINE = /^(?:BLOCKQUOTE|DIV|H\d|LI|PRE|TR|XMP)$/;
const KEEPS_NEWLINES = /^(?:PRE|XMP)$/;
const HAS_NO_TEXT = /^(?:SCRIPT|SELECT|STYLE)$/;

/** Makes a `div` in a document with no window, where nothing loads or runs. */
export function inertHolder(): Element {
  return document.implementation.createHTMLDocument('').createElement('div');
}

/** Parses markup into an `inertHolder`. */
export function parseInertly(html: string): Element {
  const holder = inertHolder();
  setInnerHtml(holder, safeHtmlFromString(html));
  return holder;
}

/** @param substitute May give the markup for a node, in place of the usual. */
export function toPlainMarkup(html: string, substitute: (node: Node) => string | null): string {
  // The parser limits the depth, so this recursion is safe.
  const inside = (parent: Node, isPre: boolean): string => {
    let markup = '';
    for (let node = parent.firstChild; node; node = node.nextSibling)
      markup += substitute(node) ?? whole(node, isPre);
    return markup;
  };
  const whole = (node: Node, isPre: boolean): string => {
    const name = node.nodeName;
    if (name == '#text')
      return htmlEscape(isPre ? node.nodeValue! : stripNewlines(node.nodeValue!));
    if (name == 'IMG') return imageTag(node as Element);
    if (HAS_NO_TEXT.test(name)) return '';
    const href = name == 'A' ? (node as Element).getAttribute('href') : null;
    if (href != null) return `<a href='${htmlEscape(href)}'>${inside(node, false)}</a>`;
    const isVerbatim = KEEPS_NEWLINES.test(name);
    const endsLine = (isVerbatim || name == 'TABLE') && node.hasChildNodes();
    return gapBefore(node) + inside(node, isPre || isVerbatim) + (endsLine ? BREAK : '');
  };
  return normalizeSpaces(inside(parseInertly(html), false));
}

function gapBefore(node: Node): string {
  const name = node.nodeName;
  const isFirst = !node.previousSibling;
  switch (name) {
    case 'P':
      return BREAK + BREAK;
    case 'BR':
    case 'TABLE':
      return BREAK;
    case 'TD':
    case 'TH':
      return isFirst ? '' : ' ';
    case 'LI':
    case 'TR':
      return isFirst ? '' : BREAK;
    case 'DIV': {
      const parent = node.parentNode!.nodeName;
      return isFirst && (parent == 'A' || STARTS_LINE.test(parent)) ? '' : BREAK;
    }
    default:
      return STARTS_LINE.test(name) && !KEEPS_NEWLINES.test(name) ? BREAK : '';
  }
}

/** `border=0` stays, since without it an image in a link might gain a frame. */
function imageTag(image: Element): string {
  const source = image.getAttribute('src');
  // The inert document has no address to resolve against.
  const resolver = document.createElement('a');
  if (source) resolver.href = source;
  const border = image.getAttribute('border') == '0' ? " border='0'" : '';
  return `<img src='${htmlEscape(resolver.href)}'${border}>`;
}
